import { checkChoice, checkString } from '../core/check-arguments';
import { type Algorithm, ALGORITHM_IDS, ALGORITHMS } from './registry';
import { createJob } from './steps/job';
import { finish } from './steps/step';

/**
 * Builds the suffix array of a text with one of the textbook algorithms. The result equals the `suffixArray` of
 * `createIndex(text)`, which is much faster: these are written to be read.
 */
export function suffixArrayBy(algorithm: Algorithm, text: string): number[] {
  const { run } = ALGORITHMS[checkChoice('algorithm', algorithm, ALGORITHM_IDS)];
  return Array.from(finish(run(createJob(checkString('text', text)))));
}
