import { profileOf } from '../../core/profile';
import { arraysOf, buildIndex, type SuffixIndex } from '../../core/suffix-index';
import type { LensOptions } from '../../lenses/options';
import { asPlain, formerNames } from '../../reports/plain-list';
import { arraysOfReport, type Report } from '../../reports/report';
import { reportOnDocument, type SearchedText, type SearchKind, searchTexts } from '../../reports/search';
import { moving } from '../../threads/channel';

/** The work that grows with the document and cannot be interrupted, so that it needs a thread of its own. */
export const jobs = {
  async buildJob(text: string, lens: LensOptions): Promise<SuffixIndex> {
    const index = await buildIndex([text], lens);
    return moving(index, arraysOf(index));
  },

  async reportJob(index: SuffixIndex, searched: SearchedText): Promise<Report> {
    const report = reportOnDocument(index, searched);
    report.profile = profileOf(index);
    if (searched.ignoredInPlain?.length) {
      const plain = asPlain(searched);
      report.formerNames = formerNames(
        report,
        reportOnDocument(await buildIndex([plain.text], plain.lens), plain),
        searched.ignoredInPlain,
      );
    }
    return moving(report, arraysOfReport(report));
  },

  async searchJob(texts: SearchedText[], kind: SearchKind): ReturnType<typeof searchTexts> {
    const result = await searchTexts(texts, kind);
    const ignored = texts.at(0)?.ignoredInPlain;
    if (ignored?.length)
      result.report.formerNames = formerNames(
        result.report,
        (await searchTexts(texts.map(asPlain), kind)).report,
        ignored,
      );
    return moving(result, arraysOfReport(result.report));
  },
};

export type Jobs = typeof jobs;
