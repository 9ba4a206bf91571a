import { checkChoice, checkString } from '../engine/check-arguments';
import { BPR, bpr } from './bpr';
import { DC3, dc3 } from './dc3';
import { DOUBLING, doubling } from './doubling';
import { HASH, hash } from './hash';
import { KASAI, kasai } from './kasai';
import { KO_ALURU, koAluru } from './ko-aluru';
import { KSP, ksp } from './ksp/ksp';
import { LCS, lcs } from './lcs';
import { NAIVE, naive } from './naive';
import { RADIX_DOUBLING, radixDoubling } from './radix-doubling';
import { SA_IS, saIs } from './sa-is';
import { SEARCH, search } from './search';
import { createJob, type Job, unwatched } from './steps/job';
import { finish, type Pseudocode, type Steps } from './steps/step';

export interface Method<Result = unknown> {
  title: string;
  cost: string;
  pseudocode: Pseudocode;
  run: (job: Job) => Steps<Result>;
}

/** The ways to build a suffix array. */
export const ALGORITHMS = {
  naive: { title: 'Direct comparison', cost: 'O(n² log n)', pseudocode: NAIVE, run: naive },
  hash: { title: 'Comparison by hashes', cost: 'O(n log² n)', pseudocode: HASH, run: hash },
  doubling: { title: 'Prefix doubling', cost: 'O(n log² n)', pseudocode: DOUBLING, run: doubling },
  'radix-doubling': { title: 'Radix doubling', cost: 'O(n log n)', pseudocode: RADIX_DOUBLING, run: radixDoubling },
  bpr: { title: 'Bucket-pointer refinement', cost: 'Fast in practice', pseudocode: BPR, run: bpr },
  'ko-aluru': { title: 'Ko–Aluru', cost: 'O(n)', pseudocode: KO_ALURU, run: koAluru },
  dc3: { title: 'DC3 (skew)', cost: 'O(n)', pseudocode: DC3, run: dc3 },
  'sa-is': { title: 'SA-IS', cost: 'O(n)', pseudocode: SA_IS, run: saIs },
  ksp: { title: 'Kim–Sim–Park–Park', cost: 'O(n)', pseudocode: KSP, run: ksp },
} satisfies Record<string, Method<Int32Array>>;

/** The algorithms that use a finished suffix array. */
export const USES = {
  search: {
    title: 'Binary search',
    cost: 'O(m log n)',
    pseudocode: SEARCH,
    run: (job) => search(job, finishedArray(job)),
  },
  kasai: { title: 'Kasai’s LCP', cost: 'O(n)', pseudocode: KASAI, run: (job) => kasai(job, finishedArray(job)) },
  lcs: { title: 'Longest common substring', cost: 'O(n)', pseudocode: LCS, run: lcs },
} satisfies Record<string, Method>;

export type Algorithm = keyof typeof ALGORITHMS;
export type MethodId = Algorithm | keyof typeof USES;

export const METHODS: Record<MethodId, Method> = { ...ALGORITHMS, ...USES };
export const ALGORITHM_IDS = Object.keys(ALGORITHMS) as Algorithm[];
export const METHOD_IDS = Object.keys(METHODS) as MethodId[];

function finishedArray(job: Job): Int32Array {
  return finish(saIs(unwatched(job)));
}

/**
 * Builds the suffix array of a text with one of the textbook algorithms. The result equals the `suffixArray` of
 * `createIndex(text)`, which is much faster: these are written to be read.
 */
export function suffixArrayBy(algorithm: Algorithm, text: string): number[] {
  const { run } = ALGORITHMS[checkChoice('algorithm', algorithm, ALGORITHM_IDS)];
  return Array.from(finish(run(createJob(checkString('text', text)))));
}
