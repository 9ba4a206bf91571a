// Passages that were pasted, perhaps reworded.

import { preview } from '../../../display/user-text';
import { Aligner, type Stretch } from '../../../engine/alignment/aligner';
import { familyOf } from '../../../engine/alignment/families';
import { type Family, lengthAt, positionOf, spanOf } from '../../../engine/copies';
import type { Finding, Source } from '../../finding';
import { Word } from '../lens';
import { PASSAGE_FRINGE, PASSAGE_LENGTH, PASSAGE_WEIGHT, WORDS_PER_FUNCTION_WORD, WORDS_PER_GAP } from '../tuning';
import type { Habit } from '../wording';
import type { Manuscript } from './manuscript';

const TITLE_WORDS = 16;
const TITLE_WIDTH = 400;

/** `found` are the repeats of the word sequence, which take no account of sentences or markup. */
export function pastedPassages(manuscript: Manuscript, found: Family[], similarity: number): Finding<Habit>[] {
  const { index } = manuscript;
  const aligner = new Aligner(index.symbols, index.alphabet.length);
  return found.flatMap((finding): Finding<Habit> | [] => {
    const copies = Array.from(finding.copies, (copy, i) =>
      withoutFringe(manuscript, positionOf(copy), positionOf(copy) + lengthAt(finding, i)),
    );
    const [reference] = copies.splice(finding.reference ?? 0, 1);
    const length = reference.end - reference.start;
    if (
      length < PASSAGE_LENGTH ||
      !isWriting(manuscript, reference) ||
      !manuscript.isFree(reference.start, Math.min(length, TITLE_WORDS))
    )
      return [];
    const others = copies
      .map((copy) => ({ ...copy, similarity: aligner.similarity(reference, copy, similarity) }))
      .filter((copy) => copy.similarity > 0);
    if (others.length === 0) return [];
    const family = familyOf(index, [{ ...reference, similarity: 1 }, ...others]);
    // A copy counts for the share of its words that match, less the share that differ.
    const score = PASSAGE_WEIGHT * length * others.reduce((sum, copy) => sum + 2 * copy.similarity - 1, 0);
    return {
      ...family,
      similarities: similarity < 1 ? family.similarities : undefined,
      score,
      detail: { kind: 'passage' },
    };
  });
}

function withoutFringe(manuscript: Manuscript, start: number, end: number): Stretch {
  const starts = (position: number): boolean =>
    position === manuscript.index.forwardLength ||
    manuscript.has(position, Word.startsSentence) ||
    !manuscript.has(position, Word.any);
  const head = [...Array(PASSAGE_FRINGE + 1).keys()].find((step) => starts(start + step)) ?? 0;
  const tail = [...Array(PASSAGE_FRINGE + 1).keys()].find((step) => starts(end - step)) ?? 0;
  return { start: start + head, end: Math.max(start + head + 1, end - tail) };
}

function isWriting(manuscript: Manuscript, { start, end }: Stretch): boolean {
  const { vocabulary, index } = manuscript;
  let gaps = 0;
  let functionWords = 0;
  for (let position = start + 1; position < end; position++) {
    gaps += Number(manuscript.has(position, Word.startsBlock | Word.afterObject | Word.technical));
    functionWords += vocabulary.isFunctionWord[index.symbols[position]];
  }
  return (
    WORDS_PER_GAP * gaps < end - start &&
    (!vocabulary.language || WORDS_PER_FUNCTION_WORD * functionWords >= end - start)
  );
}

/** The reference's first words as they are read: with their punctuation, and without their markup. */
export function spokenTitle({ index }: Manuscript, sources: readonly Source[], finding: Finding): string {
  const first = positionOf(finding.copies[finding.reference ?? 0]);
  let title = '';
  let last = -1;
  for (let position = first; position < first + Math.min(finding.length, TITLE_WORDS); position++) {
    const { start, end, document = 0 } = spanOf(index, 2 * position, 1);
    const { text } = sources[document];
    const gap = last < 0 ? '' : text.slice(last, start);
    const isPlain = /^[\s.,;:!?'’"“”()\-–—、。，]*$/.test(gap);
    title +=
      (isPlain ? gap : index.marks[position] & (Word.afterObject | Word.startsBlock) ? ' … ' : ' ') +
      text.slice(start, end);
    last = end;
  }
  return preview(finding.length > TITLE_WORDS ? `${title}…` : title, TITLE_WIDTH);
}
