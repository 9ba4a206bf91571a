// A digest is a sample that replaces a file too large to keep. Its text holds a few passages of the file, and it
// records where each one lies there and how many others it represents. So the usual lenses and reports work on a file
// of any size.

import { firstWhere } from '../arrays/binary-search';
import type { Place } from './lines';

/** Offsets and lines are those of the file. */
export interface Passage extends Place {
  start: number;
  end: number;
}

export interface DigestEntry extends Passage {
  /** Its offset in the digest's text. */
  at: number;
  /** How many passages of the file it represents, including itself. */
  weight: number;
}

export interface Digest {
  /** In the order of the file. */
  entries: DigestEntry[];
  /** How many passages of the file no entry represents. */
  lost: number;
}

/** All that is kept of a file: its whole text, or that of a digest. */
export interface KeptText {
  text: string;
  digest?: Digest;
}

/** Reads a text that comes in pieces. */
export interface PieceReader {
  /** No piece ends inside a surrogate pair or a CRLF. */
  add(piece: string): void;
  finish(): void;
}

export interface Digester extends PieceReader {
  finish(): Required<KeptText>;
}

/** The last entry that starts at or before an offset of the digest's text. */
export function entryAt({ entries }: Digest, offset: number): DigestEntry {
  return entries[firstWhere(1, entries.length, (i) => entries[i].at > offset) - 1];
}

/** V8 keeps the whole of a string alive for a slice of it, so a slice that outlives its piece is copied. */
export function detached(slice: string): string {
  return structuredClone(slice);
}

/** `isOne` says whether the passage is one of those that are looked for. `text` gives it from the start of its line. */
export type PassageVisitor = (passage: Passage, isOne: boolean, text: () => string) => void;
