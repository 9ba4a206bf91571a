import { lastAtMost } from '../arrays/binary-search';
import type { Repeat, Span } from '../core/results';
import { isSequence } from '../lenses/registry';
import type { ListedCopy, ListedDocument, ListedEntry, Listing, Order, Section } from '../reports/listing';
import type { Report } from '../reports/report';
import { placeIn } from './lines';
import type { Mirror } from './mirror';
import type { ListQuery, ReportSummary } from './protocol';
import { follow, type Revision } from './revision';
import type { SpanList } from './span-list';

export interface Source {
  uri: string;
  name: string;
  mirror: Mirror;
  /** The state of the mirror that the report's offsets are in. */
  revision: Revision;
}

/** How much of an entry's text the view gets. */
const VIEW_TEXT = 1200;

let lastStamp = 0;

/** A report whose copies move with the edits to its documents. */
export class LiveReport {
  /** Set for each copy whose text has been edited. */
  private readonly broken: Uint8Array;
  private brokenCount = 0;
  private edited = false;
  private stamp = ++lastStamp;
  private readonly orders = new Map<Order, Int32Array>();

  /** With `keepsBroken`, an edited copy stays listed as out of date, since no rebuild is coming to settle it. */
  constructor(
    readonly report: Report,
    readonly sources: Source[],
    private readonly keepsBroken: boolean,
  ) {
    this.broken = new Uint8Array(report.copies.start.length);
  }

  summary(query: ListQuery): ReportSummary {
    const [repeats, tandems] = [this.listed('repeats', query), this.listed('tandems', query)];
    return {
      stamp: this.stamp,
      parts: this.report.parts,
      documentCount: this.sources.length,
      symbols: this.report.coverage.reduce((sum, { symbols }) => sum + symbols, 0),
      repeated: this.report.coverage.reduce((sum, { repeated }) => sum + repeated, 0),
      repeats: repeats.length,
      tandems: tandems.length,
      ignored: query.ignored.filter((fingerprint) => this.entryWith(fingerprint) >= 0).length,
      edited: this.edited,
      outdatedCopies: this.brokenCount,
    };
  }

  documents(): ListedDocument[] {
    return this.sources.map(({ uri, name }, document) => ({ uri, name, ...this.report.coverage[document] }));
  }

  entries(section: Section, query: ListQuery, limit: number): ListedEntry[] {
    return this.listed(section, query)
      .slice(0, limit)
      .map((entry) => this.describe(entry, VIEW_TEXT));
  }

  copies(fingerprint: number, limit: number): ListedCopy[] {
    this.catchUp();
    return this.copiesOf(this.entryWith(fingerprint), this.keepsBroken, limit).map((copy) => this.describeCopy(copy));
  }

  /** The top repeats that have a copy in each range, one range for each document, with the copies there. */
  within(
    query: ListQuery,
    ranges: Span[],
    limit: number,
    copyLimit: number,
  ): { entry: ListedEntry; copies: ListedCopy[] }[] {
    const { start, end, document } = this.report.copies;
    const found = [];
    for (const entry of this.listed('repeats', query)) {
      if (found.length === limit) break;
      const all = this.copiesOf(entry, false);
      const inRanges = ranges.map((range, number) =>
        all.filter((copy) => document[copy] === number && end[copy] > range.start && start[copy] < range.end),
      );
      if (inRanges.some((copies) => copies.length === 0)) continue;
      const copies = inRanges.flatMap((copies) =>
        copies.filter((_, i) => i % Math.ceil(copies.length / copyLimit) === 0),
      );
      // A lone copy is shown with one that is out of sight.
      if (copies.length === 1) copies.splice(Number(all[0] === copies[0]), 0, all[Number(all[0] === copies[0])]);
      found.push({ entry: this.describe(entry, VIEW_TEXT), copies: copies.map((copy) => this.describeCopy(copy)) });
    }
    return found;
  }

  copyCount(fingerprint: number): number {
    this.catchUp();
    return this.copiesOf(this.entryWith(fingerprint), this.keepsBroken).length;
  }

  /** The text of a copy, with its indentation. */
  textOf({ document, start, end, column }: ListedCopy): string {
    const { text } = this.sources[document].mirror;
    return text.slice(/^\s*$/.test(text.slice(start - column, start)) ? start - column : start, end);
  }

  repeats(query: ListQuery, limit: number): Repeat[] {
    const { entries, parts, copies } = this.report;
    return this.listed('repeats', query)
      .slice(0, limit)
      .map((entry) => {
        const spans = this.copiesOf(entry, false).map((copy) => {
          const span: Span = { start: copies.start[copy], end: copies.end[copy] };
          if (this.keepsBroken) span.document = copies.document[copy];
          if (parts[entries.part[entry]].lens.bothStrands) span.strand = copies.reverse[copy] ? '-' : '+';
          return span;
        });
        return { length: entries.length[entry], count: spans.length, spans };
      });
  }

  /** The copies of an entry that lie in one document, or nothing if the entry is gone. */
  spansIn(mirror: Mirror, fingerprint: number): { spans: SpanList; length: number } | undefined {
    this.catchUp();
    const entry = this.entryWith(fingerprint);
    if (entry < 0 || !this.survives(entry)) return undefined;
    const { document, start, end } = this.report.copies;
    const here = this.copiesOf(entry, false).filter((copy) => this.sources[document[copy]].mirror === mirror);
    return {
      spans: { count: here.length, at: (i) => ({ start: start[here[i]], end: end[here[i]] }) },
      length: this.report.entries.length[entry],
    };
  }

  listing(query: ListQuery): Listing {
    const whole = (section: Section): Listing['repeats'] =>
      this.listed(section, query).flatMap((entry) => {
        const copies = this.copiesOf(entry, false).map((copy) => this.describeCopy(copy));
        if (copies.length < (section === 'repeats' ? 2 : 1)) return [];
        return { ...this.describe(entry, Infinity), count: copies.length, copies };
      });
    return {
      parts: this.report.parts,
      documents: this.documents(),
      repeats: whole('repeats'),
      tandems: whole('tandems'),
    };
  }

  /** Moves the copies through the edits that have been made since the last question. */
  catchUp(): void {
    const { document, start, end } = this.report.copies;
    this.sources.forEach((source, number) => {
      if (!source.revision.next) return;
      for (let copy = 0; copy < start.length; copy++) {
        if (document[copy] !== number || this.broken[copy]) continue;
        const span = follow({ start: start[copy], end: end[copy] }, source.revision);
        if (span) [start[copy], end[copy]] = [span.start, span.end];
        else this.brokenCount += this.broken[copy] = 1;
      }
      source.revision = source.mirror.revision;
      this.edited = true;
      this.stamp = ++lastStamp;
    });
  }

  private entryWith(fingerprint: number): number {
    return this.report.entries.fingerprint.indexOf(fingerprint);
  }

  private listed(section: Section, { order, ignored }: ListQuery): number[] {
    this.catchUp();
    const { period, fingerprint } = this.report.entries;
    const hidden = new Set(ignored);
    const listed: number[] = [];
    for (const entry of this.inOrder(order)) {
      const inSection = period[entry] > 0 === (section === 'tandems');
      if (inSection && !hidden.has(fingerprint[entry]) && this.survives(entry)) listed.push(entry);
    }
    return listed;
  }

  private inOrder(order: Order): Int32Array {
    if (!this.orders.has(order)) {
      const { length, period, firstCopy } = this.report.entries;
      const { document, start } = this.report.copies;
      const count = (entry: number): number => firstCopy[entry + 1] - firstCopy[entry];
      const rank = {
        saving: (entry: number) =>
          period[entry] > 0 ? count(entry) * (length[entry] - period[entry]) : (count(entry) - 1) * length[entry],
        length: (entry: number) => length[entry],
        copies: count,
        position: () => 0,
      }[order];
      const byPlace = (a: number, b: number): number => document[a] - document[b] || start[a] - start[b];
      const compare = (a: number, b: number): number =>
        rank(b) - rank(a) || (order === 'position' ? 0 : length[b] - length[a]) || byPlace(firstCopy[a], firstCopy[b]);
      this.orders.set(order, length.map((_, entry) => entry).sort(compare));
    }
    return this.orders.get(order)!;
  }

  private survives(entry: number): boolean {
    if (this.keepsBroken || this.brokenCount === 0) return true;
    const needed = this.report.entries.period[entry] > 0 ? 1 : 2;
    return this.copiesOf(entry, false, needed).length === needed;
  }

  private copiesOf(entry: number, withBroken: boolean, limit = Infinity): number[] {
    const { firstCopy } = this.report.entries;
    const copies: number[] = [];
    for (let copy = firstCopy[entry]; copy < firstCopy[entry + 1] && copies.length < limit; copy++) {
      if (withBroken || !this.broken[copy]) copies.push(copy);
    }
    return copies;
  }

  private describe(entry: number, textLength: number): ListedEntry {
    const { entries, parts } = this.report;
    const copies = this.copiesOf(entry, this.keepsBroken);
    const first = this.describeCopy(copies.find((copy) => !this.broken[copy]) ?? copies[0]);
    const { text } = this.sources[first.document].mirror;
    return {
      fingerprint: entries.fingerprint[entry],
      lens: parts[entries.part[entry]].lens.lens,
      length: entries.length[entry],
      count: copies.length,
      documentCount: new Set(copies.map((copy) => this.report.copies.document[copy])).size,
      period: entries.period[entry] || undefined,
      text: first.outdated ? '(out of date)' : text.slice(first.start, Math.min(first.end, first.start + textLength)),
      first,
    };
  }

  private describeCopy(copy: number): ListedCopy {
    const { copies, entries, parts, recordNames } = this.report;
    const document = copies.document[copy];
    const { uri, name, mirror } = this.sources[document];
    const [start, end] = [copies.start[copy], copies.end[copy]].map((offset) => Math.min(offset, mirror.text.length));
    const listed: ListedCopy = {
      document,
      uri,
      name,
      start,
      end,
      outdated: this.broken[copy] === 1,
      ...placeIn(mirror, start, end),
    };

    const entry = lastAtMost(entries.firstCopy, copy);
    if (isSequence(parts[entries.part[entry]].lens.lens)) {
      const record = recordNames[copies.record[copy]] || name;
      const base = copies.base[copy];
      listed.locus = {
        record,
        from: base + 1,
        to: base + entries.length[entry],
        strand: copies.reverse[copy] ? '-' : '+',
      };
    }
    return listed;
  }
}
