// Habits of single words: echoes, overused words, and sentences that open alike.

import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { Finding } from '../../finding';
import { Word } from '../lens';
import type { Habit } from '../wording';
import type { Manuscript } from './manuscript';
import { usualFrequency } from './vocabulary';

const MAX_FINDINGS = 100;

/** An echo comes within so many words, and its word is rarer in English than this many in a million. */
const ECHO = { reach: 40, frequency: 12 };
/** A word that the text uses more often than once in so many words, and more than a few times, is its subject. */
const SUBJECT = { words: 6000, count: 3 };
const OVERUSE = { count: 4, ratio: 3, frequency: 200 };
/** Words that colour a sentence and seldom carry it. Adverbs in -ly count too. */
const FILLERS = new Set(
  `very just quite rather somewhat somehow perhaps maybe almost indeed thus hence moreover furthermore nevertheless
  anyway sort kind stuff various numerous crucial vital utter suddenly sighed nodded shrugged smiled glanced grinned
  whispered murmured seemed`.split(/\s+/),
);

const packed = (positions: number[]): Int32Array => Int32Array.from(positions, (position) => 2 * position);
const best = (findings: Finding<Habit>[]): Finding<Habit>[] =>
  findings.sort((a, b) => b.score! - a.score!).slice(0, MAX_FINDINGS);

export function echoes(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols, alphabet } = manuscript.index;
  const { vocabulary } = manuscript;
  const stems = alphabet.map((word, symbol) => {
    if (symbol < FIRST_SYMBOL || vocabulary.isFunctionWord[symbol] || vocabulary.isName[symbol]) return '';
    if (vocabulary.language !== 'eng') return word.replace(/.*'/, '').length >= 8 ? vocabulary.stemOf(symbol) : '';
    return word.length >= 5 ? vocabulary.stemOf(symbol) : '';
  });
  const counts = new Map<string, number>();
  stems.forEach((stem, symbol) => counts.set(stem, (counts.get(stem) ?? 0) + vocabulary.counts[symbol]));
  const isUncommon = (symbol: number): boolean =>
    vocabulary.language !== 'eng' ||
    Math.max(usualFrequency(alphabet[symbol]), usualFrequency(stems[symbol]), usualFrequency(`${stems[symbol]}e`)) <
      ECHO.frequency;

  const chains = new Map<string, number[]>();
  const found: number[][] = [];
  let blockStart = 0;
  symbols.forEach((symbol, position) => {
    if (manuscript.has(position, Word.startsBlock)) blockStart = position;
    const stem = stems[symbol];
    if (!stem || counts.get(stem)! > Math.max(SUBJECT.count, symbols.length / SUBJECT.words) || !isUncommon(symbol))
      return;
    if (manuscript.has(position, Word.technical) || !manuscript.isFree(position, 1)) return;
    const chain = chains.get(stem);
    const last = chain?.at(-1) ?? -Infinity;
    // Next to itself it is said twice on purpose, and so it is in one repeated phrase.
    const isEcho = last >= blockStart && position - last <= ECHO.reach && position - last > 3;
    if (!chain || !isEcho) chains.set(stem, [position]);
    else if (chain.push(position) === 2) found.push(chain);
  });
  return best(
    found.map((chain) => ({
      section: 'echoes',
      length: 1,
      copies: packed(chain),
      score: chain.length / counts.get(stems[symbols[chain[0]]])! - (chain[1] - chain[0]) / (2 * ECHO.reach),
      detail: {
        kind: 'echo',
        forms: [...new Set(chain.map((position) => manuscript.wordAt(position)))],
        distance: chain[1] - chain[0],
      },
    })),
  );
}

/** For English only, since it takes the language's usual frequencies. */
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
      ? frequency / Math.max(20, usualFrequency(word))
      : 0;
  });
  const positions = new Map<number, number[]>();
  symbols.forEach((symbol, position) => {
    if (ratios[symbol] >= OVERUSE.ratio && manuscript.isFree(position, 1) && !positions.get(symbol)?.push(position))
      positions.set(symbol, [position]);
  });
  return best(
    [...positions]
      .filter(([, found]) => found.length >= OVERUSE.count)
      .map(([symbol, found]) => ({
        section: 'overused',
        length: 1,
        copies: packed(found),
        score: found.length * Math.log(ratios[symbol]),
        detail: { kind: 'overused', word: alphabet[symbol], ratio: Math.round(ratios[symbol]) },
      })),
  );
}

/** Three sentences in a row within a paragraph, or five if they share only an article. */
export function openings(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols } = manuscript.index;
  const findings: Finding<Habit>[] = [];
  let run: number[] = [];
  const finish = (): void => {
    let length = 1;
    const goesOn = (start: number): boolean =>
      symbols[start + length] === symbols[run[0] + length] && !manuscript.has(start + length, Word.startsSentence);
    while (run.length > 2 && length < 5 && run.every(goesOn)) length++;
    const isArticle =
      length === 1 && /^(?:the|an?|le|la|les|der|die|das|de|het|i|mrs?|m)$/.test(manuscript.wordAt(run[0] ?? 0));
    if (run.length >= (isArticle ? 5 : 3) && manuscript.isFree(run[0], length))
      findings.push({
        section: 'openings',
        length,
        copies: packed(run),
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
