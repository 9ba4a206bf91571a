import { asPlain, formerNames } from '../../compat/legacy-reports';
import { type Functions, functionsOf } from '../../domains/code/functions';
import type { Source } from '../../domains/finding';
import type { LensOptions } from '../../domains/reading';
import { profileOf } from '../../engine/profile';
import { arraysOf, buildIndex, type SuffixIndex } from '../../engine/suffix-index';
import { reportOnPattern } from '../../reports/find';
import { arraysOfReport, type Report } from '../../reports/report';
import { reportOnDocument, type SearchedText, searchTexts } from '../../reports/search';
import { moving } from '../../threads/channel';
import type { Task } from '../protocol';

/** The work that grows with the document and cannot be interrupted, so that it needs a thread of its own. */
export const jobs = {
  async buildJob(text: string, lens: LensOptions): Promise<SuffixIndex> {
    const index = await buildIndex([text], lens);
    return moving(index, arraysOf(index));
  },

  /** For an index that was built for another purpose, and must be copied to the builder. */
  async reportJob(index: SuffixIndex, searched: SearchedText): Promise<Report> {
    const report = await reportWithProfile(index, searched);
    return moving(report, arraysOfReport(report));
  },

  async buildAndReportJob(searched: SearchedText): Promise<{ index: SuffixIndex; report: Report }> {
    const index = await buildIndex([searched.text], searched.lens);
    const report = await reportWithProfile(index, searched);
    return moving({ index, report }, [...arraysOf(index), ...arraysOfReport(report)]);
  },

  async searchJob(texts: SearchedText[], task: Task): ReturnType<typeof searchTexts> {
    const result = await resultOf(texts, task);
    return moving(result, arraysOfReport(result.report));
  },

  functionsJob: (sources: Source[]): Promise<Functions[]> => Promise.resolve(functionsOf(sources)),
};

async function reportWithProfile(index: SuffixIndex, searched: SearchedText): Promise<Report> {
  const report = reportOnDocument(index, searched);
  report.profile = profileOf(index);
  if (searched.ignoredInPlain?.length) {
    const plain = asPlain(searched);
    const plainReport = reportOnDocument(await buildIndex([plain.text], plain.lens), plain);
    report.formerNames = formerNames(report, plainReport, searched.ignoredInPlain);
  }
  return report;
}

async function resultOf(texts: SearchedText[], task: Task): ReturnType<typeof searchTexts> {
  if (typeof task === 'object') return { report: await reportOnPattern(texts, task) };
  if (task === 'document')
    return { report: reportOnDocument(await buildIndex([texts[0].text], texts[0].lens), texts[0]) };
  const result = await searchTexts(texts, task);
  const ignored = texts.at(0)?.ignoredInPlain;
  if (ignored?.length) {
    const plain = await searchTexts(texts.map(asPlain), task);
    result.report.formerNames = formerNames(result.report, plain.report, ignored);
  }
  return result;
}

export type Jobs = typeof jobs;
