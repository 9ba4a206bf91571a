import type { JSX } from 'preact';
import { formatNumber } from '../../display/quantity';
import { VisibleText } from '../visible-text';
import type { ShownRow } from './form';

export function HeaderRow(): JSX.Element {
  return (
    <div class="row head" role="row" aria-rowindex={1}>
      <span role="columnheader">Row</span>
      <span role="columnheader">Position</span>
      <span role="columnheader" class="place">
        Ln:Col
      </span>
      <span role="columnheader" title="The length of the prefix shared with the row above">
        LCP
      </span>
      <span role="columnheader" class="before" title="The symbol before the suffix: the Burrows-Wheeler transform">
        BWT
      </span>
      <span role="columnheader" class="suffix">
        Suffix
      </span>
    </div>
  );
}

/** The bar's scale is logarithmic, or one long repeat would flatten every other row. */
export function Cells({ row, longest }: { row: ShownRow | undefined; longest: number }): JSX.Element {
  if (!row) return <span role="gridcell" aria-label="Loading" />;
  const share = Math.min(1, Math.log1p(row.lcp) / Math.log1p(Math.max(1, longest)));
  return (
    <>
      <span role="rowheader" class="muted">
        {formatNumber(row.number)}
      </span>
      <span role="gridcell">{formatNumber(row.position)}</span>
      <span role="gridcell" class="place muted">
        {row.line === undefined ? '–' : `${row.line}:${row.column}`}
      </span>
      <span role="gridcell" class="lcp">
        {formatNumber(row.lcp)}
        <span class="bar">
          <span style={{ width: `${100 * share}%` }} />
        </span>
      </span>
      <span role="gridcell" class="before">
        {row.before === undefined ? (
          <span class="stand-in">{row.nothingBefore}</span>
        ) : (
          <VisibleText text={row.before} />
        )}
      </span>
      <span role="gridcell" class="suffix">
        <mark>
          <VisibleText text={row.shared} />
        </mark>
        <VisibleText text={row.rest} />
        <span class="stand-in">{row.ending}</span>
      </span>
    </>
  );
}
