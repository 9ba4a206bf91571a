// The list for a writer: pasted passages, pet phrases, doubled words and habits of single words.

import { lengthAt, positionOf } from '../../../engine/copies';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Row, Source } from '../../finding';
import { doubledRows } from './doubled';
import { echoRows, openingRows, overusedRows } from './habits';
import { Manuscript } from './manuscript';
import { PASSAGE_LENGTH, passageRows, spokenTitle } from './passages';
import { phraseRows } from './phrases';

export interface ProseRules {
  minLength: number;
  similarity: number;
  /** The words and phrases that the project allows. */
  allowed: readonly string[];
  /** Habits of single words belong to one text, and are not looked for across files. */
  withHabits: boolean;
}

/** `found` are the long repeats of the words alone. */
export function proseRows(index: SuffixIndex, sources: readonly Source[], found: Row[], rules: ProseRules): Row[] {
  const manuscript = new Manuscript(index, rules.allowed);
  const passages = passageRows(manuscript, found, rules.similarity);
  const doubled = doubledRows(manuscript);
  for (const row of passages) row.copies.forEach((copy, i) => manuscript.take(positionOf(copy), lengthAt(row, i)));
  // These take no words, and come first so that a word in a phrase still counts.
  const habits = rules.withHabits ? [...overusedRows(manuscript), ...openingRows(manuscript)] : [];
  const phrases = phraseRows(manuscript, rules.minLength, PASSAGE_LENGTH - 1);
  const rows = [...passages, ...phrases, ...doubled, ...habits, ...(rules.withHabits ? echoRows(manuscript) : [])];
  return rows.map((row) => ({ ...row, about: { title: spokenTitle(manuscript, sources, row), ...row.about } }));
}
