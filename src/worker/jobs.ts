import { arraysOf, buildIndex, type SuffixIndex } from '../core/suffix-index';
import { encode } from '../lenses/encode';
import type { LensOptions } from '../lenses/registry';
import { moving } from './channel';

/** The work that grows with the document and cannot be interrupted, so that it needs a thread of its own. */
export const jobs = {
  async buildJob(text: string, lens: LensOptions): Promise<SuffixIndex> {
    const index = await buildIndex(encode([text], lens));
    return moving(index, arraysOf(index));
  },
};

export type Jobs = typeof jobs;
