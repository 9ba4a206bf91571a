import { spanOf } from '../../../engine/copies';
import { rowsStartingWith } from '../../../engine/occurrences';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Source } from '../../finding';
import { Word } from '../lens';
import { Vocabulary } from './vocabulary';

/** The flags of a word that a phrase cannot continue into. */
export const ANY_GAP = Word.afterMark | Word.afterObject | Word.startsSentence;

/** A text under the prose lens. It tracks which words are reserved, so that findings do not overlap. */
export class Manuscript {
  readonly vocabulary: Vocabulary;
  /** Set for each reserved word: one in a phrase that the project allows, or in an earlier finding. */
  private readonly taken: Uint8Array;

  constructor(
    readonly index: SuffixIndex,
    readonly sources: readonly Source[],
    allowed: readonly string[],
  ) {
    this.vocabulary = new Vocabulary(index);
    this.taken = new Uint8Array(index.forwardLength);
    const asWords: SuffixIndex = { ...index, options: { lens: 'words' } };
    for (const phrase of allowed) {
      const { from, to, length } = rowsStartingWith(asWords, phrase);
      for (let row = from; row < to; row++) this.take(index.suffixArray[row], length);
    }
  }

  wordAt(position: number): string {
    return this.index.alphabet[this.index.symbols[position]];
  }

  has(position: number, flags: number): boolean {
    return (this.index.marks[position] & flags) !== 0;
  }

  /** Whether a sentence starts at this position, or a text ends. */
  isBetweenSentences(position: number): boolean {
    return this.has(position, Word.startsSentence) || !this.has(position, Word.any);
  }

  /** Whether a hyphen joins the word before these, or the one after them, into a longer word. */
  isInsideCompound(position: number, length: number): boolean {
    const { start, end, document = 0 } = spanOf(this.index, 2 * position, length);
    const { text } = this.sources[document];
    return (
      /[\p{L}\d][-‐‑]$/u.test(text.slice(Math.max(0, start - 2), start)) ||
      /^[-‐‑][\p{L}\d]/u.test(text.slice(end, end + 2))
    );
  }

  /** Whether fewer than half of these words are reserved. */
  isFree(position: number, length: number): boolean {
    let taken = 0;
    for (let i = position; i < position + length; i++) taken += this.taken[i];
    return 2 * taken < length || taken === 0;
  }

  take(position: number, length: number): void {
    this.taken.fill(1, position, position + length);
  }
}
