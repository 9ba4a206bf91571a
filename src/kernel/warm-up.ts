import { sortSuffixes } from './sort-suffixes';

/** In characters. Warming up does not help a shorter text, which is sorted before the optimised code is ready. */
const WORTH_IT = 1_000_000;
const SAMPLE_LENGTH = 100_000;

const warmed = new Set<number>();

/**
 * V8 starts WebAssembly on a quick compiler, and swaps in optimised code only between calls. Each pass is
 * one long call, so a first build would never get it. Sorting a sample first sets the optimiser going on
 * another thread, and it is done by the time that the text has been encoded.
 */
export async function warmUp(textLength: number, symbolBytes: 1 | 2): Promise<void> {
  if (textLength < WORTH_IT || warmed.has(symbolBytes)) return;
  warmed.add(symbolBytes);
  const sample = new (symbolBytes === 1 ? Uint8Array : Uint16Array)(SAMPLE_LENGTH);
  for (let i = 0, state = 1; i < SAMPLE_LENGTH; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    sample[i] = state >>> 30;
  }
  await sortSuffixes(sample, 4);
}
