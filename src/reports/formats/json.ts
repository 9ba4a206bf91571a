import { LENSES } from '../../domains/registry';
import { type DescribedCopy, type DescribedReport, sideSectionsOf, type WholeRepeat } from '../described';
import { HEADINGS } from '../sections';

/** Raise the version when a field is removed or changes its meaning. */
const VERSION = 1;

export function json(described: DescribedReport): string {
  const { parts, documents, repeats } = described;
  const report = {
    format: 'repeat-lens',
    version: VERSION,
    lenses: parts.map(({ lens, ...settings }) => ({ ...lens, ...settings })),
    documents,
    repeats: repeats.map(rowAsJson),
    tandemRepeats: [],
    ...Object.fromEntries(
      sideSectionsOf(described).map(([section, rows]) => [HEADINGS[section].field, rows.map(rowAsJson)]),
    ),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

function rowAsJson({
  title,
  lens,
  length,
  count,
  omitted,
  similarity,
  period,
  text,
  fields,
  copies,
  inner,
}: WholeRepeat): object {
  const { unit } = LENSES[lens];
  return {
    title,
    lens,
    unit,
    length,
    count,
    omitted: omitted || undefined,
    similarity,
    period,
    ...fields,
    text,
    spans: copies.map(spanAsJson),
    inner: inner?.map(rowAsJson),
  };
}

export function spanAsJson(copy: DescribedCopy): object {
  const { document, start, end, line, column, endLine, endColumn, length, similarity, locus } = copy;
  const place = { line: line + 1, column: column + 1, endLine: endLine + 1, endColumn: endColumn + 1 };
  return { document, start, end, ...place, length, similarity, ...locus };
}
