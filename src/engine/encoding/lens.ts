import type { Sliceable } from '../../text/mirror';
import type { EncodedText, TextFormat } from './encoding';
import type { ReadOptions } from './options';

/** Receives the symbols of a text from a lens, in order. Offsets are UTF-16, and `end` is exclusive. */
export interface SymbolSink {
  /** A symbol that equals every other with the same code point. */
  character(codePoint: number, start: number, end: number): void;
  /**
   * One `character` for each code unit of a stretch that holds no surrogate pair.
   * With a `table`, the code point of the unit `u` is `table[u]`.
   */
  characters(text: string, start: number, end: number, table?: Uint8Array): void;
  /**
   * A symbol that equals every other with the same key. `mark` is stored in `marks`, for the lens's own domain to read.
   */
  token(key: string, start: number, end: number, mark?: number): void;
  /** A symbol that equals nothing, not even itself. */
  unknown(start: number, end: number): void;
  /** A place that no match may cross. With a name, it starts a record. */
  boundary(offset: number, recordName?: string, isCircular?: boolean): void;
}

/** Where a text lies in a longer one, whose format it cannot tell by itself. */
export interface TextPart {
  offset: number;
  format?: TextFormat;
}

/** How similar copies are found under a lens. */
export interface Likeness {
  /** The default minimum similarity, from 0 to 1. */
  similarity: number;
  /**
   * The seed length: how many consecutive symbols two copies must share to be found, in a text of `symbolCount`
   * symbols.
   */
  seed(symbolCount: number): number;
  /** The cost of an edit while a seed is extended, in symbols. It must be more than unrelated text gains by an edit. */
  penalty: number;
  /** The X-drop: how far the score may fall below its best before the extension stops. */
  drop: number;
  /** A larger `drop` for a long copy, so that it can cross a long difference. */
  longDrop?: number;
  /** The minimum length for similar copies. A shorter repeat is listed with equal copies only. */
  shortest: number;
  /**
   * For a lens under which short copies arise by chance. Each edit takes this many symbols off a copy's length, and the
   * rest must reach the minimum length, or the lens's default if that is lower.
   */
  chancePenalty?: number;
}

/** Turns a document into a sequence of symbols. A lens gives either characters or tokens, never both. */
export interface Lens {
  /** What one symbol is called. */
  unit: string;
  /** What stands between two symbols when they are written out. */
  joiner: string;

  /** Whether whole lines read the same on their own as in their document, apart from the first and last symbol. */
  local: boolean;
  /** For a local lens: whether a line may be cut at `offset`, and each part still read the same on its own. */
  cutsAt?(text: Sliceable, offset: number): boolean;
  /** For a lens that is not local: the mark of a symbol from which the rest of the text reads the same on its own. */
  restart?: number;
  /**
   * For a lens that reads several formats: that of this text. Without an answer the text can only be read whole, as a
   * notebook must be, and neither `local` nor `restart` holds for it.
   */
  formatOf?(text: string, options: ReadOptions): TextFormat | undefined;

  /** With `part`, the text was cut from a longer one where `local` or `restart` allows. */
  read(text: string, sink: SymbolSink, options: ReadOptions, part?: TextPart): void;
  /** The options with which a pattern is read, if they are not those of the text. */
  forPatterns?(options: ReadOptions): ReadOptions;
  /** Changes the encoding once every document has been read, for example by appending the reverse strand. */
  finish?(encoding: Encoding): Encoding;
  /** For a lens with two strands: the symbol that stands opposite this one. */
  complementOf?: (symbol: number) => number;
  /** Under `ambiguity`: the capital letters that are wildcards in a pattern, and the symbols that each one accepts. */
  wildcards?: Record<string, string>;
  /** For a lens that can tell which tokens are equal only after reading them all: maps each key to its final key. */
  merged?(keys: readonly string[], options: ReadOptions): string[];
  /** Those of the text's final keys that a key of a search pattern stands for. */
  mergedInto?(key: string, alphabet: readonly string[]): string[];
  /** The shortest repeat and the shortest tandem stretch worth listing, in a text of `symbolCount` symbols. */
  minLengths(symbolCount: number): { repeat: number; tandem: number };
  /**
   * The minimum lengths across files, in a small and in a large search. A phrase or a line that recurs is of interest
   * within one document, but across files only a longer passage is. By default, `minLengths` applies.
   */
  passageLengths?: { small: number; large: number };
  likeness: Likeness;
  /** Makes a filter that trims or rejects repeats. Without one, every repeat is listed whole. */
  judge?(encoding: Encoding, minLength: number): Judge;
  /** The share of a repeat's copies that must be new for it to be listed. By default, one copy is enough. */
  newCopyShare?: number;
}

/**
 * Given the first copy of a repeat, returns the part of it that a reader would mark, if any. The part has at
 * least `minLength` symbols. A judge is asked about every candidate, so its time must not grow with `length`.
 */
export type Judge = (position: number, length: number) => { position: number; length: number } | undefined;

/** An encoded text with the lens that read it. Remove `lens` before sending it to another thread. */
export interface Encoding extends EncodedText {
  lens: Lens;
}
