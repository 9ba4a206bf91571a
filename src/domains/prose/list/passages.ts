// Passages that were pasted, perhaps reworded.

import { preview } from '../../../display/user-text';
import { Aligner, type Stretch } from '../../../engine/alignment/aligner';
import { familyOf } from '../../../engine/alignment/families';
import { type Family, lengthAt, positionOf, spanOf } from '../../../engine/copies';
import type { Finding } from '../../finding';
import type { ListRequest } from '../../request';
import { Word } from '../lens';
import {
  LONGEST_HEADING,
  PASSAGE_FRINGE,
  PASSAGE_LENGTH,
  PASSAGE_WEIGHT,
  PASTED_SENTENCE,
  SURE_PASSAGE,
  WORDS_PER_FUNCTION_WORD,
  WORDS_PER_GAP,
} from '../tuning';
import type { Habit } from '../wording';
import type { Manuscript } from './manuscript';

const TITLE_WORDS = 16;
const TITLE_WIDTH = 400;

/** `found` are the repeats of the word sequence, which take no account of sentences or markup. */
export function pastedPassages(
  manuscript: Manuscript,
  found: Family[],
  { scope, similarity, chosenMinLength }: ListRequest,
): Finding<Habit>[] {
  const { index } = manuscript;
  // A minimum length that the user has chosen holds as it is, and so does that of a search, which is longer.
  const isStrict = scope === 'document' && chosenMinLength === undefined;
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
    if (isStrict && [reference, ...copies].some((copy) => isHeading(manuscript, copy))) return [];
    const others = copies
      .map((copy) => ({ ...copy, similarity: aligner.similarity(reference, copy, similarity) }))
      .filter((copy) => copy.similarity > 0 && (!isStrict || looksPasted(manuscript, copy)));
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

/** A heading comes again in a table of contents. It is in capitals, or is a short block that ends with no full stop. */
function isHeading(manuscript: Manuscript, { start, end }: Stretch): boolean {
  if (end - start > LONGEST_HEADING) return false;
  const { start: from, end: to, document = 0 } = spanOf(manuscript.index, 2 * start, end - start);
  const { text } = manuscript.sources[document];
  const letters = (pattern: RegExp): number => text.slice(from, to).match(pattern)?.length ?? 0;
  const isBlock = manuscript.has(start, Word.startsBlock) && /^[ \t]*\r?\n[ \t]*\r?\n/.test(text.slice(to, to + 20));
  return isBlock || letters(/\p{Lu}/gu) > letters(/\p{Ll}/gu);
}

function looksPasted(manuscript: Manuscript, { start, end, similarity }: Stretch & { similarity: number }): boolean {
  if ((end - start) * (2 * similarity - 1) >= SURE_PASSAGE) return true;
  const words = manuscript.index.symbols.subarray(start, end);
  return (
    words.length >= PASTED_SENTENCE.length &&
    similarity >= PASTED_SENTENCE.similarity &&
    manuscript.isBetweenSentences(start) &&
    manuscript.isBetweenSentences(end) &&
    words.filter((symbol) => !manuscript.vocabulary.isFunctionWord[symbol]).length >= PASTED_SENTENCE.contentWords
  );
}

function withoutFringe(manuscript: Manuscript, start: number, end: number): Stretch {
  const head = [...Array(PASSAGE_FRINGE + 1).keys()].find((step) => manuscript.isBetweenSentences(start + step)) ?? 0;
  const tail = [...Array(PASSAGE_FRINGE + 1).keys()].find((step) => manuscript.isBetweenSentences(end - step)) ?? 0;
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
export function spokenTitle({ index, sources }: Manuscript, finding: Finding): string {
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
