import { lastAtMost } from '../../arrays/binary-search';
import type { Span } from '../../engine/results';
import type { LiveReport } from '../../reports/live-report';
import { lineStartsOf } from '../../text/lines';
import { type Layout, offsetAlong, shareAt } from './map-layout';
import type { Axis } from './map-protocol';

const COLUMNS_PER_TICK = 90;
/** A tick closer than this to the previous one is dropped, so that their labels do not collide. */
const MIN_TICK_GAP = COLUMNS_PER_TICK / 2;

/** Beside a gap, this many usual distances between landmarks stay. A gap has at least so many characters. */
const [MARGIN_WIDTHS, MIN_GAP] = [2, 200];

/** Converts between offsets and what an axis counts, from 1. */
interface Scale {
  unit: Axis['unit'];
  valueAt(offset: number): number;
  offsetOf(value: number): number;
}

export function axisOf(live: LiveReport, document: number, range: Span | undefined, columns: number): Axis {
  const { name, uri, mirror } = live.documents[document];
  const { length } = mirror.text;
  const end = Math.max(1, Math.min(range?.end ?? length, length));
  // A sequence file may start with pages of annotations, which hold no repeat.
  const start = Math.min(Math.max(range?.start ?? 0, live.report.landmarks[document]?.offsets[0] ?? 0), end - 1);
  const scale = scaleOf(live, document, { start, end });
  const layout = { start, end, gaps: gapsBetween(live.report.landmarks[document]?.offsets) };

  const [first, last] = [scale.valueAt(start), scale.valueAt(end - 1)];
  const step = roundStep(((last - first) * COLUMNS_PER_TICK) / columns);
  const ticks: Axis['ticks'] = [];
  for (let multiple = Math.floor(first / step) * step; multiple <= last; multiple += step) {
    const value = Math.max(1, multiple);
    const offset = scale.offsetOf(value);
    const crowded =
      ticks.length > 0 &&
      (shareAt(layout, offset) - shareAt(layout, ticks[ticks.length - 1].offset)) * columns < MIN_TICK_GAP;
    if (offset >= start && !crowded) ticks.push({ offset, value });
  }
  const values = Array.from({ length: columns }, (_, column) => scale.valueAt(columnStart(layout, columns, column)));
  return { name, uri, length, ...layout, unit: scale.unit, ticks, values };
}

export function columnStart(layout: Layout, columns: number, column: number): number {
  return Math.floor(offsetAlong(layout, column, columns));
}

/** Where two landmarks lie much further apart than usual, all but the text that may hold their bases is annotation. */
function gapsBetween(landmarks: Int32Array = new Int32Array(0)): Span[] {
  const widths = landmarks.subarray(1).map((offset, i) => offset - landmarks[i]);
  const margin = MARGIN_WIDTHS * widths.toSorted()[widths.length >> 1];
  return Array.from(widths).flatMap((width, i) =>
    width > 2 * margin + MIN_GAP ? { start: landmarks[i] + margin, end: landmarks[i + 1] - margin } : [],
  );
}

function scaleOf({ report, documents }: LiveReport, document: number, { start, end }: Span): Scale {
  const landmarks = report.landmarks[document];
  if (landmarks) {
    const { offsets, spacing } = landmarks;
    const width = (i: number): number => ((offsets[i + 1] ?? offsets[i] + spacing) - offsets[i]) / spacing;
    return {
      unit: report.parts[0].unit as Axis['unit'],
      valueAt(offset): number {
        const i = lastAtMost(offsets, offset);
        return i < 0
          ? 1
          : Math.min(report.coverage[document].symbols, 1 + i * spacing + Math.floor((offset - offsets[i]) / width(i)));
      },
      offsetOf(value): number {
        const i = Math.min(offsets.length - 1, Math.floor((value - 1) / spacing));
        return offsets[i] + (value - 1 - i * spacing) * width(i);
      },
    };
  }
  const lines = lineStartsOf(documents[document].mirror);
  if (lastAtMost(lines, start) === lastAtMost(lines, end - 1)) {
    return { unit: 'character', valueAt: (offset) => offset + 1, offsetOf: (value) => value - 1 };
  }
  return { unit: 'line', valueAt: (offset) => lastAtMost(lines, offset) + 1, offsetOf: (value) => lines[value - 1] };
}

/** The least of 1, 2, 5, 10, 20, 50 and so on that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
