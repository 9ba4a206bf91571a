// The pictures of the repeat map, reduced to the columns that the page has room for.

import type { Profile } from '../../engine/profile';
import type { Span } from '../../engine/results';
import type { Layout } from './map-layout';

export interface Axis extends Layout {
  name: string;
  uri: string;
  /** The length of the whole document. */
  length: number;
  unit: 'line' | 'base' | 'residue' | 'character';
  ticks: { offset: number; value: number }[];
  /** The line or base at each column, counted from 1. */
  values: number[];
}

/** Two copies of one repeat. */
export interface Link {
  a: Span;
  b: Span;
  /** Whether they lie on opposite strands. */
  reverse: boolean;
  fingerprint: number;
  explanation: string;
}

export interface DocumentMap {
  axis: Axis;
  /** What one symbol of the lens is called. */
  unit: string;
  minLength: number;
  /** For each column, the longest repeat there and the number of highlighted spans that start there. */
  profile: number[];
  hits?: number[];
  links: Link[];
  histogram: Profile['histogram'];
  updating: boolean;
}

export interface DotPlot {
  x: Axis;
  y: Axis;
  /** `a` is on the x axis. */
  links: Link[];
}

/** What the page wants to show. A missing range means the whole document. */
export interface MapRequest {
  columns: number;
  range?: Span;
  x?: Span;
  y?: Span;
}
