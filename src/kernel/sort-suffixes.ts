import type { Symbols } from '../arrays/int-list';
import { formatNumber } from '../display/quantity';
import { type Kernel, withKernel } from './instantiate';

export interface SortedSuffixes {
  /** The text that was given, or a copy of it that can take its place. */
  symbols: Symbols;
  suffixArray: Int32Array;
  /** The length of the prefix that each row shares with the row above. */
  lcp: Int32Array;
}

/** The longest text whose arrays are sure to fit in the 4 GB that WebAssembly can address. */
export const MAX_SYMBOLS = 2 ** 27;

/** The kernel compares several symbols at a time, and so reads a little past the text. */
const PADDING = 32;

/**
 * In symbols. The arrays of a longer text stay where the kernel wrote them, which saves copying them and holding them
 * twice. Those of a shorter one are copied out, since each kernel that is kept reserves gigabytes of address space.
 */
const KEPT_IN_KERNEL = 2 ** 20;

/**
 * Sorts the suffixes of `symbols`, which are all below `alphabetSize`, in O(n).
 * Symbols below `barriers` match nothing, not even themselves: every common prefix ends before one.
 * With `toTransfer`, the arrays can be transferred to another thread, which memory of the kernel cannot.
 */
export async function sortSuffixes(
  symbols: Symbols,
  alphabetSize: number,
  barriers = 0,
  toTransfer = false,
): Promise<SortedSuffixes> {
  const n = symbols.length;
  if (n === 0) return { symbols, suffixArray: new Int32Array(0), lcp: new Int32Array(0) };
  if (n > MAX_SYMBOLS) {
    throw new RangeError(
      `The text has ${formatNumber(n)} symbols, and an index holds at most ${formatNumber(MAX_SYMBOLS)}. Split it into smaller parts.`,
    );
  }

  try {
    return await withKernel((kernel) =>
      sortIn(kernel, symbols, alphabetSize, barriers, toTransfer || n < KEPT_IN_KERNEL),
    );
  } catch (cause) {
    // "unreachable" means out of memory too: it is the trap that the kernel raises when its memory cannot grow.
    if (cause instanceof Error && /unreachable|allocation|out of memory/i.test(cause.message)) {
      throw new RangeError(`There is not enough memory to index ${formatNumber(n)} symbols.`, { cause });
    }
    throw cause;
  }
}

/** The memory holds the text, the suffix array, and then scratch space, of which the LCP array takes the start. */
function sortIn(
  kernel: Kernel,
  symbols: Symbols,
  alphabetSize: number,
  barriers: number,
  copiesOut: boolean,
): SortedSuffixes {
  const { length: n, BYTES_PER_ELEMENT: width } = symbols;
  const text = kernel.firstFree();
  const sa = text + Math.ceil((symbols.byteLength + PADDING) / 16) * 16;
  const free = sa + 4 * n;
  // A view lasts only until the memory grows.
  const arrayAt = (address: number): Int32Array => new Int32Array(kernel.memory.buffer, address, n);
  const textInKernel = (): Symbols =>
    new (width === 1 ? Uint8Array : width === 2 ? Uint16Array : Int32Array)(kernel.memory.buffer, text, n);
  kernel.reserve(free);
  textInKernel().set(symbols);
  kernel.suffixArray(text, width, n, alphabetSize, sa, free);
  if (!copiesOut) {
    kernel.lcpArray(text, width, n, barriers, sa, free, free + 4 * n);
    return { symbols: textInKernel(), suffixArray: arrayAt(sa), lcp: arrayAt(free) };
  }
  const suffixArray = arrayAt(sa).slice();
  kernel.lcpArray(text, width, n, barriers, sa, sa, free);
  return { symbols, suffixArray, lcp: arrayAt(sa).slice() };
}
