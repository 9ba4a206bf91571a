import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber } from '../../display/quantity';
import type { Span } from '../../engine/results';
import type { Axis, DotPlot as Plot } from '../../worker/panels/map-protocol';
import { axisTitle, Caption, GridLine, HorizontalAxis } from './axes';
import { cycle, LEFT, MARGINS, offsetAt, onKeys, pixelOf, stretchBetween } from './geometry';
import { LinkPath } from './link-path';
import { type Point, useDrag } from './use-drag';

const TOP = 42;

interface Props {
  plot: Plot;
  explain: (text: string) => void;
  goTo: (first: Span, second: Span) => void;
  zoom: (x: Span, y: Span) => void;
}

/** One document against the other. A shared passage is a diagonal, which rises if it is on the opposite strand. */
export function DotPlot({ plot: { x, y, links }, explain, goTo, zoom }: Props): JSX.Element {
  const size = x.values.length;
  const [pointed, setPointed] = useState(NaN);
  const valueAt = (axis: Axis, pixel: number): string =>
    `${axis.unit} ${formatNumber(axis.values[Math.max(0, Math.min(size - 1, Math.floor(pixel)))])}`;
  const cursorAt = (axis: Axis, pixel: number): Span => ({
    start: offsetAt(axis, size, pixel),
    end: offsetAt(axis, size, pixel),
  });
  const zoomTo = (a: Point, b: Point): void =>
    zoom(stretchBetween(x, size, a.x, b.x), stretchBetween(y, size, a.y, b.y));

  const point = (link: number, otherwise: string): void => {
    setPointed(link);
    explain(links[link]?.explanation ?? otherwise);
  };
  const { box, handlers } = useDrag(TOP, {
    hover: (at, link) => point(link, `At ${valueAt(x, at.x)} across and ${valueAt(y, at.y)} down.`),
    click: (at, link) => goTo(links[link]?.a ?? cursorAt(x, at.x), links[link]?.b ?? cursorAt(y, at.y)),
    drag: zoomTo,
  });
  const scale = (factor: number): void => {
    const link = links[pointed];
    const centre = link
      ? { x: pixelOf(x, size, link.a.start), y: pixelOf(y, size, link.b.start) }
      : { x: size / 2, y: size / 2 };
    const half = size / 2 / factor;
    zoomTo({ x: centre.x - half, y: centre.y - half }, { x: centre.x + half, y: centre.y + half });
  };
  const step = (direction: 1 | -1) => (): void =>
    point(cycle(pointed, direction, links.length), 'No passage is shared here.');
  const keys = onKeys({
    ArrowDown: step(1),
    ArrowUp: step(-1),
    Enter: () => links[pointed] && goTo(links[pointed].a, links[pointed].b),
    '+': () => scale(2),
    '=': () => scale(2),
    '-': () => scale(1 / 2),
  });

  return (
    <svg
      class="dot-plot"
      width={size + MARGINS}
      height={TOP + size + 40}
      role="application"
      tabindex={0}
      aria-label="Dot plot of the two documents. Up and Down go through the shared passages, Enter goes there, plus and minus zoom."
      onKeyDown={keys}
      {...handlers}
    >
      <g transform={`translate(${LEFT} ${TOP})`}>
        <Caption
          y={12 - TOP}
        >{`Shared passages${links.some(({ reverse }) => reverse) ? ' (rising: opposite strands)' : ''}`}</Caption>
        <text x={-LEFT} y={-12}>
          ↓ {axisTitle(y)}
        </text>
        <rect class="rule" width={size} height={size} />
        {y.ticks.map(({ offset, value }) => (
          <GridLine y={pixelOf(y, size, offset)} from={-4} to={size} value={value} />
        ))}
        <svg width={size} height={size}>
          {links.map(({ a, b, reverse }, i) => {
            const [from, to] = (reverse ? [b.end, b.start] : [b.start, b.end]).map((offset) =>
              pixelOf(y, size, offset),
            );
            const d = `M${pixelOf(x, size, a.start)} ${from}L${pixelOf(x, size, a.end)} ${to}`;
            return <LinkPath d={d} index={i} width={3} reverse={reverse} active={i === pointed} dot />;
          })}
        </svg>
        <HorizontalAxis axis={x} y={size} />
        {box && <path class="box" d={`M${box[0].x} ${box[0].y}H${box[1].x}V${box[1].y}H${box[0].x}Z`} />}
      </g>
    </svg>
  );
}
