// Words typed twice. Many doublings are correct grammar, and a false alarm costs the writer more than a miss.

import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import { type Finding, TANDEMS } from '../../finding';
import { Word } from '../lens';
import { LONGEST_DOUBLED_UNIT, MIN_TEXT_FOR_LANGUAGE } from '../tuning';
import type { Habit } from '../wording';
import { isEnglishIdiom, isSlipInEnglish } from './english-doubling';
import { ANY_GAP, type Manuscript } from './manuscript';
import { type Language, UNSPACED } from './vocabulary';

/** The words that each language may correctly double, as in "had had". */
const GRAMMAR: Partial<Record<Language, string>> = {
  eng: 'had that very so no yes ha bye hear there far long many really much well blah her etc',
  fra: 'nous vous très faire non oui si en',
  deu: 'die der das den dem sie sehr ja nein',
  nld: 'dat die je zijn ze het heel ja nee',
  spa: 'no sí muy',
  ita: 'piano molto no sì via man',
};
/** In the `UNSPACED` scripts words are doubled for effect, so only a doubled particle is a slip. */
const PARTICLES = /^(?:[をにがのでへ的了是在]|から|まで)$/;

export function doubledWords(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols } = manuscript.index;
  const { language } = manuscript.vocabulary;
  const lists =
    language && symbols.length >= MIN_TEXT_FOR_LANGUAGE ? [GRAMMAR[language] ?? ''] : Object.values(GRAMMAR);
  const grammar = new Set(lists.join(' ').split(' '));
  const findings: Finding<Habit>[] = [];
  for (let position = 0; position < symbols.length; position++) {
    for (let period = 1; period <= LONGEST_DOUBLED_UNIT && symbols[position] >= FIRST_SYMBOL; period++) {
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
  if (!manuscript.isFree(position, length) || manuscript.isInsideCompound(position, length)) return false;
  if (UNSPACED.test(word)) return period === 1 && PARTICLES.test(word);
  // "on and on and on" and "de plus en plus" are said on purpose.
  if (
    period > 1 &&
    [0, 1, period - 1].some(
      (i) =>
        /^(?:and|or|et|ou|und|oder|en|of|y|e|à|für|voor)$/.test(manuscript.wordAt(position + i)) &&
        manuscript.wordAt(position + i + 1) !== 'the',
    )
  )
    return false;
  if (period === 2 && isEnglishIdiom(word, manuscript.wordAt(position + 1))) return false;
  if (period > 1)
    return (
      length === 2 * period &&
      manuscript.index.symbols[position + length] !== manuscript.index.symbols[position] &&
      !manuscript.has(position + period, Word.capital)
    );
  const inContext =
    length === 2 && (manuscript.vocabulary.language ?? 'eng') === 'eng'
      ? isSlipInEnglish(manuscript, position)
      : undefined;
  if (inContext !== undefined) return inContext;
  if (
    grammar.has(word) ||
    (word.length === 1 && !(isFunctionWord && /[aeiouyàèéоивсуя]/.test(word))) ||
    (length > 2 && !isFunctionWord)
  )
    return false;
  // A capitalised second word is part of a name, as in "Walla Walla", or starts the text under a heading.
  return !manuscript.has(position + 1, Word.capital) || (isFunctionWord && manuscript.has(position, Word.capital));
}
