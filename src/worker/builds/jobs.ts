import { listAsLegacy } from '../../compat/legacy-list';
import { listFindings } from '../../domains/reading';
import { canonical, lensOf } from '../../domains/registry';
import type { LensOptions } from '../../engine/encoding/options';
import { profileOf } from '../../engine/profile';
import { arraysOf, buildIndex, type SuffixIndex } from '../../engine/suffix-index';
import { reportOnPattern } from '../../reports/find';
import { arraysOfReport, type Report } from '../../reports/report';
import { reportOnDocument, type SearchedText, searchTexts } from '../../reports/search';
import { moving } from '../../threads/channel';
import type { Task } from '../protocol';

/** An index without its lens, whose functions cannot be sent between threads. */
export type SentIndex = Omit<SuffixIndex, 'lens'>;

/** Which list a job makes: the current one, which the view shows, or the legacy list of version 0.1.0. */
export type Edition = keyof typeof LISTERS;

const LISTERS = { current: listFindings, legacy: listAsLegacy };

/** The work that grows with the document and cannot be interrupted, so that it needs a thread of its own. */
export const jobs = {
  async buildJob(text: string, lens: LensOptions): Promise<SentIndex> {
    const index = await indexToSend(text, lens);
    return moving(toSend(index), arraysOf(index));
  },

  /** Makes a report from an existing index, which must be copied to the builder thread. */
  reportJob(index: SentIndex, searched: SearchedText, edition: Edition): Promise<Report> {
    const report = reportWithProfile(received(index), searched, edition);
    return Promise.resolve(moving(report, arraysOfReport(report)));
  },

  async buildAndReportJob(searched: SearchedText, edition: Edition): Promise<{ index: SentIndex; report: Report }> {
    const index = await indexToSend(searched.text, searched.lens);
    const report = reportWithProfile(index, searched, edition);
    return moving({ index: toSend(index), report }, [...arraysOf(index), ...arraysOfReport(report)]);
  },

  async searchJob(texts: SearchedText[], task: Task, edition: Edition): ReturnType<typeof searchTexts> {
    const result =
      typeof task === 'object'
        ? { report: await reportOnPattern(texts, task) }
        : await searchTexts(texts, task, LISTERS[edition]);
    return moving(result, arraysOfReport(result.report));
  },
};

export type Jobs = typeof jobs;

export function toSend(index: SuffixIndex): SentIndex {
  return { ...index, lens: undefined } as SentIndex;
}

export function received(index: SentIndex): SuffixIndex {
  return { ...index, lens: lensOf(index.options) };
}

function indexToSend(text: string, options: LensOptions): Promise<SuffixIndex> {
  return buildIndex(lensOf(options), [text], canonical(options), undefined, true);
}

function reportWithProfile(index: SuffixIndex, searched: SearchedText, edition: Edition): Report {
  const report = reportOnDocument(index, searched, LISTERS[edition]);
  return edition === 'current' ? { ...report, profile: profileOf(index) } : report;
}
