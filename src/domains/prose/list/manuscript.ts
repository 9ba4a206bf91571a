import { rowsStartingWith } from '../../../engine/occurrences';
import type { SuffixIndex } from '../../../engine/suffix-index';
import { Word } from '../lens';
import { Vocabulary } from './vocabulary';

/** What ends a phrase. */
export const ANY_GAP = Word.afterMark | Word.afterObject | Word.startsSentence;

/** A text under the prose lens, and which of its words are spoken for. */
export class Manuscript {
  readonly vocabulary: Vocabulary;
  /** Set for each word that the project allows, or that a row has taken. */
  private readonly taken: Uint8Array;

  constructor(
    readonly index: SuffixIndex,
    allowed: readonly string[],
  ) {
    this.vocabulary = new Vocabulary(index);
    this.taken = new Uint8Array(index.forwardLength);
    const plain: SuffixIndex = { ...index, options: { lens: 'words' } };
    for (const phrase of allowed) {
      const { from, to, length } = rowsStartingWith(plain, phrase);
      for (let row = from; row < to; row++) this.take(index.suffixArray[row], length);
    }
  }

  wordAt(position: number): string {
    return this.index.alphabet[this.index.symbols[position]];
  }

  has(position: number, flags: number): boolean {
    return (this.index.marks[position] & flags) !== 0;
  }

  /** Whether at least half of these words are not spoken for. */
  isFree(position: number, length: number): boolean {
    let taken = 0;
    for (let i = position; i < position + length; i++) taken += this.taken[i];
    return 2 * taken < length || taken === 0;
  }

  take(position: number, length: number): void {
    this.taken.fill(1, position, position + length);
  }
}
