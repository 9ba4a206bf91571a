// Analyses files on this thread and on others at once. They share no memory, so it works in a browser too.

import type { FileAnalyser, FileAnalysis } from '../domains/by-file';
import { domainOf } from '../domains/registry';
import type { Reading } from '../domains/request';
import { connectThread, moving, type Thread, type Threads } from '../threads/channel';

type Job = Reading & { text: string };

/** In characters. Another thread is worth its start for this much text. */
const TEXT_PER_THREAD = 2_000_000;
/** In characters. On less text, the engine's compiler makes better use of the last core than another thread would. */
const TEXT_FOR_ALL_CORES = 16_000_000;
/** In characters. */
const BATCH_SIZE = 300_000;
/** A thread is given this many batches ahead, since this one hands out more only between batches of its own. */
const BATCHES_AHEAD = 3;

export const analysisJobs = {
  analyseJob(jobs: Job[]): FileAnalysis[] {
    const analyses = jobs.map((job) => analyserOf(job).analyse(job.text, job));
    return moving(
      analyses,
      analyses.flatMap((analysis, i) => analyserOf(jobs[i]).arraysOf(analysis)),
    );
  },
};

/**
 * The analysis of each file, whose domain must have a `byFile`. The threads must serve `analysisJobs`. `onProgress`
 * gets the share that is done.
 */
export async function analyseAll(
  jobs: Job[],
  threads: Threads,
  onProgress: (share: number) => void,
): Promise<FileAnalysis[]> {
  const batches = batchesOf(jobs);
  const results: FileAnalysis[][] = [];
  let [taken, done] = [0, 0];
  const work = async (analyse: (batch: Job[]) => Promise<FileAnalysis[]>): Promise<void> => {
    while (taken < batches.length) {
      const number = taken++;
      results[number] = await analyse(batches[number]);
      onProgress(++done / batches.length);
    }
  };

  const size = jobs.reduce((sum, { text }) => sum + text.length, 0);
  const count = Math.min(
    size < TEXT_FOR_ALL_CORES ? threads.cores - 1 : threads.cores,
    batches.length,
    Math.ceil(size / TEXT_PER_THREAD),
  );
  const helpers = Array.from({ length: Math.max(0, count - 1) }, () => threads.start());
  const workOn = (thread: Thread): Promise<void>[] => {
    const remote = connectThread<typeof analysisJobs>(thread, 'A thread that reads files');
    return Array.from({ length: BATCHES_AHEAD }, () => work((batch) => remote.analyseJob(batch)));
  };
  const workHere = async (batch: Job[]): Promise<FileAnalysis[]> => {
    // Lets the other threads' answers in.
    if (helpers.length > 0) await new Promise((resume) => setTimeout(resume));
    return analysisJobs.analyseJob(batch);
  };
  try {
    await Promise.all([work(workHere), ...helpers.flatMap(workOn)]);
  } finally {
    taken = batches.length;
    for (const helper of helpers) helper.terminate();
  }
  return results.flat();
}

function analyserOf({ lens }: Reading): FileAnalyser {
  return domainOf(lens).analyser.byFile!;
}

function batchesOf(jobs: Job[]): Job[][] {
  const batches: Job[][] = [];
  let room = 0;
  for (const job of jobs) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_SIZE;
    }
    batches[batches.length - 1].push(job);
    room -= job.text.length;
  }
  return batches;
}
