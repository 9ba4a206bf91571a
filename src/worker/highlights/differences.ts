import type { Span } from '../../engine/results';
import { differencesOf } from '../../reports/differences';
import type { LiveReport } from '../../reports/live-report';
import type { Mirror } from '../../text/mirror';

/** Bounds the aligning that one look at a document takes. */
const MAX_COPIES = 40;

/** For each copy, from its start. Its text is the same for as long as it is not out of date. */
const known = new WeakMap<LiveReport, Map<number, Span[]>>();

/** Where the copies of a repeat that are `drawn` in a document differ from their reference. */
export function differencesIn(live: LiveReport, fingerprint: number, document: Mirror, drawn: Span[]): Span[] {
  const { repeats, copies, parts } = live.report;
  const row = live.repeatWith(fingerprint);
  const reference = repeats.reference[row];
  if (row < 0 || live.isOutdated(reference)) return [];
  if (!known.has(live)) known.set(live, new Map());
  const byCopy = known.get(live)!;
  const sourceOf = (copy: number): LiveReport['sources'][0] => live.sources[copies.document[copy]];
  const textOf = (copy: number): string => sourceOf(copy).mirror.text.slice(copies.start[copy], copies.end[copy]);
  const starts = new Set(drawn.map(({ start }) => start));

  return live
    .intactCopies(row)
    .filter(
      (copy) => copies.similarity[copy] < 1 && sourceOf(copy).mirror === document && starts.has(copies.start[copy]),
    )
    .slice(0, MAX_COPIES)
    .flatMap((copy) => {
      const lens = { ...parts[repeats.part[row]].lens, languageId: sourceOf(copy).languageId };
      if (!byCopy.has(copy))
        byCopy.set(
          copy,
          differencesOf(textOf(reference), textOf(copy), lens, copies.reverse[copy] !== copies.reverse[reference]),
        );
      return byCopy
        .get(copy)!
        .map(({ start, end }) => ({ start: copies.start[copy] + start, end: copies.start[copy] + end }));
    });
}
