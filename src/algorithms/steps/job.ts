import { exact } from '../../domains/text/lenses/exact';
import { encode } from '../../engine/encoding/encode';
import { FIRST_SYMBOL, SEPARATOR } from '../../engine/encoding/encoding';
import { Board } from './board';

/** The end marker `$`. A text's symbols are all larger, so a `$` that the user typed is an ordinary symbol. */
export const END_MARKER = 0;

export interface Tally {
  /** Comparisons of two symbols, hashes, keys or tuples. */
  comparisons: number;
  /** Writes of one value to any array, the result included. */
  writes: number;
}

/** A text to work on. An algorithm yields steps only if there is a board, so without one they cost nothing. */
export interface Job {
  symbols: Int32Array;
  /** Every symbol is below this. */
  alphabetSize: number;
  /** What a search looks for, or the second of two strings. */
  pattern: Int32Array;
  tally: Tally;
  board?: Board;
}

export interface JobOptions {
  /** Appends the end marker, and counts from 1 in sentences and pictures. */
  textbook?: boolean;
  pattern?: string;
  /** How to display a character. Without it the job has no board, and yields no steps. */
  display?: (character: string) => string;
}

export function createJob(text: string, { textbook = false, pattern = '', display }: JobOptions = {}): Job {
  // Read together, the text and the pattern share one alphabet.
  const encoding = encode(exact, [text, pattern], { lens: 'exact' });
  const characters = encoding.alphabet.slice(FIRST_SYMBOL);
  const read = (from: number, to?: number): Int32Array =>
    Int32Array.from(
      encoding.symbols.subarray(from, to).filter((symbol) => symbol !== SEPARATOR),
      (symbol) => symbol - FIRST_SYMBOL + 1,
    );
  const patternStart = encoding.documents.positions[1];
  const symbols = textbook ? withEndMarker(read(0, patternStart)) : read(0, patternStart);
  const marker = characters.includes('$') ? '∎' : '$';
  const board =
    display &&
    new Board(symbols, {
      origin: textbook ? 1 : 0,
      spell: (symbol) => (symbol === END_MARKER ? marker : display(characters[symbol - 1])),
    });
  const tally = { comparisons: 0, writes: 0 };
  return { symbols, alphabetSize: characters.length + 1, pattern: read(patternStart), tally, board };
}

export function withEndMarker(symbols: Int32Array): Int32Array {
  const marked = new Int32Array(symbols.length + 1).fill(END_MARKER);
  marked.set(symbols);
  return marked;
}

/** The job of sorting a string of names, one level of recursion down. */
export function subJob(job: Job, names: Int32Array, nameCount: number): Job {
  return { ...job, symbols: names, alphabetSize: nameCount, board: job.board?.deeper(names) };
}

/** The same job with no steps and no count, for work that a method takes as given. */
export function unwatched(job: Job): Job {
  return { ...job, board: undefined, tally: { comparisons: 0, writes: 0 } };
}

/** Every position of the text, in text order. */
export function positionsOf({ symbols }: Job): Int32Array {
  return symbols.map((_, position) => position);
}

/** The symbol at a position, as a key for counting sort. Past the end of the text it is 0. */
export function keyAt({ symbols }: Job, position: number): number {
  return position < symbols.length ? symbols[position] + 1 : 0;
}
