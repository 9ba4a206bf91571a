// `repeat-lens/core`: the engine, for scripts and CI.

export type { Algorithm } from './algorithms/registry';
export { suffixArrayBy } from './algorithms/registry';
export { createIndex, type Index, type IndexOptions } from './library/create-index';
export type { Repeat, Span } from './engine/results';
export type { LensName } from './domains/registry';
