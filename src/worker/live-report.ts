import type { Order, Section } from '../reports/listing';
import { ranked } from '../reports/ranking';
import type { Report } from '../reports/report';
import type { Mirror } from './mirror';
import type { ListQuery } from './protocol';
import { follow, KEPT_EDITS, type Revision, shorten } from './revision';
import type { SpanList } from './span-list';

export interface Source {
  uri: string;
  name: string;
  mirror: Mirror;
  /** The state of the mirror that the report's offsets are in. */
  revision: Revision;
}

let lastStamp = 0;

/** A report whose copies move with the edits to its documents. Entries and copies are known by their numbers. */
export class LiveReport {
  /** Changes whenever anything in the report does. */
  stamp = ++lastStamp;
  edited = false;
  outdatedCount = 0;
  /** The names of the documents that were read in the wrong encoding. */
  readonly misdecoded: string[];
  /** Set for each copy whose text has been edited. */
  private readonly outdated: Uint8Array;
  private readonly orders = new Map<Order, Int32Array>();

  /** A report `acrossFiles` is not rebuilt after an edit, so it goes on listing its outdated copies. */
  constructor(
    readonly report: Report,
    readonly sources: Source[],
    readonly acrossFiles: boolean,
  ) {
    this.misdecoded = sources.filter(({ mirror }) => mirror.misdecoded).map(({ name }) => name);
    this.outdated = new Uint8Array(report.copies.start.length);
  }

  /** Moves the copies through the edits that have been made since the last call. Call it before any question. */
  catchUp(): this {
    const { document, start, end } = this.report.copies;
    this.sources.forEach((source, number) => {
      if (!source.revision.next) return;
      for (let copy = 0; copy < start.length; copy++) {
        if (document[copy] !== number || this.outdated[copy]) continue;
        const span = follow({ start: start[copy], end: end[copy] }, source.revision);
        if (span) [start[copy], end[copy]] = [span.start, span.end];
        else this.outdatedCount += this.outdated[copy] = 1;
      }
      source.revision = source.mirror.revision;
      this.edited = true;
      this.stamp = ++lastStamp;
    });
    return this;
  }

  /** Call it after each edit. Moving every copy is slow, so it waits for a question unless many edits have piled up. */
  afterEdit(document: Mirror): void {
    if (this.sources.some(({ mirror, revision }) => mirror === document && shorten(revision) > KEPT_EDITS)) {
      this.catchUp();
    }
  }

  /** The number of the entry with this fingerprint, or -1. */
  entryWith(fingerprint: number): number {
    return this.report.entries.fingerprint.indexOf(fingerprint);
  }

  listed(section: Section, { order, ignored }: ListQuery): number[] {
    if (!this.orders.has(order)) this.orders.set(order, ranked(this.report, order));
    const { period, fingerprint } = this.report.entries;
    const hidden = new Set(ignored);
    const listed: number[] = [];
    for (const entry of this.orders.get(order)!) {
      const inSection = period[entry] > 0 === (section === 'tandems');
      if (inSection && !hidden.has(fingerprint[entry]) && this.survives(entry)) listed.push(entry);
    }
    return listed;
  }

  isOutdated(copy: number): boolean {
    return this.outdated[copy] === 1;
  }

  /** The copies whose text is still there. */
  intactCopies(entry: number, limit = Infinity): number[] {
    return this.copiesOf(entry, false, limit);
  }

  /** The copies that the view shows. */
  listedCopies(entry: number, limit = Infinity): number[] {
    return this.copiesOf(entry, this.acrossFiles, limit);
  }

  /** The copies of an entry that lie in one document, or nothing if the entry is gone. */
  spansIn(mirror: Mirror, fingerprint: number): { spans: SpanList; length: number } | undefined {
    const entry = this.entryWith(fingerprint);
    if (entry < 0 || !this.survives(entry)) return undefined;
    const { document, start, end } = this.report.copies;
    const here = this.intactCopies(entry).filter((copy) => this.sources[document[copy]].mirror === mirror);
    return {
      spans: { count: here.length, at: (i) => ({ start: start[here[i]], end: end[here[i]] }) },
      length: this.report.entries.length[entry],
    };
  }

  private survives(entry: number): boolean {
    if (this.acrossFiles || this.outdatedCount === 0) return true;
    const needed = this.report.entries.period[entry] > 0 ? 1 : 2;
    return this.intactCopies(entry, needed).length === needed;
  }

  private copiesOf(entry: number, withOutdated: boolean, limit: number): number[] {
    const { firstCopy } = this.report.entries;
    const copies: number[] = [];
    for (let copy = firstCopy[entry]; copy < firstCopy[entry + 1] && copies.length < limit; copy++) {
      if (withOutdated || !this.outdated[copy]) copies.push(copy);
    }
    return copies;
  }
}
