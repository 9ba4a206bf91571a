import path from 'node:path';
import { quantity } from '../display/quantity';
import { indexTexts } from '../domains/reading';
import { domainOf } from '../domains/registry';
import { longestRepeat } from '../engine/repeats/longest-repeat';
import { describeReport } from '../reports/describe-report';
import type { DescribedReport } from '../reports/described';
import { reportOnPattern } from '../reports/find';
import { LiveReport } from '../reports/live-report';
import type { Report } from '../reports/report';
import { reportByLens, searchTexts } from '../reports/search';
import { reportOnFile, StandingReport } from '../reports/standing-report';
import { progressOfSearch } from '../reports/wording';
import { Mirror } from '../text/mirror';
import { nodeThreads } from '../threads/node-thread';
import type { Input, Inputs } from './inputs';
import type { Request } from './program';
import { headlineOfSides } from './sides';
import type { Terminal } from './terminal';

/** In characters. Indexing more than this takes seconds. */
const LONG_WORK = 4_000_000;

/**
 * Makes the report that a request asks for. A second search of a folder costs only what has changed since the first.
 */
export class Searcher {
  private standing: StandingReport | undefined;
  private last = new Map<string, Input>();

  constructor(
    private readonly request: Request,
    private readonly terminal: Terminal,
  ) {}

  async describe(inputs: Inputs): Promise<{ report: DescribedReport; notices: string[] }> {
    const { command, paths, flags } = this.request;
    // A report would otherwise change from its first writing to its second.
    const output = path.resolve(flags.output ?? '');
    const { texts, isSingle, skipped } = inputs;
    const hasSides = command === 'compare' && texts.every(({ side }) => side !== undefined);
    const isSearch = hasSides || (command === 'list' && (!isSingle || texts.length === 0));
    const size = texts.reduce((sum, { text }) => sum + text.length, 0);
    this.terminal.progress(
      isSearch ? progressOfSearch(texts.length, 0) : `indexing ${quantity(texts.length, 'file')}`,
      size > LONG_WORK,
    );
    const sources = texts.map(({ uri, name, text, digest, lens }) => {
      const mirror = new Mirror(text);
      return { uri, name, mirror, digest, languageId: lens.languageId, revision: mirror.revision };
    });
    const live = new LiveReport(await (isSearch ? this.search(texts) : this.reportOn(texts)), sources, !isSingle);
    const report = describeReport(live, { order: command === 'longest' ? 'length' : 'saving', ignored: [] });
    if (command === 'longest') report.repeats.splice(1);
    if (hasSides) report.headline = headlineOfSides(report, texts, paths);
    if (isSearch)
      report.skipped = skipped.filter(({ uri }) => uri !== output).map(({ name, reason }) => ({ name, reason }));
    const { misdecoded } = live;
    const subject = misdecoded.length > 1 ? `${quantity(misdecoded.length, 'file')}, such as ` : '';
    const undecoded = misdecoded
      .slice(0, 1)
      .map((name) => `Some characters could not be decoded in ${subject}${name}.`);
    return { report, notices: [...live.report.notices, ...undecoded] };
  }

  private search(texts: Input[]): Promise<Report> {
    const given = texts.map((input) =>
      !input.digest && this.last.get(input.uri)?.text === input.text ? { ...input, text: undefined } : input,
    );
    this.last = new Map(texts.map((input) => [input.uri, input]));
    this.standing ??= new StandingReport(nodeThreads(__filename), (share) =>
      this.terminal.progress(progressOfSearch(this.last.size, share)),
    );
    return this.standing.report(given);
  }

  private async reportOn(texts: Input[]): Promise<Report> {
    const { request } = this;
    switch (request.command) {
      case 'list':
        return domainOf(texts[0].lens).analyser.byFile
          ? reportOnFile(texts[0])
          : (await searchTexts(texts, 'document')).report;
      case 'compare':
        return (await searchTexts(texts, 'compare')).report;
      case 'longest':
        return reportByLens(texts, 'search', indexTexts, (index) => ({
          findings: [longestRepeat(index, true) ?? []].flat(),
          minLength: 1,
        }));
      case 'find':
        return reportOnPattern(texts, { ...request.flags, pattern: request.pattern });
    }
  }
}
