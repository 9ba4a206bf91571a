import type { DescribedCopy, DescribedReport, WholeFinding } from '../described';

/** Raise the version when a field is removed or changes its meaning. */
const VERSION = 1;

export function json({ parts, documents, skipped, repeats, sections }: DescribedReport): string {
  const report = {
    format: 'repeat-lens',
    version: VERSION,
    lenses: parts.map(({ lens, minLength, similarity }) => ({ ...lens, minLength, similarity })),
    documents,
    skipped,
    repeats: repeats.map(findingAsJson),
    tandemRepeats: [],
    ...Object.fromEntries(sections.map(({ field, findings }) => [field!, findings.map(findingAsJson)])),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

function findingAsJson(finding: WholeFinding): object {
  const { title, lens, unit, length, count, omitted, similarity, period, text, exported, copies, inner } = finding;
  return {
    title,
    lens: lens.lens,
    unit,
    length,
    count,
    omitted: omitted || undefined,
    similarity,
    period,
    ...exported,
    text,
    spans: copies.map(spanAsJson),
    inner: inner?.map(findingAsJson),
  };
}

export function spanAsJson(copy: DescribedCopy): object {
  const { document, start, end, line, column, endLine, endColumn, length, similarity, changed, locus } = copy;
  const place = { line: line + 1, column: column + 1, endLine: endLine + 1, endColumn: endColumn + 1 };
  return { document, start, end, ...place, length, similarity, changed, ...locus };
}
