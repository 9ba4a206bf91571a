import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatNumber, quantity } from '../display/quantity';
import { profileOfLens } from '../domains/registry';
import { asShown, type DescribedReport, isAtLeast, type WholeFinding } from '../reports/described';
import { spanAsJson } from '../reports/formats/json';
import { formatOfName, FORMATS, suits } from '../reports/formats/registry';
import { Refusal } from '../workspace/workspace';
import { STANDARD_INPUT } from './disk';
import { BaselineGate, hasGate, passesThreshold, passesWith } from './gates';
import { MergeBase } from './git';
import { type Inputs, readInputs, startsOf } from './inputs';
import { checkTarget, writeWhole } from './output';
import type { Flags, Request } from './program';
import { Searcher } from './searcher';
import { changesSince } from './since';
import { NO_COLOURS, type Terminal } from './terminal';
import { listAsText, occurrencesAsText } from './text';

export async function run(request: Request, defaults: Record<string, unknown>, terminal: Terminal): Promise<void> {
  const { flags } = request;
  checkRequest(request);
  const baseline =
    flags.baseline === undefined ? undefined : new BaselineGate(flags.baseline, !!flags.updateBaseline, terminal);
  const base = flags.since === undefined ? undefined : mergeBaseOf(request.paths, flags.since);
  const inputs = await readInputs(request, defaults, terminal);
  warnAbout(inputs, flags, terminal);
  if (hasGate(flags) && inputs.texts.length === 0)
    throw new Refusal('No file was read, so nothing was checked. Look at the paths, --include and --exclude.');
  baseline?.applySettings(inputs);
  const format = flags.format ?? formatOfName(flags.output ?? '') ?? 'text';
  if (
    format !== 'text' &&
    !suits(
      format,
      inputs.texts.map(({ lens }) => lens),
    )
  )
    throw new Refusal(`${FORMATS[format].title} is for sequences: choose --lens dna, or another format.`);
  if (flags.level && !inputs.texts.some(({ lens }) => profileOfLens(lens).hasLevels))
    throw new Refusal('--level is for logs, and no file was read as one. Choose --lens log.');
  if (flags.output !== undefined) checkTarget(flags.output, inputs);

  const searcher = new Searcher(request, terminal);
  const earlier = base && (await readInputs(request, defaults, terminal, base));
  const then = earlier && { texts: earlier.texts, ...(await searcher.describe(earlier)) };
  const { report, notices } = await searcher.describe(inputs);
  const changes = then && changesSince(flags.since!, then, { texts: inputs.texts, report });

  const text = written(changes?.report ?? report, request, format, terminal);
  if (flags.output === undefined) terminal.print(text);
  else writeWhole(flags.output, text);
  for (const notice of notices) terminal.warn(notice);
  const results = [
    passesThreshold(report, flags, terminal),
    baseline?.passes(inputs, report) ?? true,
    passesWith(changes?.fresh ?? [], `added since ${flags.since}`, [], terminal),
  ];
  if (results.includes(false)) process.exitCode = 1;
}

function mergeBaseOf(paths: string[], ref: string): MergeBase {
  if (paths.includes(STANDARD_INPUT)) throw new Refusal('--since needs files, since git does not know standard input.');
  const [{ file, isFolder }] = startsOf(paths);
  return new MergeBase(isFolder ? file : path.dirname(file), ref);
}

function warnAbout({ invalidSettings, skipped }: Inputs, { showSkipped }: Flags, terminal: Terminal): void {
  for (const name of invalidSettings)
    terminal.warn(`The setting ${name} has an invalid value, so its default is used.`);
  if (skipped.length === 0) return;
  const counts = new Map<string, number>();
  for (const { reason } of skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const reasons = Array.from(counts, ([reason, count]) => `${reason} (${formatNumber(count)})`).join(', ');
  // A file that could not be read is a fault, and is named without being asked for.
  const named = skipped.filter(({ reason }) => showSkipped || reason.startsWith('unreadable'));
  terminal.warn(
    `Skipped ${quantity(skipped.length, 'file')}: ${reasons}.`,
    ...named.map(({ name, reason }) => `  ${name}  ${reason}`),
  );
}

function checkRequest(request: Request): void {
  const { baseline, updateBaseline, since, output } = request.flags;
  if (updateBaseline && baseline === undefined) throw new Refusal('--update-baseline needs --baseline FILE.');
  if (since !== undefined && request.command !== 'list')
    throw new Refusal(`--since is for a list of repeats, and not for ${request.command}.`);
  if (request.command === 'find' && request.pattern === '') throw new Refusal('The pattern is empty.');
  if ((request.command === 'find' || request.command === 'longest') && hasGate(request.flags))
    throw new Refusal(`--threshold and --baseline are for a list of repeats, and not for ${request.command}.`);
  if (request.flags.level && (request.command === 'find' || request.command === 'longest'))
    throw new Refusal(`--level is for a list of a log's messages, and not for ${request.command}.`);
  if (request.command !== 'find' && request.flags.mismatches !== undefined)
    throw new Refusal('--mismatches is for find. A list takes --similarity.');
  if (baseline !== undefined && output !== undefined && path.resolve(baseline) === path.resolve(output))
    throw new Refusal('--output and --baseline name the same file.');
}

function withFindings(report: DescribedReport, kept: (findings: WholeFinding[]) => WholeFinding[]): DescribedReport {
  const sections = report.sections.map((section) => ({ ...section, findings: kept(section.findings) }));
  return { ...report, sections, repeats: kept(report.repeats) };
}

function written(
  report: DescribedReport,

  request: Request,
  format: NonNullable<Flags['format']>,
  terminal: Terminal,
): string {
  const { limit, level, output } = request.flags;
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
  if (level) report = withFindings(report, (findings) => findings.filter((it) => isAtLeast(it.level, level)));
  if (format === 'text')
    return listAsText(asShown(report), request, colours, output === undefined ? terminal.width : undefined);
  const limited = withFindings(report, (findings) => findings.slice(0, limit));
  const omissions = FORMATS[format].omissions?.(limited);
  if (omissions) terminal.warn(omissions);
  return FORMATS[format].write(limited, [pathToFileURL(process.cwd()).href]);
}
