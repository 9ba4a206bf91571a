import { type Section, SECTIONS } from '../domains/finding';
import type { Span } from '../engine/results';
import type { Digest } from '../text/digest';
import { Mirror } from '../text/mirror';
import { follow, KEPT_EDITS, type Revision, shorten } from '../text/revision';
import type { ListQuery, Order } from './described';
import { Recognizer, type Signature } from './fingerprint';
import { ranked } from './ranking';
import type { Report } from './report';

export interface Source {
  uri: string;
  name: string;
  languageId?: string;
  mirror: Mirror;
  /** If the mirror holds a digest of the file, and not its text. */
  digest?: Digest;
  /** The state of the mirror that the report's offsets are in. */
  revision: Revision;
}

/** A signature names at most this many different copies. */
const SIGNED_COPIES = 32;

let lastStamp = 0;

/** A report whose copies move with the edits to its documents. Repeats and copies are known by their numbers. */
export class LiveReport {
  /** Changes whenever anything in the report does. */
  stamp = ++lastStamp;
  /** Tells it from every other report. */
  readonly serial = this.stamp;
  edited = false;
  outdatedCount = 0;
  /** The names of the documents that were read in the wrong encoding. */
  readonly misdecoded: string[];
  /** Set for each copy whose text has been edited. */
  private readonly outdated: Uint8Array;
  private hidden = { key: '', rows: new Set<number>() };
  /** The rows that stand for one of an earlier report, and the id of that one. */
  private readonly inherited = new Map<number, number>();
  private readonly orders = new Map<Order, Int32Array>();

  /** A report `acrossFiles` may wait long for its rebuild, so it goes on listing its outdated copies. */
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

  /** Gives a source another mirror. What differs from the text that it had counts as one edit. */
  replaceMirror(source: Source, mirror: Mirror): void {
    if (source.mirror === mirror) return;
    this.catchUp();
    const bridge = new Mirror(source.mirror.text);
    Object.assign(source, { mirror: bridge, revision: bridge.revision });
    bridge.become(mirror.text);
    this.catchUp();
    Object.assign(source, { mirror, revision: mirror.revision });
  }

  /** Lets each row whose reference was edited keep the id that it had, and so stay expanded and highlighted. */
  inherit(earlier: LiveReport): void {
    const rows = new Map(Array.from(this.report.repeats.fingerprint, (fingerprint, row) => [fingerprint, row]));
    const gone: (Signature & { id: number })[] = [];
    earlier.report.repeats.fingerprint.forEach((fingerprint, old) => {
      const [row, id] = [rows.get(fingerprint), earlier.idOf(old)];
      if (row === undefined) gone.push({ ...earlier.signatureOf(old), id });
      else if (id !== fingerprint && !rows.has(id)) this.inherited.set(row, id);
    });
    const known = new Set(earlier.report.repeats.fingerprint);
    const taken = new Set(rows.keys());
    const recognizer = new Recognizer(gone);
    for (const [fingerprint, row] of gone.length > 0 ? rows : []) {
      if (known.has(fingerprint)) continue;
      const signature = this.signatureOf(row);
      const match = [...recognizer.exactly(signature), ...recognizer.nearly(signature)].find(
        ({ id }) => !taken.has(id),
      );
      if (!match) continue;
      this.inherited.set(row, match.id);
      taken.add(match.id);
    }
  }

  /** What the editor knows a row by. As a rule, it is the fingerprint. */
  idOf(row: number): number {
    return this.inherited.get(row) ?? this.report.repeats.fingerprint[row];
  }

  /** The number of the row with this id or fingerprint, or -1. */
  repeatWith(id: number): number {
    const row = this.report.repeats.fingerprint.indexOf(id);
    return row >= 0 ? row : ([...this.inherited].find(([, own]) => own === id)?.[0] ?? -1);
  }

  /** The rows of a section, or of `inner`, those inside the row `parent`. */
  listed(section: Section, { order, ignored }: ListQuery, parent = -1): number[] {
    if (!this.orders.has(order)) this.orders.set(order, ranked(this.report, order));
    const { repeats } = this.report;
    const [wanted, hidden] = [SECTIONS.indexOf(section), this.hiddenBy(ignored)];
    const rows = parent < 0 ? this.orders.get(order)! : this.rowsInside(parent);
    const listed: number[] = [];
    for (const row of rows)
      if (repeats.section[row] === wanted && !hidden.has(row) && this.survives(row)) listed.push(row);
    return listed;
  }

  /** They are numbered right after it. */
  rowsInside(parent: number): number[] {
    const rows: number[] = [];
    for (let row = parent + 1; this.report.repeats.parent[row] === parent; row++) rows.push(row);
    return rows;
  }

  /** The rows that are one of the ignored repeats, or an edited form of one. */
  hiddenBy(ignored: Signature[]): ReadonlySet<number> {
    const key = ignored.map(({ fingerprint }) => fingerprint).join();
    if (this.hidden.key === key) return this.hidden.rows;
    const recognizer = new Recognizer(ignored);
    const rows = new Set<number>();
    for (let row = 0; row < this.report.abouts.length && ignored.length > 0; row++) {
      const signature = this.signatureOf(row);
      const former = this.report.formerNames?.get(row);
      if (former !== undefined) signature.copies?.push(former);
      if (recognizer.exactly(signature).length + recognizer.nearly(signature).length > 0) rows.add(row);
    }
    this.hidden = { key, rows };
    return rows;
  }

  signatureOf(row: number): Signature {
    const { repeats, copies, sketches } = this.report;
    const distinct = new Set(copies.fingerprint.subarray(repeats.firstCopy[row], repeats.firstCopy[row + 1]));
    return {
      fingerprint: repeats.fingerprint[row],
      copies: [...distinct].slice(0, SIGNED_COPIES),
      sketch: [...sketches.subarray(repeats.firstHash[row], repeats.firstHash[row + 1])],
    };
  }

  isOutdated(copy: number): boolean {
    return this.outdated[copy] === 1;
  }

  /** The copies whose text is still there. */
  intactCopies(repeat: number, limit = Infinity): number[] {
    return this.copiesOf(repeat, false, limit);
  }

  /** The copies that the view shows. */
  listedCopies(repeat: number, limit = Infinity): number[] {
    return this.copiesOf(repeat, this.acrossFiles, limit);
  }

  /** The copies of a repeat that lie in one document, or nothing if the repeat is gone. */
  spansIn(mirror: Mirror, fingerprint: number): { spans: Span[]; length: number } | undefined {
    const repeat = this.repeatWith(fingerprint);
    if (repeat < 0 || !this.survives(repeat)) return undefined;
    const { document, start, end } = this.report.copies;
    const here = this.intactCopies(repeat).filter((copy) => this.sources[document[copy]].mirror === mirror);
    return {
      spans: here.map((copy) => ({ start: start[copy], end: end[copy] })),
      length: this.report.repeats.length[repeat],
    };
  }

  private survives(repeat: number): boolean {
    if (this.acrossFiles || this.outdatedCount === 0) return true;
    const { firstCopy, period } = this.report.repeats;
    const needed = period[repeat] > 0 ? 1 : Math.min(2, firstCopy[repeat + 1] - firstCopy[repeat]);
    return this.intactCopies(repeat, needed).length === needed;
  }

  private copiesOf(repeat: number, withOutdated: boolean, limit: number): number[] {
    const { firstCopy } = this.report.repeats;
    const copies: number[] = [];
    for (let copy = firstCopy[repeat]; copy < firstCopy[repeat + 1] && copies.length < limit; copy++) {
      if (withOutdated || !this.outdated[copy]) copies.push(copy);
    }
    return copies;
  }
}
