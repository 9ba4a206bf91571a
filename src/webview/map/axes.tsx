import type { JSX } from 'preact';
import { formatNumber, plural } from '../../display/quantity';
import type { Axis } from '../../worker/panels/map-protocol';
import { visibleName } from '../visible-text';
import { LEFT, logHeight, pixelOf } from './geometry';

/** Grid lines must be more than this many pixels apart, so that their labels do not overlap. */
const MIN_GRID_GAP = 13;

export function axisTitle({ unit, name }: Axis): string {
  return `${plural(unit)} of ${visibleName(name)}`;
}

export function HorizontalAxis({ axis, y }: { axis: Axis; y: number }): JSX.Element {
  const width = axis.values.length;
  return (
    <g transform={`translate(0 ${y})`} text-anchor="middle">
      <path
        class="rule"
        d={`M0 0H${width}${axis.ticks.map(({ offset }) => `M${pixelOf(axis, width, offset)} 0v4`).join('')}`}
      />
      {axis.ticks.map(({ offset, value }) => (
        <text x={pixelOf(axis, width, offset)} y={16}>
          {formatNumber(value)}
        </text>
      ))}
      <text x={width / 2} y={32}>
        {axisTitle(axis)}
      </text>
    </g>
  );
}

/** Grid lines at the powers of ten, for a chart whose baseline is y = 0. */
export function LogScale({ most, width, height }: { most: number; width: number; height: number }): JSX.Element {
  const powers = Array.from({ length: Math.ceil(Math.log10(Math.max(1, most))) }, (_, i) => 10 ** i);
  let above = Infinity;
  const values = [most, ...powers.reverse()].filter((value) => {
    const y = logHeight(value, most, height);
    return value > 0 && above - y > MIN_GRID_GAP && ((above = y), true);
  });
  return (
    <g>
      {values.map((value) => (
        <GridLine y={-logHeight(value, most, height)} to={width} value={value} />
      ))}
    </g>
  );
}

export function Caption({ y, children }: { y: number; children: string }): JSX.Element {
  return (
    <text class="caption" x={-LEFT} y={y}>
      {children}
    </text>
  );
}

/** A horizontal grid line, with its value to the left of the plot. */
export function GridLine({
  y,
  from = 0,
  to,
  value,
}: {
  y: number;
  from?: number;
  to: number;
  value: number;
}): JSX.Element {
  return (
    <g transform={`translate(0 ${y})`}>
      <path class="grid-line" d={`M${from} 0H${to}`} />
      <text x={-6} y={4} text-anchor="end">
        {formatNumber(value)}
      </text>
    </g>
  );
}
