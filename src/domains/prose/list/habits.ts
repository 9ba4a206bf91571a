// What a writer sees only on request: echoes, and sentences that open alike.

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
  SUBJECT,
} from '../tuning';
import type { Habit } from '../wording';
import type { Manuscript } from './manuscript';
import { usualFrequency } from './vocabulary';

export const copiesAt = (positions: number[]): Int32Array => Int32Array.from(positions, (position) => 2 * position);
export const best = (findings: Finding<Habit>[]): Finding<Habit>[] =>
  findings.sort((a, b) => b.score! - a.score!).slice(0, MAX_HABITS);

export function echoes(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols, alphabet } = manuscript.index;
  const { vocabulary } = manuscript;
  const stems = alphabet.map((word, symbol) => {
    if (symbol < FIRST_SYMBOL || vocabulary.isFunctionWord[symbol] || vocabulary.isName[symbol]) return '';
    if (vocabulary.language !== 'eng')
      return word.replace(/^.*'/, '').length >= ECHO_LETTERS.other ? vocabulary.stemOf(symbol) : '';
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
