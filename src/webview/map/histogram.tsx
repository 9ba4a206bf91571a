import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber, plural, quantity } from '../../display/quantity';
import type { DocumentMap } from '../../worker/panels/map-protocol';
import { Caption, LogScale } from './axes';
import { LEFT, logHeight, MARGINS, cycle, onKeys } from './geometry';

const HEIGHT = 80;
const BASE = 120;
const LABEL_ROOM = 44;
/** In pixels. It keeps a few bars from stretching across the whole picture. */
const MAX_BAR_WIDTH = 40;

interface Props {
  map: DocumentMap;
  explain: (text: string) => void;
  setMinLength: (length: number) => void;
}

/** Repeats by length. The peak of short repeats is due to chance, so a good minimum length lies just past it. */
export function Histogram({ map: { histogram, profile, unit, minLength }, explain, setMinLength }: Props): JSX.Element {
  const [pointed, setPointed] = useState(NaN);
  const width = profile.length;
  const barWidth = Math.min(MAX_BAR_WIDTH, width / Math.max(1, histogram.length));
  const most = Math.max(0, ...histogram.map(({ count }) => count));
  const below = histogram.filter(({ to }) => to < minLength).length;
  const labelStep = Math.ceil(LABEL_ROOM / barWidth);
  const onLeft = below * barWidth > width / 2;

  const point = (bar: number): void => {
    if (!histogram[bar]) return;
    const { from, to, count } = histogram[bar];
    setPointed(bar);
    const lengths = from === to ? quantity(from, unit) : `${formatNumber(from)} to ${quantity(to, unit)}`;
    explain(
      `${quantity(count, 'repeated passage')} of ${lengths}. Click or press Enter to list repeats from ${formatNumber(from)} up.`,
    );
  };
  const keys = onKeys({
    ArrowLeft: () => point(cycle(pointed, -1, histogram.length)),
    ArrowRight: () => point(cycle(pointed, 1, histogram.length)),
    Enter: () => histogram[pointed] && setMinLength(histogram[pointed].from),
  });

  return (
    <svg
      class="histogram"
      width={width + MARGINS}
      height={BASE + 40}
      role="application"
      tabindex={0}
      aria-label="Repeats by length. Left and Right move, and Enter sets the minimum length."
      onKeyDown={keys}
    >
      <g transform={`translate(${LEFT} ${BASE})`} text-anchor="middle">
        <Caption y={12 - BASE}>Repeated passages by length</Caption>
        <LogScale most={most} width={width} height={HEIGHT} />
        {histogram.map(({ from, count }, bar) => {
          const height = logHeight(count, most, HEIGHT);
          return (
            <g
              transform={`translate(${bar * barWidth} 0)`}
              onPointerEnter={() => point(bar)}
              onClick={() => setMinLength(from)}
            >
              <rect class="column" y={-HEIGHT} width={barWidth} height={HEIGHT} />
              <rect
                class={`area${bar < below ? ' faint' : ''}${bar === pointed ? ' active' : ''}`}
                x={0.5}
                y={-height}
                width={barWidth - 1}
                height={height}
              />
              {bar % labelStep === 0 && (
                <text x={barWidth / 2} y={16}>
                  {formatNumber(from)}
                </text>
              )}
            </g>
          );
        })}
        <path class="rule" d={`M0 0H${width}M${below * barWidth} 0V${-HEIGHT - 16}`} />
        <text x={below * barWidth + (onLeft ? -4 : 4)} y={-HEIGHT - 7} text-anchor={onLeft ? 'end' : 'start'}>
          minimum length: {formatNumber(minLength)}
        </text>
        <text x={width / 2} y={32}>
          length in {plural(unit)}
        </text>
      </g>
    </svg>
  );
}
