// One page with no script and no outside resources.

import { formatNumber, percentage, quantity } from '../../display/quantity';
import { truncate, withoutReordering } from '../../display/user-text';
import { type Coverage, totalOf } from '../../domains/label';
import {
  type DescribedCopy,
  type DescribedDocument,
  type DescribedReport,
  lensOfCopy,
  textOfCopy,
  type WholeFinding,
} from '../described';
import { differencesOf } from '../differences';
import { ABRIDGED, notesOn, placeOf } from '../wording';
import { STYLE } from './html-style';

/** Of each section: how many findings start expanded, and how many have their text. The rest have only their places. */
const [OPEN_FINDINGS, FINDINGS_WITH_TEXT] = [10, 500];
/** Of each finding. */
const [COPIES_WITH_TEXT, LISTED_COPIES] = [3, 200];
/** In characters. */
const COPY_TEXT = 8000;

export function html(report: DescribedReport): string {
  const { headline, documents, skipped = [] } = report;
  const findings = (all: WholeFinding[]): string =>
    all.map((finding, i) => findingAsHtml(report, finding, i)).join('\n');
  const repeated = documents.filter((it) => it.repeated > 0);
  const sections = [
    { title: 'Repeats', count: report.repeats.length, body: findings(report.repeats) },
    ...report.sections.flatMap((it) =>
      it.isLeftOut ? [] : { title: it.title, count: it.findings.length, body: findings(it.findings) },
    ),
    { title: 'Files', count: repeated.length, body: filesAsHtml(documents) },
    {
      title: 'Skipped',
      count: skipped.length,
      body: list(skipped.map(({ name, reason }) => `${escaped(name)} <small>${escaped(reason)}</small>`)),
    },
  ].filter(({ count }) => count > 0);
  return `<!doctype html>
<html lang="en">
<head>
<meta name="generator" content="Repeat Lens">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Repeat Lens report</title>
<style>${STYLE}</style>
</head>
<body>
<h1>Repeat Lens report</h1>
<p>${escaped(headline)}</p>
<nav>${sections.map(({ title, count }, i) => `<a href="#section-${i}">${title} (${formatNumber(count)})</a>`).join(' ')}</nav>
${sections.map(({ title, body }, i) => `<h2 id="section-${i}">${title}</h2>\n${body}`).join('\n')}
</body>
</html>
`;
}

function findingAsHtml(report: DescribedReport, finding: WholeFinding, i: number): string {
  const { title, size, note, facts = [], copies, reference, count, omitted, inner = [] } = finding;
  const ordered = [copies[reference], ...copies.filter((_, ordinal) => ordinal !== reference)];
  const shown = i < FINDINGS_WITH_TEXT && !finding.hidesText ? ordered.slice(0, COPIES_WITH_TEXT) : [];
  const others = ordered.slice(shown.length, LISTED_COPIES);
  const left = count - shown.length - others.length;
  const lines = [
    ...facts.map(escaped),
    ...others.map(captionOf),
    ...(left > 0 ? [`and ${formatNumber(left)} more. ${omitted > 0 ? ABRIDGED : ''}`] : []),
  ];
  return `<details class="finding"${i < OPEN_FINDINGS ? ' open' : ''}><summary>${i + 1}. <b>${escaped(title)}</b> <small>${escaped([size, note].filter(Boolean).join(', '))}</small></summary>
<div class="copies">${shown.map((copy) => copyAsHtml(report, finding, copy, shown[Number(copy === shown[0])] ?? copy)).join('')}</div>${list(lines)}${innerAsHtml(inner)}</details>`;
}

function innerAsHtml(inner: WholeFinding[]): string {
  const lines = inner.map(({ title, copies }) => {
    const places = copies.slice(0, COPIES_WITH_TEXT).map(({ name, line }) => `${name}:${line + 1}`);
    return `${escaped(title)} <small>${escaped(places.join(', '))}</small>`;
  });
  return inner.length > 0
    ? `<details><summary><small>${quantity(inner.length, 'repeat')} inside it</small></summary>${list(lines)}</details>`
    : '';
}

/** What differs from `other` is marked. */
function copyAsHtml(report: DescribedReport, finding: WholeFinding, copy: DescribedCopy, other: DescribedCopy): string {
  const [whole, otherText] = [textOfCopy(report, copy), copy.formerText ?? textOfCopy(report, other)];
  const text = truncate(whole, COPY_TEXT);
  const isOpposite = copy.locus?.strand !== other.locus?.strand;
  const differences =
    whole === otherText ? [] : differencesOf(otherText, whole, lensOfCopy(report, finding, copy), isOpposite);
  let [code, done] = [/^\s*$/.test(copy.before) ? copy.before : '', 0];
  for (const { start, end } of differences.filter((span) => span.end <= text.length)) {
    code += `${escaped(text.slice(done, start))}<mark>${escaped(text.slice(start, end))}</mark>`;
    done = end;
  }
  code += escaped(text.slice(done)) + (text.length < whole.length ? '…' : '');
  const numbers = text
    .split('\n')
    .map((_, line) => copy.line + line + 1)
    .join('\n');
  return `<figure><figcaption>${captionOf(copy)}</figcaption><div class="code" tabindex="0"><pre class="numbers" aria-hidden="true">${numbers}</pre><pre>\n${code}</pre></div></figure>`;
}

function captionOf(copy: DescribedCopy): string {
  return `${escaped(copy.name)} <small>${escaped([placeOf(copy), ...notesOn(copy)].join(', '))}</small>`;
}

/** Folders and their files, each from the most repeated text down. */
function filesAsHtml(documents: DescribedDocument[]): string {
  const byFolder = new Map<string, DescribedDocument[]>();
  for (const document of documents) {
    const folder = document.name.slice(0, document.name.lastIndexOf('/') + 1);
    if (!byFolder.get(folder)?.push(document)) byFolder.set(folder, [document]);
  }
  const shareOf = ({ repeated, symbols }: Coverage): string =>
    `<meter low="1" optimum="0" value="${repeated}" max="${symbols}"></meter>`;
  const mostRepeated = <T extends Coverage>(all: T[]): T[] =>
    all.filter((it) => it.repeated > 0).sort((a, b) => b.repeated - a.repeated);
  return mostRepeated(Array.from(byFolder, ([name, files]) => ({ name, files, ...totalOf(files) })))
    .map((folder) => {
      const rows = mostRepeated(folder.files).map(
        (file) =>
          `<tr><td>${escaped(file.name.slice(folder.name.length))}</td><td>${shareOf(file)}${percentage(file.repeated, file.symbols)}</td></tr>`,
      );
      const size = `${percentage(folder.repeated, folder.symbols)} of ${quantity(folder.files.length, 'file')}`;
      return `<details class="folder"><summary>${shareOf(folder)}${escaped(folder.name || './')} <small>${size}</small></summary><table>${rows.join('')}</table></details>`;
    })
    .join('\n');
}

function list(items: string[]): string {
  return items.length > 0 ? `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>` : '';
}

function escaped(text: string): string {
  return withoutReordering(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
