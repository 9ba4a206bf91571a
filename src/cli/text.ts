// The output for a person. Its first words identify a saved copy as our own report, so that the next run skips it.

import { formatNumber, quantity } from '../display/quantity';
import { sparkline } from '../display/timeline';
import { lettersOf, preview, printable } from '../display/user-text';
import { countIn, nameOfAll } from '../domains/label';
import { domainOf } from '../domains/registry';
import {
  type DescribedCopy,
  type DescribedReport,
  lensOfCopy,
  textOfCopy,
  type WholeFinding,
} from '../reports/described';
import { changesOf } from '../reports/differences';
import { ABRIDGED, notesOn, placeOf } from '../reports/wording';
import { messagesAsText } from './message-table';
import type { Request } from './program';
import type { Colours } from './terminal';

const TOP_FINDINGS = 20;
const TOP_OF_SECTION = 10;
const TOP_OCCURRENCES = 100;
const SHOWN_COPIES = 8;
const EXCERPT_LINES = 3;
const SHOWN_CHANGES = 2;
/** The width of a line that goes to a file or a pipe. */
const LINE_WIDTH = 200;
/** In characters. */
const [WIDTH, CHANGE_WIDTH, EXCERPT_REACH] = [100, 24, 10_000];

export function listAsText(
  report: DescribedReport,
  { command, flags }: Request,
  colours: Colours,
  width = LINE_WIDTH,
): string {
  const isBrief = (findings: WholeFinding[]): boolean => !flags.details && findings.every(({ timeline }) => timeline);
  const section = (
    findings: WholeFinding[],
    title?: string,
    count = formatNumber(findings.length),
    top = TOP_OF_SECTION,
  ): string[] => {
    if (findings.length === 0) return [];
    const shown = findings.slice(0, flags.limit ?? top);
    const left = findings.length - shown.length;
    const head = title ? [colours.bold(colours.underline(`${title} (${count})`))] : [];
    const foot = left > 0 ? [colours.dim(`${formatNumber(left)} more. Raise --limit to see them.`)] : [];
    if (shown.length > 0 && isBrief(findings))
      return [[...head, messagesAsText(shown, report.documents.length > 1, width, colours), ...foot].join('\n')];
    // A user who gives --limit is reading closely, so every copy is shown.
    const copyLimit = flags.limit === undefined ? SHOWN_COPIES : Infinity;
    return [...head, ...shown.map((finding, i) => findingAsText(report, finding, i + 1, copyLimit, colours)), ...foot];
  };
  const sides = (leading: boolean): string[] =>
    report.sections.flatMap((heading) => {
      const { title, leads = false, isLeftOut, findings } = heading;
      if (leads !== leading || (heading.isDetail && !flags.details)) return [];
      if (isLeftOut && !flags.showLeftOut)
        return colours.dim(`${leftOutSentence(findings)} --show-left-out lists them.`);
      return section(findings, title, countIn(heading, findings.length));
    });
  const leading = sides(true);
  const mainTitle =
    command === 'compare' ? 'In both' : report.repeats.map(({ lens }) => domainOf(lens).mainTitle).find(Boolean);
  const main = section(
    report.repeats,
    leading.length > 0 ? mainTitle : undefined,
    undefined,
    command === 'compare' ? TOP_OF_SECTION : TOP_FINDINGS,
  );
  const all = [report.repeats, ...report.sections.map(({ findings }) => findings)];
  const hint = all.some((it) => it.length > 0 && isBrief(it))
    ? [colours.dim('--details adds times, values and recurring sequences.')]
    : [];
  const abridged = report.repeats.some(({ omitted }) => omitted > 0) ? [colours.dim(ABRIDGED)] : [];
  const blocks = [
    heading(firstSentence(report, command), colours),
    ...abridged,
    ...leading,
    ...main,
    ...sides(false),
    ...hint,
  ];
  return `${blocks.join('\n\n')}\n`;
}

export function occurrencesAsText(
  report: DescribedReport,
  copies: DescribedCopy[],
  count: number,
  limit: number | undefined,
  colours: Colours,
): string {
  const shown = copies.slice(0, limit ?? TOP_OCCURRENCES);
  const lines = shown.map(
    (copy) =>
      `${copyAsText(copy, colours)}  ${copy.locus ? '' : colours.dim(printable(copy.before.trimStart()))}${printable(preview(copy.locus ? lettersOf(copy.text) : copy.text, WIDTH))}${copy.locus ? '' : colours.dim(printable(copy.after))}`,
  );
  if (shown.length < copies.length)
    lines.push(colours.dim(`${formatNumber(count - shown.length)} more. Raise --limit to see them.`));
  if (copies.length < count) lines.push(colours.dim(ABRIDGED));
  return `${[heading(`${quantity(count, 'occurrence')} in ${nameOfAll(report.documents)}.`, colours), ...lines].join('\n')}\n`;
}

export function locationOf({ name, line, column }: DescribedCopy): string {
  return `${name}:${line + 1}:${column + 1}`;
}

function heading(summary: string, colours: Colours): string {
  return colours.bold(`Repeat Lens: ${printable(summary)}`);
}

function firstSentence(report: DescribedReport, command: Request['command']): string {
  if (report.documents.length === 0) return 'there are no text files to search.';
  if (command !== 'longest') return report.headline;
  return `${report.repeats.length > 0 ? 'the longest repeat' : 'nothing repeats'} in ${nameOfAll(report.documents)}.`;
}

function findingAsText(
  report: DescribedReport,
  finding: WholeFinding,
  number: number,
  copyLimit: number,
  colours: Colours,
): string {
  copyLimit = Math.min(copyLimit, finding.copyLimit ?? Infinity);
  const left = finding.count - Math.min(finding.copies.length, copyLimit);
  const lines = [
    ...(finding.timeline ? [colours.dim(sparkline(finding.timeline))] : []),
    ...(finding.facts ?? []).map((fact) => colours.dim(printable(fact))),
    ...excerptOf(finding).map((line) => colours.dim(`│ ${printable(line)}`)),
    ...finding.copies.slice(0, copyLimit).map((copy) => copyAsText(copy, colours, changesIn(report, finding, copy))),
    ...(left > 0 ? [colours.dim(`and ${formatNumber(left)} more`)] : []),
    ...innerAsText(finding, colours),
  ];
  const size = printable([finding.size, finding.note].filter(Boolean).join(', '));
  return [`${number}. ${colours.bold(printable(finding.title))}  ${colours.dim(size)}`, ...lines].join('\n   ');
}

/** The findings inside one, and the places that only they have. */
function innerAsText({ inner, copies }: WholeFinding, colours: Colours): string[] {
  if (!inner) return [];
  const beyond: DescribedCopy[] = [];
  for (const copy of inner.flatMap((it) => it.copies)) {
    const overlaps = (other: DescribedCopy): boolean =>
      other.document === copy.document && other.start < copy.end && copy.start < other.end;
    if (beyond.length <= SHOWN_COPIES && !copies.some(overlaps) && !beyond.some(overlaps)) beyond.push(copy);
  }
  const lists = {
    'Inside it': [...new Set(inner.map(({ title }) => title))],
    'Partly also at': beyond.map(locationOf),
  };
  return Object.entries(lists).flatMap(([label, items]) =>
    items.length > 0 ? colours.dim(`${label}: ${printable(preview(items.join('; '), 2 * WIDTH))}`) : [],
  );
}

/** For example, "inbound → outbound, + audit(lines);". */
function changesIn(report: DescribedReport, finding: WholeFinding, copy: DescribedCopy): string {
  const { lens, copies, reference } = finding;
  if (!domainOf(lens).saysChanges || !(copy.changed ?? (copy.similarity < 1 || lens.renamed))) return '';
  const changes = changesOf(
    copy.formerText ?? textOfCopy(report, copies[reference]),
    textOfCopy(report, copy),
    lensOfCopy(report, finding, copy),
  );
  const shown = changes.slice(0, SHOWN_CHANGES).map(({ from, to }) => {
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    // Two long names would look the same if both were cut before they differ.
    const cut = Math.max(from.length, to.length) > CHANGE_WIDTH ? Math.max(0, shared - CHANGE_WIDTH / 3) : 0;
    const [old, now] = [from, to].map((text) => preview(cut > 0 ? `…${text.slice(cut)}` : text, CHANGE_WIDTH));
    return from && to ? `${old} → ${now}` : from ? `− ${old}` : `+ ${now}`;
  });
  return [...shown, ...(changes.length > shown.length ? ['…'] : [])].join(', ');
}

/** The first lines of a finding's text, or none if they would add nothing to its title. */
function excerptOf({ text, title, hidesText, lens }: WholeFinding): string[] {
  if (hidesText || preview(text, WIDTH) === title) return [];
  const start = text.slice(0, EXCERPT_REACH);
  const lines = domainOf(lens).excerptOf?.(start) ?? start.split(/\r?\n/).filter((line) => line.trim());
  return lines.slice(0, EXCERPT_LINES).map((line) => preview(line, WIDTH));
}

function copyAsText(copy: DescribedCopy, colours: Colours, changes = ''): string {
  const notes = [
    copy.locus ? placeOf(copy) : copy.endLine > copy.line && `to line ${copy.endLine + 1}`,
    ...notesOn(copy),
  ].filter(Boolean);
  return (
    colours.cyan(printable(locationOf(copy))) +
    (notes.length > 0 || changes
      ? `  ${colours.dim(printable([notes.join(', '), changes].filter(Boolean).join(': ')))}`
      : '')
  );
}

function leftOutSentence(findings: WholeFinding[]): string {
  return `Left out ${quantity(findings.length, 'repeat')}: ${[...new Set(findings.map(({ note }) => note))].join('; ')}.`;
}
