import { lastAtMost } from '../../arrays/binary-search';
import { preview } from '../../display/user-text';
import { REPEATS } from '../../domains/finding';
import type { Span } from '../../engine/results';
import { describeCopy } from '../../reports/describe-copy';
import { describeFinding } from '../../reports/describe-report';
import type { DescribedCopy, DescribedFinding, ListQuery } from '../../reports/described';
import type { LiveReport } from '../../reports/live-report';
import { placeOf } from '../../reports/wording';
import { firstStartingFrom, type SpanList } from '../highlights/span-list';
import { axisOf, columnStart } from './map-axis';
import type { DocumentMap, DotPlot, Link, MapRequest } from './map-protocol';

/** The most repeats that get arcs. More would hide one another. */
const ARC_REPEATS = 30;
const ARC_COPIES = 500;
const ARCS_PER_REPEAT = 12;
const DOT_REPEATS = 600;
const DOT_COPIES = 6;
const DOT_COLUMNS = 480;
/** How many characters of a finding's title a link's explanation shows. */
const TITLE_WIDTH = 60;

export function documentMap(
  live: LiveReport,
  query: ListQuery,
  { columns, range }: MapRequest,
  highlight?: SpanList,
): DocumentMap {
  const { profile, parts } = live.report;
  const { offsets, lengths, histogram } = profile!;
  const axis = axisOf(live, 0, range, columns);
  const bounds = Array.from({ length: columns + 1 }, (_, column) => columnStart(axis, columns, column));
  const perColumn = (measure: (start: number, end: number) => number): number[] =>
    bounds.slice(1).map((end, i) => measure(bounds[i], end));

  const links = repeatsWithin(live, query, [axis], ARC_REPEATS, ARC_COPIES).flatMap(({ repeat, copies }) => {
    // Arcs join an evenly spaced sample of the copies, so that one frequent phrase does not fill the picture.
    const step = Math.ceil((copies.length - 1) / ARCS_PER_REPEAT);
    const sample = copies.filter((_, i) => i % step === 0);
    return sample.slice(1).map((copy, i) => linkOf(repeat, sample[i], copy));
  });
  return {
    axis,
    unit: parts[0].unit,
    minLength: parts[0].minLength,
    profile: perColumn((start, end) => {
      const first = Math.max(0, lastAtMost(offsets, start));
      return lengths
        .subarray(first, lastAtMost(offsets, Math.max(start, end - 1)) + 1)
        .reduce((a, b) => Math.max(a, b), 0);
    }),
    hits:
      highlight && perColumn((start, end) => firstStartingFrom(highlight, end) - firstStartingFrom(highlight, start)),
    links,
    histogram,
    updating: live.edited,
  };
}

export function dotPlot(live: LiveReport, query: ListQuery, request: MapRequest): DotPlot | undefined {
  if (live.documents.length !== 2) return undefined;
  const [x, y] = [request.x, request.y].map((range, document) =>
    axisOf(live, document, range, Math.min(request.columns, DOT_COLUMNS)),
  );
  const links = repeatsWithin(live, query, [x, y], DOT_REPEATS, DOT_COPIES).flatMap(({ repeat, copies }) => {
    const [across, down] = [0, 1].map((document) => copies.filter((copy) => copy.document === document));
    return across.flatMap((a) => down.map((b) => linkOf(repeat, a, b)));
  });
  return { x, y, links };
}

/** The top repeats that have a copy in each range, one range for each document, with a sample of the copies there. */
function repeatsWithin(
  live: LiveReport,
  query: ListQuery,
  ranges: Span[],
  limit: number,
  copyLimit: number,
): { repeat: DescribedFinding; copies: DescribedCopy[] }[] {
  const { start, end, document } = live.report.copies;
  const found = [];
  for (const repeat of live.listed(REPEATS, query)) {
    if (found.length === limit) break;
    const all = live.intactCopies(repeat);
    const inRanges = ranges.map((range, number) =>
      all.filter((copy) => document[copy] === number && end[copy] > range.start && start[copy] < range.end),
    );
    if (inRanges.some((copies) => copies.length === 0)) continue;
    const sample = inRanges.flatMap((copies) =>
      copies.filter((_, i) => i % Math.ceil(copies.length / copyLimit) === 0),
    );
    // An arc needs two ends, so the only copy in range is joined to one outside it.
    const copies = sample.length > 1 ? sample : [all[0], sample[0] === all[0] ? all[1] : sample[0]];
    found.push({ repeat: describeFinding(live, repeat), copies: copies.map((copy) => describeCopy(live, copy)) });
  }
  return found;
}

function linkOf(repeat: DescribedFinding, a: DescribedCopy, b: DescribedCopy): Link {
  const span = ({ start, end }: DescribedCopy): Span => ({ start, end });
  return {
    a: span(a),
    b: span(b),
    reverse: a.locus?.strand !== b.locus?.strand,
    fingerprint: repeat.fingerprint,
    explanation: `${placeOf(a)} and ${placeOf(b).replace(/^Line/, 'line')}. ${repeat.size}: ${preview(repeat.title, TITLE_WIDTH)}`,
  };
}
