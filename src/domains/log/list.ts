// The list for an operator: each log pattern with its count, the rare ones apart, and the sequences that recur.

import { documentAt, positionOf, spanOf } from '../../engine/copies';
import { FIRST_SYMBOL } from '../../engine/encoding/encoding';
import { repeats } from '../../engine/repeats/repeats';
import type { SuffixIndex } from '../../engine/suffix-index';
import { withoutColours } from '../../text/colours';
import { countOf, type Finding, REPEATS, type Source, weightOf } from '../finding';
import type { ListRequest } from '../request';
import { patternDetailOf } from './pattern';
import {
  DEFAULT_SEVERITY,
  MAX_SEQUENCES,
  MIN_CHANGE,
  MIN_SEQUENCE_COPIES,
  NEW_STEP_SHARE,
  SAMPLE_SIZE,
  SEVERITY,
  SEVERITY_WEIGHT,
  TROUBLE_BONUS,
} from './tuning';
import type { LogDetail, PatternDetail } from './wording';

/** How many patterns of a sequence are named in its detail. */
const SEQUENCE_TITLES = 10;
/** Words that move a pattern ahead of the others of its level. */
const TROUBLE = /\b(?:error|fail\w*|fatal|exception|panic|denied|refused|timed? ?out|cannot|unable|killed)\b/i;

type Pattern = Finding<PatternDetail> & { detail: PatternDetail };

/** In a comparison, the two documents are a run before and a run after. */
export function listLog(
  index: SuffixIndex,
  sources: readonly Source[],
  { scope, minLength }: ListRequest,
): Finding<LogDetail>[] {
  const patterns = patternsOf(index, sources);
  if (scope === 'compare') return withChanges(index, sources, patterns);
  const findings = patterns.map((finding): Pattern =>
    countOf(finding) > 1
      ? { ...finding, score: countOf(finding) }
      : { ...finding, section: 'rare', score: severityOf(finding) },
  );
  // Neighbouring records of a digest were not neighbours in the log, so a digest has no sequences.
  return sources.some(({ digest }) => digest) ? findings : [...findings, ...sequencesOf(index, patterns, minLength)];
}

function sequencesOf(index: SuffixIndex, patterns: Pattern[], minLength: number): Finding<LogDetail>[] {
  const stepOf = (from: number, to: number): number => from * index.alphabet.length + to;
  const shownSteps = new Set<number>();
  /** A loop is found at many lengths and from each of its patterns. Only the first of those findings is listed. */
  const isNew = ({ length, copies }: Finding): boolean => {
    const symbols = index.symbols.subarray(positionOf(copies[0]), positionOf(copies[0]) + length);
    const steps = new Set(Array.from(symbols.subarray(1), (next, i) => stepOf(symbols[i], next)));
    const fresh = [...steps].filter((step) => !shownSteps.has(step));
    if (fresh.length <= NEW_STEP_SHARE * steps.size || symbols.every((symbol) => symbol === symbols[0])) return false;
    for (const step of [...fresh, stepOf(symbols[length - 1], symbols[0])]) shownSteps.add(step);
    return true;
  };
  const { pair, longer } = MIN_SEQUENCE_COPIES;
  return repeats(index, Math.max(2, minLength))
    .filter((sequence) => sequence.copies.length >= (sequence.length > 2 ? longer : pair) && isNew(sequence))
    .slice(0, MAX_SEQUENCES)
    .map((sequence): Finding<LogDetail> => {
      const position = positionOf(sequence.copies[0]);
      const titles = Array.from(
        index.symbols.subarray(position, position + Math.min(sequence.length, SEQUENCE_TITLES)),
        (symbol) => patterns[symbol - FIRST_SYMBOL].detail.title,
      );
      return {
        ...sequence,
        section: 'sequences',
        detail: { kind: 'sequence', titles },
      };
    });
}

/** One finding for each pattern, in the order of the alphabet. */
function patternsOf(index: SuffixIndex, sources: readonly Source[]): Pattern[] {
  const { symbols, alphabet } = index;
  const counts = new Int32Array(alphabet.length);
  for (const symbol of symbols) counts[symbol]++;
  const copies = Array.from(counts, (count) => new Int32Array(count));
  for (let position = symbols.length - 1; position >= 0; position--)
    copies[symbols[position]][--counts[symbols[position]]] = 2 * position;

  const linesOf = (copy: number): string[] => {
    const { start, end, document = 0 } = spanOf(index, copy, 1);
    return withoutColours(sources[document].text.slice(start, end))
      .split(/[\r\n]+/)
      .filter((line) => /\S/.test(line))
      .map((line) => line.trimEnd());
  };
  return copies.slice(FIRST_SYMBOL).map((own, i) => {
    const size = Math.min(own.length, SAMPLE_SIZE);
    const sample = Array.from({ length: size }, (_, j) => linesOf(own[Math.floor((j * own.length) / size)]));
    const count = weightOf(index, sources, own);
    const records = { sample, count, first: sample[0][0], last: linesOf(own[own.length - 1])[0] };
    return {
      length: 1,
      copies: own,
      omitted: count - own.length,
      detail: patternDetailOf(alphabet[FIRST_SYMBOL + i], records),
    };
  });
}

function severityOf({ detail }: Pattern): number {
  return (SEVERITY[detail.level ?? ''] ?? DEFAULT_SEVERITY) + (TROUBLE.test(detail.title) ? TROUBLE_BONUS : 0);
}

/** Sorts the patterns of two logs into new, gone, changed in number, and the rest. */
function withChanges(index: SuffixIndex, sources: readonly Source[], patterns: Pattern[]): Pattern[] {
  const isBefore = (copy: number): boolean => documentAt(index, positionOf(copy)) === 0;
  const countsBefore = patterns.map(({ copies }) => weightOf(index, sources, copies.filter(isBefore)));
  const shareBefore =
    countsBefore.reduce((a, b) => a + b, 0) / patterns.reduce((sum, finding) => sum + countOf(finding), 0);
  return patterns.map((finding, i): Pattern => {
    const count = countOf(finding);
    const before = countsBefore[i];
    const after = count - before;
    // The change in standard deviations, from an even split and from a split by the logs' sizes. Both must be large.
    const deviation = (share: number): number =>
      Math.abs(before - share * count) / Math.sqrt(count * share * (1 - share));
    const change = Math.min(deviation(0.5), deviation(shareBefore));
    const isChanged =
      change >= MIN_CHANGE.deviations && Math.max(before, after) >= MIN_CHANGE.factor * Math.min(before, after);
    const section = before === 0 ? 'new' : after === 0 ? 'gone' : isChanged ? 'changed' : REPEATS;

    const score =
      section === 'changed' ? change : section === REPEATS ? count : severityOf(finding) * SEVERITY_WEIGHT + count;
    return { ...finding, section, score, detail: { ...finding.detail, change: { before, after } } };
  });
}
