import type { Symbols } from '../arrays/int-list';
import { formatNumber } from '../display/quantity';
import { type Kernel, withKernel } from './instantiate';

export interface SortedSuffixes {
  suffixArray: Int32Array;
  /** The length of the prefix that each row shares with the row above. */
  lcp: Int32Array;
}

/** The longest text whose arrays are sure to fit in the 4 GB that WebAssembly can address. */
export const MAX_SYMBOLS = 2 ** 27;

/** The kernel compares several symbols at a time, and so reads a little past the text. */
const PADDING = 32;

/**
 * Sorts the suffixes of `symbols`, which are all below `alphabetSize`, in O(n).
 * Symbols below `barriers` match nothing, not even themselves: every common prefix ends before one.
 */
export async function sortSuffixes(symbols: Symbols, alphabetSize: number, barriers = 0): Promise<SortedSuffixes> {
  const n = symbols.length;
  if (n === 0) return { suffixArray: new Int32Array(0), lcp: new Int32Array(0) };
  if (n > MAX_SYMBOLS) {
    throw new RangeError(
      `The text has ${formatNumber(n)} symbols, and an index holds at most ${formatNumber(MAX_SYMBOLS)}. Split it into smaller parts.`,
    );
  }

  try {
    return await withKernel((kernel) => sortIn(kernel, symbols, alphabetSize, barriers));
  } catch (cause) {
    // "unreachable" means out of memory too: it is the trap that the kernel raises when its memory cannot grow.
    if (cause instanceof Error && /unreachable|allocation|out of memory/i.test(cause.message)) {
      throw new RangeError(`There is not enough memory to index ${formatNumber(n)} symbols.`, { cause });
    }
    throw cause;
  }
}

function sortIn(kernel: Kernel, symbols: Symbols, alphabetSize: number, barriers: number): SortedSuffixes {
  const n = symbols.length;
  const text = kernel.firstFree();
  const result = text + Math.ceil((symbols.byteLength + PADDING) / 16) * 16;
  const free = result + 4 * n;
  const copyResult = (): Int32Array => new Int32Array(kernel.memory.buffer, result, n).slice();
  kernel.reserve(free);
  new Uint8Array(kernel.memory.buffer).set(
    new Uint8Array(symbols.buffer, symbols.byteOffset, symbols.byteLength),
    text,
  );
  kernel.suffixArray(text, symbols.BYTES_PER_ELEMENT, n, alphabetSize, result, free);
  const suffixArray = copyResult();
  kernel.lcpArray(text, symbols.BYTES_PER_ELEMENT, n, barriers, result, free);
  return { suffixArray, lcp: copyResult() };
}
