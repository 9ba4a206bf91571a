import { profileOf } from '../../core/profile';
import { arraysOf, buildIndex, type SuffixIndex } from '../../core/suffix-index';
import type { LensOptions } from '../../lenses/options';
import { arraysOfReport, type Report } from '../../reports/report';
import { reportOnDocument, type SearchedText, type SearchKind, searchTexts } from '../../reports/search';
import { moving } from '../../threads/channel';

/** The work that grows with the document and cannot be interrupted, so that it needs a thread of its own. */
export const jobs = {
  async buildJob(text: string, lens: LensOptions): Promise<SuffixIndex> {
    const index = await buildIndex([text], lens);
    return moving(index, arraysOf(index));
  },

  reportJob(index: SuffixIndex, searched: SearchedText): Promise<Report> {
    const report = reportOnDocument(index, searched);
    report.profile = profileOf(index);
    return Promise.resolve(moving(report, arraysOfReport(report)));
  },

  async searchJob(texts: SearchedText[], kind: SearchKind): ReturnType<typeof searchTexts> {
    const result = await searchTexts(texts, kind);
    return moving(result, arraysOfReport(result.report));
  },
};

export type Jobs = typeof jobs;
