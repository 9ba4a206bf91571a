import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber, plural, quantity } from '../../display/quantity';
import type { Span } from '../../engine/results';
import type { DocumentMap, Link } from '../../worker/panels/map-protocol';
import { Caption, HorizontalAxis, LogScale } from './axes';
import { cycle, LEFT, logHeight, MARGINS, offsetAt, onKeys, pixelOf, skyline, stretchBetween } from './geometry';
import { LinkPath } from './link-path';
import { useDrag } from './use-drag';

/** Each track's height and the y of its baseline, in pixels. */
const ARCS = { height: 150, base: 172 };
const PROFILE = { height: 90, base: 300 };
const HITS = { height: 20, base: 350 };

/** The least height of an arc and of a highlight's bar, in pixels, so that the smallest stay visible. */
const MIN_ARC_RISE = 8;
const MIN_HIT_HEIGHT = 6;
/** An arc's height grows with its width to this power. It is below 1, so that short arcs are not flat. */
const ARC_RISE_EXPONENT = 0.6;
/** An arc is as thick as its copy is wide, within these bounds in pixels, so that it is visible but hides little. */
const ARC_THICKNESS = { min: 1.5, max: 14 };
/** How many pixels an arrow key moves the pointer. With Shift it moves one. */
const KEY_STEP = 10;
/** At the picture's edge, an arrow key pans by this many of its steps. */
const PAN_STEPS = 5;

interface Props {
  map: DocumentMap;
  explain: (text: string) => void;
  goTo: (span: Span, fingerprint: number | null) => void;
  zoom: (range: Span) => void;
}

/** The arcs, the profile and the highlight, over one axis. */
export function AlongDocument({ map, explain, goTo, zoom }: Props): JSX.Element {
  const { axis, links, profile, hits, unit } = map;
  const width = profile.length;
  const [pointed, setPointed] = useState({ x: NaN, link: NaN });
  const x = Number.isNaN(pointed.x) ? width / 2 : pointed.x;
  const middle = ({ start, end }: Span): number => pixelOf(axis, width, (start + end) / 2);

  const point = (to: number, link = NaN): void => {
    const column = Math.max(0, Math.min(width - 1, Math.floor(to)));
    setPointed({ x: column, link });
    const repeat =
      profile[column] > 0 ? `the longest repeat here is ${quantity(profile[column], unit)}` : 'nothing repeats here';
    const found = hits?.[column] ? `, and ${quantity(hits[column], 'highlight')}` : '';
    explain(links[link]?.explanation ?? `At ${axis.unit} ${formatNumber(axis.values[column])}, ${repeat}${found}.`);
  };
  const open = (at: number, link: Link | undefined): void => {
    const offset = offsetAt(axis, width, at);
    if (!link) return goTo({ start: offset, end: offset }, null);
    goTo(Math.abs(middle(link.a) - at) <= Math.abs(middle(link.b) - at) ? link.a : link.b, link.fingerprint);
  };
  const zoomTo = (a: number, b: number): void => zoom(stretchBetween(axis, width, a, b));
  const move = (pixels: number): void =>
    x + pixels < 0 || x + pixels >= width ? zoomTo(PAN_STEPS * pixels, width + PAN_STEPS * pixels) : point(x + pixels);
  const pointAtLink = (step: 1 | -1): void => {
    const link = cycle(pointed.link, step, links.length);
    if (links[link]) point(middle(links[link].a), link);
  };
  const { box, handlers } = useDrag(0, {
    hover: (at, link) => point(at.x, link),
    click: (at, link) => open(at.x, links[link]),
    drag: (from, to) => zoomTo(from.x, to.x),
  });
  const zoomIn = (): void => zoomTo(x / 2, (x + width) / 2);
  const keys = onKeys({
    ArrowLeft: (event) => move(event.shiftKey ? -1 : -KEY_STEP),
    ArrowRight: (event) => move(event.shiftKey ? 1 : KEY_STEP),
    ArrowDown: () => pointAtLink(1),
    ArrowUp: () => pointAtLink(-1),
    Enter: () => open(x, links[pointed.link]),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => zoomTo(-x, 2 * width - x),
  });

  const longest = Math.max(...profile);
  const densest = Math.max(...(hits ?? [0]));
  return (
    <svg
      class="along"
      width={width + MARGINS}
      height={HITS.base + 40}
      role="application"
      tabindex={0}
      aria-label="Repeats along the document. Left and Right move, Up and Down go through the arcs, Enter goes there, plus and minus zoom."
      onKeyDown={keys}
      {...handlers}
    >
      <g transform={`translate(${LEFT} 0)`}>
        <Caption y={12}>
          {links.length === 0
            ? `No repeats of ${formatNumber(map.minLength)} or more ${plural(unit)} here`
            : `Copies of the top repeats${links.some(({ reverse }) => reverse) ? ' (dashed: opposite strands)' : ''}`}
        </Caption>
        <svg width={width} height={ARCS.base + 4}>
          {links.map((link, i) => {
            const [a, b] = [middle(link.a), middle(link.b)];
            const rise = Math.max(MIN_ARC_RISE, ARCS.height * Math.min(1, (b - a) / width) ** ARC_RISE_EXPONENT);
            const thickness = Math.max(
              ARC_THICKNESS.min,
              Math.min(
                ARC_THICKNESS.max,
                rise / 2,
                pixelOf(axis, width, link.a.end) - pixelOf(axis, width, link.a.start),
              ),
            );
            const d = `M${a} ${ARCS.base}A${(b - a) / 2} ${rise} 0 0 1 ${b} ${ARCS.base}`;
            const active = link.fingerprint === links[pointed.link]?.fingerprint;
            return <LinkPath d={d} index={i} width={thickness} reverse={link.reverse} active={active} />;
          })}
        </svg>
        <path class="rule" d={`M0 ${ARCS.base}H${width}`} />

        <Caption y={PROFILE.base - PROFILE.height - 12}>{`Longest repeat at each place, in ${plural(unit)}`}</Caption>
        <g transform={`translate(0 ${PROFILE.base})`}>
          <LogScale most={longest} width={width} height={PROFILE.height} />
          <path class="area" d={skyline(profile.map((length) => logHeight(length, longest, PROFILE.height)))} />
        </g>

        <Caption y={HITS.base - HITS.height - 8}>
          {hits
            ? `The current highlight: ${formatNumber(hits.reduce((a, b) => a + b))} here`
            : 'Nothing is highlighted'}
        </Caption>
        <path
          class="hits"
          transform={`translate(0 ${HITS.base})`}
          d={skyline(
            (hits ?? []).map((count) => count && MIN_HIT_HEIGHT + ((HITS.height - MIN_HIT_HEIGHT) * count) / densest),
          )}
        />
        <HorizontalAxis axis={axis} y={HITS.base} />

        {!Number.isNaN(pointed.x) && <path class="pointer" d={`M${x + 0.5} 20V${HITS.base}`} />}
        {box && (
          <rect
            class="box"
            x={Math.min(box[0].x, box[1].x)}
            y={20}
            width={Math.abs(box[0].x - box[1].x)}
            height={HITS.base - 20}
          />
        )}
      </g>
    </svg>
  );
}
