import { LEVELS } from '../domains/finding';
import type { Span } from '../engine/results';
import type { Digest } from '../text/digest';
import { Mirror } from '../text/mirror';
import { follow, KEPT_EDITS, type Revision, shorten } from '../text/revision';
import { isAtLeast, type ListQuery, type Order } from './described';
import { ranked } from './ranking';
import type { Report } from './report';
import { Recognizer, type Signature } from './signature';

export interface TrackedDocument {
  uri: string;
  name: string;
  languageId?: string;
  mirror: Mirror;
  /** Set if the mirror holds a digest of the file, and not its text. */
  digest?: Digest;
  /** The revision of the mirror that the report's offsets refer to. */
  revision: Revision;
}

/**
 * For a repeat with copies in other documents too: how many it has in all, and how many come before those in this one.
 */
export interface AcrossFiles {
  count: number;
  before: number;
}

/** A signature names at most this many different copies. */
const SIGNED_COPIES = 32;

/** A filter reads the text of only this many copies, since a log's message may have millions. */
const FILTERED_COPIES = 200;

let lastStamp = 0;

/** A report whose copies move with the edits to its documents. Findings and copies are identified by their indices. */
export class LiveReport {
  /** Changes whenever anything in the report does. */
  stamp = ++lastStamp;
  /** Unique to this report. */
  readonly serial = this.stamp;
  edited = false;
  outdatedCount = 0;
  /** The names of the documents that were read in the wrong encoding. */
  readonly misdecoded: string[];
  /** Set for each copy whose text has been edited. */
  private readonly outdated: Uint8Array;
  private hidden = { key: '', findings: new Set<number>(), used: 0 };
  /** For each finding that continues one of an earlier report, the id of that one. */
  private readonly inherited = new Map<number, number>();
  private readonly orders = new Map<Order, Int32Array>();

  /** A report `acrossFiles` may wait long for its rebuild, so it goes on listing its outdated copies. */
  constructor(
    readonly report: Report,
    readonly documents: TrackedDocument[],
    readonly acrossFiles: boolean,
  ) {
    this.misdecoded = documents.filter(({ mirror }) => mirror.misdecoded).map(({ name }) => name);
    this.outdated = new Uint8Array(report.copies.start.length);
  }

  /** Moves the copies through the edits that have been made since the last call. Call it before any query. */
  catchUp(): this {
    const { wrapped } = this.report;
    const { document, start, end } = this.report.copies;
    this.documents.forEach((tracked, number) => {
      if (!tracked.revision.next) return;
      for (let copy = 0; copy < start.length; copy++) {
        if (document[copy] !== number || this.outdated[copy]) continue;
        const span = follow({ start: start[copy], end: end[copy] }, tracked.revision);
        const rest = wrapped.has(copy) ? follow(wrapped.get(copy)!, tracked.revision) : null;
        if (rest) wrapped.set(copy, rest);
        if (span && rest !== undefined) [start[copy], end[copy]] = [span.start, span.end];
        else this.outdatedCount += this.outdated[copy] = 1;
      }
      tracked.revision = tracked.mirror.revision;
      this.edited = true;
      this.stamp = ++lastStamp;
    });
    return this;
  }

  /** Call it after each edit. Moving every copy is slow, so that waits for a query unless many edits have piled up. */
  afterEdit(document: Mirror): void {
    if (this.documents.some(({ mirror, revision }) => mirror === document && shorten(revision) > KEPT_EDITS)) {
      this.catchUp();
    }
  }

  /** Gives a document another mirror. The difference between the old text and the new counts as one edit. */
  replaceMirror(tracked: TrackedDocument, mirror: Mirror): void {
    if (tracked.mirror === mirror) return;
    this.catchUp();
    const bridge = new Mirror(tracked.mirror.text);
    Object.assign(tracked, { mirror: bridge, revision: bridge.revision });
    bridge.become(mirror.text);
    this.catchUp();
    Object.assign(tracked, { mirror, revision: mirror.revision });
  }

  /** Lets each finding whose reference was edited keep the id that it had, and so stay expanded and highlighted. */
  inherit(earlier: LiveReport): void {
    const findings = new Map(
      Array.from(this.report.findings.fingerprint, (fingerprint, finding) => [fingerprint, finding]),
    );
    const gone: (Signature & { id: number })[] = [];
    earlier.report.findings.fingerprint.forEach((fingerprint, old) => {
      const [finding, id] = [findings.get(fingerprint), earlier.idOf(old)];
      if (finding === undefined) gone.push({ ...earlier.signatureOf(old), id });
      else if (id !== fingerprint && !findings.has(id)) this.inherited.set(finding, id);
    });
    const known = new Set(earlier.report.findings.fingerprint);
    const taken = new Set(findings.keys());
    const recognizer = new Recognizer(gone);
    for (const [fingerprint, finding] of gone.length > 0 ? findings : []) {
      if (known.has(fingerprint)) continue;
      const signature = this.signatureOf(finding);
      const match = [...recognizer.exactly(signature), ...recognizer.nearly(signature)].find(
        ({ id }) => !taken.has(id),
      );
      if (!match) continue;
      this.inherited.set(finding, match.id);
      taken.add(match.id);
    }
  }

  /** The id that the editor knows a finding by. It is the fingerprint, unless the finding has inherited another. */
  idOf(finding: number): number {
    return this.inherited.get(finding) ?? this.report.findings.fingerprint[finding];
  }

  /** The number of the finding with this id or fingerprint, or -1. */
  findingWith(id: number): number {
    const finding = this.report.findings.fingerprint.indexOf(id);
    return finding >= 0 ? finding : ([...this.inherited].find(([, own]) => own === id)?.[0] ?? -1);
  }

  /** The findings of a section, in order. For the section `INNER`, those inside the finding `parent`. */
  listed(section: string, { order, ignored, filter = '', uri, level, asShown }: ListQuery, parent = -1): number[] {
    if (!this.orders.has(order)) this.orders.set(order, ranked(this.report, order));
    const { findings, sectionNames } = this.report;
    const [wanted, hidden] = [sectionNames.indexOf(section), this.hiddenBy(ignored)];
    const candidates = parent < 0 ? this.orders.get(order)! : this.findingsInside(parent);
    const hasLevels = !!level && findings.level.some((it) => it >= 0);
    const sections = asShown ? findings.shownIn : findings.section;
    const hasLevel = (finding: number): boolean =>
      !level || !hasLevels || isAtLeast(LEVELS[findings.level[finding]], level);
    const listed: number[] = [];
    for (const finding of candidates)
      if (sections[finding] === wanted && hasLevel(finding) && !hidden.has(finding) && this.survives(finding))
        listed.push(finding);
    if (parent >= 0 || (filter === '' && uri === undefined)) return listed;
    const words = filter.toLowerCase().split(/\s+/);
    return listed.filter((finding) => this.matches(finding, words, uri));
  }

  private matches(finding: number, words: string[], uri: string | undefined): boolean {
    const { document, start, end } = this.report.copies;
    const copies = [finding, ...this.findingsInside(finding)].flatMap((it) => this.listedCopies(it));
    if (uri !== undefined && !copies.some((copy) => this.documents[document[copy]].uri === uri)) return false;
    const names = this.acrossFiles ? new Set(copies.map((copy) => this.documents[document[copy]].name)) : [];
    const texts = copies
      .slice(0, FILTERED_COPIES)
      .map((copy) => this.documents[document[copy]].mirror.text.slice(start[copy], end[copy]));
    const all = [...names, ...texts].join('\n').toLowerCase();
    return words.every((word) => all.includes(word));
  }

  /** A finding's inner findings directly follow it in the columns. */
  findingsInside(parent: number): number[] {
    const findings: number[] = [];
    for (let finding = parent + 1; this.report.findings.parent[finding] === parent; finding++) findings.push(finding);
    return findings;
  }

  /** The findings that are one of the ignored repeats, or an edited form of one. */
  hiddenBy(ignored: Signature[]): ReadonlySet<number> {
    const key = ignored.map(({ fingerprint, copies }) => [fingerprint, copies?.length]).join();
    if (this.hidden.key === key) return this.hidden.findings;
    const recognizer = new Recognizer(ignored);
    const findings = new Set<number>();
    const used = new Set<Signature>();
    for (let finding = 0; finding < this.report.details.length && ignored.length > 0; finding++) {
      const signature = this.signatureOf(finding);
      const matches = [...recognizer.exactly(signature), ...recognizer.nearly(signature)];
      if (matches.length > 0) findings.add(finding);
      for (const match of matches) used.add(match);
    }
    this.hidden = { key, findings, used: used.size };
    return findings;
  }

  /** How many of the ignored repeats hide something here. One may hide several findings. */
  countIgnored(ignored: Signature[]): number {
    this.hiddenBy(ignored);
    return this.hidden.used;
  }

  signatureOf(finding: number): Signature {
    const { findings, copies, sketches } = this.report;
    const distinct = new Set(copies.fingerprint.subarray(findings.firstCopy[finding], findings.firstCopy[finding + 1]));
    return {
      fingerprint: findings.fingerprint[finding],
      copies: [...distinct].slice(0, SIGNED_COPIES),
      sketch: [...sketches.subarray(findings.firstHash[finding], findings.firstHash[finding + 1])],
    };
  }

  isOutdated(copy: number): boolean {
    return this.outdated[copy] === 1;
  }

  /** The copies whose text is still there. */
  intactCopies(finding: number, limit = Infinity): number[] {
    return this.copiesOf(finding, false, limit);
  }

  /** The copies that the view shows. */
  listedCopies(finding: number, limit = Infinity): number[] {
    return this.copiesOf(finding, this.acrossFiles, limit);
  }

  /** The copies of a repeat that lie in one document, or nothing if the repeat is gone. */
  spansIn(mirror: Mirror, fingerprint: number): { spans: Span[]; length: number; across?: AcrossFiles } | undefined {
    const finding = this.findingWith(fingerprint);
    if (finding < 0 || !this.survives(finding)) return undefined;
    const { document, start, end } = this.report.copies;
    const all = this.intactCopies(finding);
    const here = all.filter((copy) => this.documents[document[copy]].mirror === mirror);
    return {
      spans: here.map((copy) => ({ start: start[copy], end: end[copy] })),
      length: this.report.findings.length[finding],
      ...(here.length > 0 &&
        here.length < all.length && { across: { count: all.length, before: all.indexOf(here[0]) } }),
    };
  }

  private survives(finding: number): boolean {
    if (this.acrossFiles || this.outdatedCount === 0) return true;
    const { firstCopy, period } = this.report.findings;
    const needed = period[finding] > 0 ? 1 : Math.min(2, firstCopy[finding + 1] - firstCopy[finding]);
    return this.intactCopies(finding, needed).length === needed;
  }

  private copiesOf(finding: number, withOutdated: boolean, limit: number): number[] {
    const { firstCopy } = this.report.findings;
    const copies: number[] = [];
    for (let copy = firstCopy[finding]; copy < firstCopy[finding + 1] && copies.length < limit; copy++) {
      if (withOutdated || !this.outdated[copy]) copies.push(copy);
    }
    return copies;
  }
}
