import type { Span } from '../../engine/results';
import { differencesOf } from '../../reports/differences';
import type { LiveReport, TrackedDocument } from '../../reports/live-report';
import type { Mirror } from '../../text/mirror';

/** The most copies that one highlight request aligns with their reference, which bounds its time. */
const MAX_COPIES = 40;

/** Caches each copy's differences, relative to its start. They stay valid until the copy is edited. */
const known = new WeakMap<LiveReport, Map<number, Span[]>>();

/** Where the copies of a repeat that are `drawn` in a document differ from their reference. */
export function differencesIn(live: LiveReport, fingerprint: number, document: Mirror, drawn: Span[]): Span[] {
  const { findings, copies, parts } = live.report;
  const finding = live.findingWith(fingerprint);
  const reference = findings.reference[finding];
  if (finding < 0 || live.isOutdated(reference)) return [];
  if (!known.has(live)) known.set(live, new Map());
  const byCopy = known.get(live)!;
  const documentOf = (copy: number): TrackedDocument => live.documents[copies.document[copy]];
  const textOf = (copy: number): string => documentOf(copy).mirror.text.slice(copies.start[copy], copies.end[copy]);
  const starts = new Set(drawn.map(({ start }) => start));

  return live
    .intactCopies(finding)
    .filter(
      (copy) => copies.similarity[copy] < 1 && documentOf(copy).mirror === document && starts.has(copies.start[copy]),
    )
    .slice(0, MAX_COPIES)
    .flatMap((copy) => {
      const lens = { ...parts[findings.part[finding]].lens, languageId: documentOf(copy).languageId };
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
