import { createRequire } from 'node:module';

/** From the built library, as a user gets it. */
export const { createIndex } = createRequire(import.meta.url)('../../dist/core.js');
