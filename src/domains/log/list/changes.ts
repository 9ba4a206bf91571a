// What has changed between two runs.

import { documentAt, positionOf } from '../../../engine/copies';
import { countOf, REPEATS, weightOf } from '../../finding';
import { isTruth } from '../templates/names';
import { MIN_CHANGE, SEVERITY, SEVERITY_WEIGHT } from '../tuning';
import { VALUE } from '../values';
import { isMark } from '../words/split';
import { scoresOfErrors } from './errors';
import type { Pattern, PatternReader } from './patterns';

/** Sorts the patterns of two logs into new, gone, changed in number, and the rest. */
export function withChanges(reader: PatternReader, all: Pattern[]): Pattern[] {
  const { index, sources } = reader;
  const isBefore = (copy: number): boolean => documentAt(index, positionOf(copy)) === 0;
  const patterns = all.flatMap((pattern) => withNewStatesApart(reader, pattern, isBefore));
  const countsBefore = patterns.map(({ copies }) => weightOf(index, sources, copies.filter(isBefore)));
  const shareBefore = countsBefore.reduce((a, b) => a + b, 0) / patterns.reduce((sum, it) => sum + countOf(it), 0);
  const later = patterns.filter(({ copies }) => !isBefore(copies[copies.length - 1]));
  const errors = new Map([
    ...scoresOfErrors(patterns, patterns),
    ...scoresOfErrors(
      patterns.filter((_, i) => countsBefore[i] === 0),
      later,
    ),
  ]);
  return patterns.map((pattern, i): Pattern => {
    const count = countOf(pattern);
    const before = countsBefore[i];
    const after = count - before;
    // The change in standard deviations, from an even split and from a split by the logs' sizes. Both must be large.
    const deviation = (share: number): number =>
      Math.abs(before - share * count) / Math.sqrt(count * share * (1 - share));
    const change = Math.min(deviation(0.5), deviation(shareBefore));
    const isChanged =
      change >= MIN_CHANGE.deviations && Math.max(before, after) >= MIN_CHANGE.factor * Math.min(before, after);
    const section = before === 0 ? 'new' : after === 0 ? 'gone' : isChanged ? 'changed' : REPEATS;
    const ordinary =
      section === 'changed' ? change : section === REPEATS ? count : SEVERITY[pattern.level] * SEVERITY_WEIGHT + count;
    return {
      ...pattern,
      section,
      score: errors.get(pattern) ?? ordinary,
      detail: { ...pattern.detail, change: { before, after } },
    };
  });
}

/** `true` and `false` are values of a pattern. But the records with one that the first run never had there are news. */
function withNewStatesApart(reader: PatternReader, pattern: Pattern, isBefore: (copy: number) => boolean): Pattern[] {
  const { symbols, keys } = reader.index.unmerged!;
  const { copies } = pattern;
  const kindsOf = (some: Int32Array): number[] => [...new Set(some.map((copy) => symbols[positionOf(copy)]))];
  const earlier = new Set(kindsOf(copies.filter(isBefore)).flatMap((kind) => statesIn(keys[kind])));
  if (earlier.size === 0) return [pattern];
  const opposite = (state: string): string => state.replace(/\w+$/, (truth) => String(truth === 'false'));
  const turned = new Set(
    kindsOf(copies).filter((kind) => statesIn(keys[kind]).some((it) => !earlier.has(it) && earlier.has(opposite(it)))),
  );
  if (turned.size === 0) return [pattern];
  return [false, true].map((isNew) =>
    reader.of(
      copies.filter((copy) => turned.has(symbols[positionOf(copy)]) === isNew),
      true,
    ),
  );
}

/** Each `true` or `false` of a kind, after the word that it follows. */
function statesIn(kind: string): string[] {
  let name = '';
  return kind.split(' ').flatMap((word) => {
    if (isTruth(word)) return `${name} ${word.toLowerCase()}`;
    if (word !== VALUE && !isMark(word)) name = word;
    return [];
  });
}
