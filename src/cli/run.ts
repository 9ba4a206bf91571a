import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { quantity } from '../display/quantity';
import { indexTexts } from '../domains/reading';
import { domainOf } from '../domains/registry';
import { longestRepeat } from '../engine/repeats/longest-repeat';
import { describeReport, summaryOf } from '../reports/describe-report';
import type { DescribedReport, ListQuery } from '../reports/described';
import { reportOnPattern } from '../reports/find';
import { spanAsJson } from '../reports/formats/json';
import { formatOfName, FORMATS, suits } from '../reports/formats/registry';
import { LiveReport } from '../reports/live-report';
import type { Report } from '../reports/report';
import { reportByLens, searchTexts } from '../reports/search';
import { reportOnFile, StandingReport } from '../reports/standing-report';
import { progressOfSearch } from '../reports/wording';
import { Mirror } from '../text/mirror';
import { nodeThreads } from '../threads/node-thread';
import { Refusal } from '../workspace/workspace';
import { Gates } from './gates';
import { type Inputs, readInputs } from './inputs';
import { checkTarget, writeWhole } from './output';
import type { Flags, Request } from './program';
import { NO_COLOURS, type Terminal } from './terminal';
import { listAsText, occurrencesAsText } from './text';

/** In characters. Indexing more than this takes seconds. */
const LONG_WORK = 4_000_000;

export async function run(request: Request, defaults: Record<string, unknown>, terminal: Terminal): Promise<void> {
  const { flags } = request;
  checkRequest(request);
  const gates = new Gates(flags);
  const inputs = await readInputs(request, defaults, terminal);
  const format = flags.format ?? formatOfName(flags.output ?? '') ?? 'text';
  if (
    format !== 'text' &&
    !suits(
      format,
      inputs.texts.map(({ lens }) => lens),
    )
  )
    throw new Refusal(`${FORMATS[format].title} is for sequences: choose --lens dna, or another format.`);
  if (flags.output !== undefined) checkTarget(flags.output, inputs);

  const size = inputs.texts.reduce((sum, { text }) => sum + text.length, 0);
  const { length: count } = inputs.texts;
  const isSearch = request.command === 'list' && !inputs.isSingle;
  terminal.progress(isSearch ? progressOfSearch(count, 0) : `indexing ${quantity(count, 'file')}`, size > LONG_WORK);
  const sources = inputs.texts.map(({ uri, name, text, digest }) => {
    const mirror = new Mirror(text);
    return { uri, name, mirror, digest, revision: mirror.revision };
  });
  const live = new LiveReport(await reportFor(request, inputs, terminal), sources, !inputs.isSingle);
  const query: ListQuery = { order: request.command === 'longest' ? 'length' : 'saving', ignored: [] };
  const report = describeReport(live, query);
  if (request.command === 'longest') report.repeats.splice(1);

  const text = written(report, summaryOf(live, query).headline, request, format, terminal);
  if (flags.output === undefined) terminal.print(text);
  else writeWhole(flags.output, text);
  for (const notice of live.report.notices) terminal.warn(notice);
  if (live.misdecoded.length > 0) {
    const subject = live.misdecoded.length > 1 ? `${quantity(live.misdecoded.length, 'file')}, such as ` : '';
    terminal.warn(`Some characters could not be decoded in ${subject}${live.misdecoded[0]}.`);
  }
  if (!gates.pass(report, terminal)) process.exitCode = 1;
}

function checkRequest(request: Request): void {
  const { threshold, baseline, output } = request.flags;
  if (request.command === 'find' && request.pattern === '') throw new Refusal('The pattern is empty.');
  if (
    (request.command === 'find' || request.command === 'longest') &&
    (threshold !== undefined || baseline !== undefined)
  )
    throw new Refusal(`--threshold and --baseline are for a list of repeats, and not for ${request.command}.`);
  if (request.command !== 'find' && request.flags.mismatches !== undefined)
    throw new Refusal('--mismatches is for find. A list takes --similarity.');
  if (baseline !== undefined && output !== undefined && path.resolve(baseline) === path.resolve(output))
    throw new Refusal('--output and --baseline name the same file.');
}

async function reportFor(request: Request, { texts, isSingle }: Inputs, terminal: Terminal): Promise<Report> {
  switch (request.command) {
    case 'list':
      if (isSingle && domainOf(texts[0].lens).analyser.byFile) return reportOnFile(texts[0]);
      if (isSingle) return (await searchTexts(texts, 'document')).report;
      return new StandingReport(nodeThreads(__filename), (share) =>
        terminal.progress(progressOfSearch(texts.length, share)),
      ).report(texts);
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

function written(
  report: DescribedReport,
  headline: string,
  request: Request,
  format: NonNullable<Flags['format']>,
  terminal: Terminal,
): string {
  const { limit, output } = request.flags;
  const colours = output === undefined ? terminal.colours : NO_COLOURS;
  if (request.command === 'find') {
    const copies = report.repeats
      .flatMap((finding) => finding.copies)
      .sort((a, b) => a.document - b.document || a.start - b.start);
    const count = report.repeats.reduce((sum, finding) => sum + finding.count, 0);
    if (format === 'text') return occurrencesAsText(report, copies, count, limit, colours);
    const shown = copies.slice(0, limit);
    if (format === 'json')
      return `${JSON.stringify({ documents: report.documents, count, spans: shown.map(spanAsJson) }, undefined, 2)}\n`;
    report = { ...report, repeats: shown.length > 0 ? [{ ...report.repeats[0], copies: shown }] : [] };
  }
  if (format === 'text') return listAsText(report, headline, request, colours);
  const sections = report.sections.map((section) => ({ ...section, findings: section.findings.slice(0, limit) }));
  const limited = { ...report, sections, repeats: report.repeats.slice(0, limit) };
  const omissions = FORMATS[format].omissions?.(limited);
  if (omissions) terminal.warn(omissions);
  return FORMATS[format].write(limited, [pathToFileURL(process.cwd()).href]);
}
