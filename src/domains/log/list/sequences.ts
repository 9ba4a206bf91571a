// The runs of patterns that recur in order.

import { positionOf } from '../../../engine/copies';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import { repeats } from '../../../engine/repeats/repeats';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { Finding } from '../../finding';
import { MAX_SEQUENCES, MIN_SEQUENCE_COPIES, NEW_STEP_SHARE } from '../tuning';
import type { LogDetail } from '../wording';
import type { Pattern } from './patterns';

/** How many patterns of a sequence are named in its detail. */
const SEQUENCE_TITLES = 10;

/** `patterns` are in the order of the alphabet. */
export function sequencesOf(index: SuffixIndex, patterns: Pattern[], minLength: number): Finding<LogDetail>[] {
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
