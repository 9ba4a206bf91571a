import { checkChoice, checkString } from '../core/check-arguments';
import { bpr } from './bpr';
import { dc3 } from './dc3';
import { doubling } from './doubling';
import { hash } from './hash';
import { kasai } from './kasai';
import { koAluru } from './ko-aluru';
import { naive } from './naive';
import { radixDoubling } from './radix-doubling';
import { saIs } from './sa-is';
import { search } from './search';
import { createJob, type Job } from './steps/job';
import { finish, type Steps } from './steps/step';

export interface Method<Result = unknown> {
  title: string;
  cost: string;
  run: (job: Job) => Steps<Result>;
}

/** The ways to build a suffix array. */
export const ALGORITHMS = {
  naive: { title: 'Direct comparison', cost: 'O(n² log n)', run: naive },
  hash: { title: 'Comparison by hashes', cost: 'O(n log² n)', run: hash },
  doubling: { title: 'Prefix doubling', cost: 'O(n log² n)', run: doubling },
  'radix-doubling': { title: 'Radix doubling', cost: 'O(n log n)', run: radixDoubling },
  bpr: { title: 'Bucket-pointer refinement', cost: 'Fast in practice', run: bpr },
  'ko-aluru': { title: 'Ko–Aluru', cost: 'O(n)', run: koAluru },
  dc3: { title: 'DC3 (skew)', cost: 'O(n)', run: dc3 },
  'sa-is': { title: 'SA-IS', cost: 'O(n)', run: saIs },
} satisfies Record<string, Method<Int32Array>>;

/** What can be done with a finished one. */
export const USES = {
  search: { title: 'Binary search', cost: 'O(m log n)', run: (job) => search(job, finishedArray(job)) },
  kasai: { title: 'Kasai’s LCP', cost: 'O(n)', run: (job) => kasai(job, finishedArray(job)) },
} satisfies Record<string, Method>;

export type Algorithm = keyof typeof ALGORITHMS;
export type MethodId = Algorithm | keyof typeof USES;

export const METHODS: Record<MethodId, Method> = { ...ALGORITHMS, ...USES };
export const ALGORITHM_IDS = Object.keys(ALGORITHMS) as Algorithm[];
export const METHOD_IDS = Object.keys(METHODS) as MethodId[];

function finishedArray(job: Job): Int32Array {
  return finish(saIs({ ...job, board: undefined, tally: { comparisons: 0, writes: 0 } }));
}

/**
 * Builds the suffix array of a text with one of the textbook algorithms. The result equals the `suffixArray` of
 * `createIndex(text)`, which is much faster: these are written to be read.
 */
export function suffixArrayBy(algorithm: Algorithm, text: string): number[] {
  const { run } = ALGORITHMS[checkChoice('algorithm', algorithm, ALGORITHM_IDS)];
  return Array.from(finish(run(createJob(checkString('text', text)))));
}
