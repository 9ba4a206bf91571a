// Words typed twice. Many doublings are grammar, and a false alarm costs the writer more than a miss.

import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import { type Finding, TANDEMS } from '../../finding';
import { Word } from '../lens';
import type { Habit } from '../wording';
import { ANY_GAP, type Manuscript } from './manuscript';
import type { Language } from './vocabulary';

const GRAMMAR: Partial<Record<Language, string>> = {
  eng: 'had that very so no yes ha bye hear there far long many really much well blah her do',
  fra: 'nous vous très faire non oui si en',
  deu: 'die der das den dem sie sehr ja nein',
  nld: 'dat die je zijn ze het heel ja nee',
  spa: 'no sí muy',
  ita: 'piano molto no sì via man',
};
/** A text this short does not show its language, so every language's grammar holds. */
const TOO_SHORT = 6;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Hang}\p{sc=Deva}]/u;
/** In those scripts a word is doubled for effect, but no particle is. */
const PARTICLES = /^(?:[をにがのでへ的了是在]|から|まで)$/;
const LONGEST_UNIT = 3;

export function doubledWords(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols } = manuscript.index;
  const { language } = manuscript.vocabulary;
  const lists = language && symbols.length >= TOO_SHORT ? [GRAMMAR[language] ?? ''] : Object.values(GRAMMAR);
  const grammar = new Set(lists.join(' ').split(' '));
  const findings: Finding<Habit>[] = [];
  for (let position = 0; position < symbols.length; position++) {
    for (let period = 1; period <= LONGEST_UNIT && symbols[position] >= FIRST_SYMBOL; period++) {
      if (symbols[position + period] !== symbols[position]) continue;
      let end = position + 1;
      while (
        end < symbols.length &&
        !manuscript.has(end, ANY_GAP) &&
        (end < position + period || symbols[end] === symbols[end - period])
      )
        end++;
      const length = end - position - ((end - position) % period);
      if (length < 2 * period) continue;
      if (isSlip(manuscript, position, period, length, grammar)) {
        findings.push({
          section: TANDEMS,
          length,
          period,
          copies: Int32Array.of(2 * position),
          detail: { kind: 'doubled' },
        });
        manuscript.take(position, length);
      }
      position += length - 1;
      break;
    }
  }
  return findings;
}

function isSlip(
  manuscript: Manuscript,
  position: number,
  period: number,
  length: number,
  grammar: Set<string>,
): boolean {
  const word = manuscript.wordAt(position);
  const isFunctionWord = manuscript.vocabulary.isFunctionWord[manuscript.index.symbols[position]] === 1;
  for (let p = position; p < position + length; p++) if (manuscript.has(p, Word.technical)) return false;
  if (!manuscript.isFree(position, length)) return false;
  if (UNSPACED.test(word)) return period === 1 && PARTICLES.test(word);
  // "on and on and on" and "de plus en plus" are said on purpose.
  if (
    period > 1 &&
    [0, 1].some(
      (i) =>
        /^(?:and|or|et|ou|und|oder|en|of|y|e)$/.test(manuscript.wordAt(position + i)) &&
        manuscript.wordAt(position + i + 1) !== 'the',
    )
  )
    return false;
  if (period > 1)
    return (
      length === 2 * period &&
      manuscript.index.symbols[position + length] !== manuscript.index.symbols[position] &&
      !manuscript.has(position + period, Word.capital)
    );
  if (grammar.has(word) || (word.length === 1 && !isFunctionWord) || (length > 2 && !isFunctionWord)) return false;
  // A capital on the second is a name, as in "Walla Walla", or starts the text under a heading.
  return !manuscript.has(position + 1, Word.capital) || (isFunctionWord && manuscript.has(position, Word.capital));
}
