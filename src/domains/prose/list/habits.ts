// Habits of single words: echoes, overused words, and sentences that open alike.

import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { Finding } from '../../finding';
import { Word } from '../lens';
import {
  DELIBERATE_REACH,
  ECHO_FADE,
  ECHO_FREQUENCY,
  ECHO_LETTERS,
  ECHO_REACH,
  LONGEST_OPENING,
  MAX_HABITS,
  MIN_OPENINGS,
  MIN_USUAL_FREQUENCY,
  OVERUSE,
  SUBJECT,
} from '../tuning';
import type { Habit } from '../wording';
import type { Manuscript } from './manuscript';
import { usualFrequency } from './vocabulary';

/** Filler words, which seldom add meaning. Adverbs in -ly count too. */
const FILLERS = new Set(
  `very just quite rather somewhat somehow perhaps maybe almost indeed thus hence moreover furthermore nevertheless
  anyway sort kind stuff various numerous crucial vital utter suddenly sighed nodded shrugged smiled glanced grinned
  whispered murmured seemed`.split(/\s+/),
);

const copiesAt = (positions: number[]): Int32Array => Int32Array.from(positions, (position) => 2 * position);
const best = (findings: Finding<Habit>[]): Finding<Habit>[] =>
  findings.sort((a, b) => b.score! - a.score!).slice(0, MAX_HABITS);

export function echoes(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols, alphabet } = manuscript.index;
  const { vocabulary } = manuscript;
  const stems = alphabet.map((word, symbol) => {
    if (symbol < FIRST_SYMBOL || vocabulary.isFunctionWord[symbol] || vocabulary.isName[symbol]) return '';
    if (vocabulary.language !== 'eng')
      return word.replace(/.*'/, '').length >= ECHO_LETTERS.other ? vocabulary.stemOf(symbol) : '';
    return word.length >= ECHO_LETTERS.english ? vocabulary.stemOf(symbol) : '';
  });
  const counts = new Map<string, number>();
  stems.forEach((stem, symbol) => counts.set(stem, (counts.get(stem) ?? 0) + vocabulary.counts[symbol]));
  const isUncommon = (symbol: number): boolean =>
    vocabulary.language !== 'eng' ||
    Math.max(usualFrequency(alphabet[symbol]), usualFrequency(stems[symbol]), usualFrequency(`${stems[symbol]}e`)) <
      ECHO_FREQUENCY;

  const chains = new Map<string, number[]>();
  const found: number[][] = [];
  const subjectCount = Math.max(SUBJECT.count, symbols.length / SUBJECT.words);
  let blockStart = 0;
  symbols.forEach((symbol, position) => {
    if (manuscript.has(position, Word.startsBlock)) blockStart = position;
    const stem = stems[symbol];
    if (!stem || counts.get(stem)! > subjectCount || !isUncommon(symbol)) return;
    if (manuscript.has(position, Word.technical) || !manuscript.isFree(position, 1)) return;
    const chain = chains.get(stem);
    const last = chain?.at(-1) ?? -Infinity;
    const isEcho = last >= blockStart && position - last <= ECHO_REACH && position - last > DELIBERATE_REACH;
    if (!chain || !isEcho) chains.set(stem, [position]);
    else if (chain.push(position) === 2) found.push(chain);
  });
  return best(
    found.map((chain) => ({
      section: 'echoes',
      length: 1,
      copies: copiesAt(chain),
      score: chain.length / counts.get(stems[symbols[chain[0]]])! - (chain[1] - chain[0]) / ECHO_FADE,
      detail: {
        kind: 'echo',
        forms: [...new Set(chain.map((position) => manuscript.wordAt(position)))],
        distance: chain[1] - chain[0],
      },
    })),
  );
}

/** For English only, since it needs the language's usual word frequencies. */
export function overusedWords(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols, alphabet } = manuscript.index;
  const { language, counts } = manuscript.vocabulary;
  if (language !== 'eng') return [];
  const ratios = alphabet.map((word, symbol) => {
    const frequency = (1e6 * counts[symbol]) / symbols.length;
    const isFiller =
      FILLERS.has(word) ||
      /[a-z]{4}(?<!mi|pp|mb|[aiou])ly$|(?:al|ful|ous)ly$|^(?:truly|simply|easily|really)$/.test(word);
    return isFiller && counts[symbol] >= OVERUSE.count && frequency >= OVERUSE.frequency
      ? frequency / Math.max(MIN_USUAL_FREQUENCY, usualFrequency(word))
      : 0;
  });
  const minRatio = OVERUSE.ratio;
  const positions = new Map<number, number[]>();
  symbols.forEach((symbol, position) => {
    if (ratios[symbol] >= minRatio && manuscript.isFree(position, 1) && !positions.get(symbol)?.push(position))
      positions.set(symbol, [position]);
  });
  return best(
    [...positions]
      .filter(([, found]) => found.length >= OVERUSE.count)
      .map(([symbol, found]) => ({
        section: 'overused',
        length: 1,
        copies: copiesAt(found),
        score: found.length * Math.log(ratios[symbol]),
        detail: { kind: 'overused', word: alphabet[symbol], ratio: Math.round(ratios[symbol]) },
      })),
  );
}

/** Runs of sentences within a paragraph that start with the same words. */
export function openings(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols } = manuscript.index;
  const findings: Finding<Habit>[] = [];
  let run: number[] = [];
  const finish = (): void => {
    let length = 1;
    const goesOn = (start: number): boolean =>
      symbols[start + length] === symbols[run[0] + length] && !manuscript.has(start + length, Word.startsSentence);
    while (run.length >= MIN_OPENINGS.other && length < LONGEST_OPENING && run.every(goesOn)) length++;
    const isArticle =
      length === 1 && /^(?:the|an?|le|la|les|der|die|das|de|het|i|mrs?|m)$/.test(manuscript.wordAt(run[0] ?? 0));
    if (run.length >= (isArticle ? MIN_OPENINGS.article : MIN_OPENINGS.other) && manuscript.isFree(run[0], length))
      findings.push({
        section: 'openings',
        length,
        copies: copiesAt(run),
        score: run.length + length,
        detail: { kind: 'opening' },
      });
    run = [];
  };
  for (let position = 0; position < symbols.length; position++) {
    if (!manuscript.has(position, Word.startsSentence)) continue;
    if (manuscript.has(position, Word.startsBlock) || symbols[position] !== symbols[run[0]]) finish();
    if (
      !manuscript.has(position, Word.technical | Word.afterObject) &&
      !manuscript.has(position + 1, Word.startsSentence)
    )
      run.push(position);
  }
  finish();
  return best(findings);
}
