// Summarises a log of any size in bounded memory. It counts every record, and keeps some of each kind (see `kindOf`).
//
// The digest's text is `HEADER`, and then for each record that is kept, a line with `DIGEST_MARK` and the record's
// kind, and the record's own lines. It has every kind of the log, so the lens finds the same patterns in it.

import type { SymbolSink } from '../../engine/encoding/lens';
import { detached, type DigestEntry, type Digester, type KeptText, type Passage } from '../../text/digest';
import { type LogRecord, RecordStream } from './record-stream';
import { DIGEST_MARK } from './records';
import { templatesOf } from './templates';
import { DIGEST_BOUNDS, MAX_WITNESSES, RECORD_OVERHEAD } from './tuning';
import { kindOf } from './words';

const HEADER = `${DIGEST_MARK}digest\n`;

export interface Bounds {
  /** The most records that are kept of one kind. */
  places: number;
  kinds: number;
  /** In characters, of all the records that are kept. */
  size: number;
}

interface Kept extends Passage {
  text: string;
}

interface Kind {
  count: number;
  /** One record in this many is kept. */
  stride: number;
  kept: Kept[];
  last: Kept;
  /** For a merged pattern: some of the kinds that were merged into it. */
  witnesses: string[];
}

export class LogDigester implements Digester {
  private readonly records = new RecordStream((record) => this.count(record));
  private kinds = new Map<string, Kind>();
  /** The last record of each kind in the current piece of the log. */
  private readonly latest = new Map<Kind, LogRecord>();
  private places: number;
  /** An upper bound on the size of all that is kept. */
  private size = 0;
  private lost = 0;
  private hasFolded = false;

  constructor(private readonly bounds: Bounds = DIGEST_BOUNDS) {
    this.places = bounds.places;
  }

  add(piece: string): void {
    this.records.add(piece);
    this.keepLatest();
    if (this.kinds.size > this.bounds.kinds || this.size > this.bounds.size) this.makeRoom();
  }

  finish(): Required<KeptText> {
    this.records.finish();
    this.keepLatest();
    if (this.hasFolded) this.fold();
    const all = [...this.kinds].flatMap(([key, kind]) =>
      recordsOf(kind).map((record, i, own) => ({ ...record, key, weight: i > 0 ? 1 : kind.count - own.length + 1 })),
    );
    const parts = [HEADER];
    let length = HEADER.length;
    const entries = all
      .sort((a, b) => a.start - b.start)
      .map(({ key, text, ...entry }): DigestEntry => {
        const part = `${DIGEST_MARK}${key}\n${text}\n`;
        parts.push(part);
        length += part.length;
        return { ...entry, at: length - text.length - 1 };
      });
    return { text: parts.join(''), digest: { entries, lost: this.lost } };
  }

  private count(record: LogRecord): void {
    const key = kindOf(record.lines);
    const kind = this.kinds.get(key);
    if (!kind) {
      const first = keptOf(record);
      this.kinds.set(detached(key), { count: 1, stride: 1, kept: [first], last: first, witnesses: [] });
      this.size += sizeOf(key, [first]);
      return;
    }
    this.latest.set(kind, record);
    if (kind.count++ % kind.stride !== 0) return;
    kind.kept.push(keptOf(record));
    this.size += sizeOf(key, kind.kept.slice(-1));
    this.thin(kind);
  }

  private keepLatest(): void {
    for (const [kind, record] of this.latest) {
      this.size -= kind.last.text.length;
      kind.last = keptOf(record);
      this.size += kind.last.text.length;
    }
    this.latest.clear();
  }

  /** Drops every other record, which leaves the rest evenly spread. */
  private thin(kind: Kind): void {
    while (kind.kept.length >= this.places) {
      kind.kept = kind.kept.filter((_, i) => i % 2 === 0);
      kind.stride *= 2;
    }
  }

  /** Frees half of the room, least loss first: it keeps fewer records, then merges kinds, then drops the rarest. */
  private makeRoom(): void {
    const isFull = (): boolean => {
      this.size = 0;
      for (const [key, kind] of this.kinds) this.size += sizeOf(key, recordsOf(kind));
      return 2 * this.size > this.bounds.size;
    };
    const isCrowded = (): boolean => 2 * this.kinds.size > this.bounds.kinds;
    if (isCrowded()) this.fold();
    while (isFull() && this.places > 2) {
      this.places = Math.max(2, this.places >> 1);
      for (const kind of this.kinds.values()) this.thin(kind);
    }
    if (isFull()) this.fold();
    while (isFull() || isCrowded()) {
      const rarest = [...this.kinds].sort((a, b) => b[1].count - a[1].count).slice(this.kinds.size >> 1);
      for (const [key, { count }] of rarest) {
        this.kinds.delete(key);
        this.lost += count;
      }
    }
  }

  /** Merges the kinds that have the same template. */
  private fold(): void {
    const kinds = [...this.kinds];
    const templates = templatesOf([...this.kinds.keys(), ...kinds.flatMap(([, { witnesses }]) => witnesses)]);
    const groups = new Map<string, typeof kinds>();
    kinds.forEach((kind, i) => groups.get(templates[i])?.push(kind) ?? groups.set(templates[i], [kind]));
    this.kinds = new Map(Array.from(groups, ([template, group]) => [template, this.merged(group)]));
    this.hasFolded = true;
  }

  private merged(group: [key: string, kind: Kind][]): Kind {
    if (group.length === 1) return group[0][1];
    const count = group.reduce((sum, [, kind]) => sum + kind.count, 0);
    const records = group.flatMap(([, kind]) => recordsOf(kind)).sort((a, b) => a.start - b.start);
    const first = records[0].start;
    const last = records[records.length - 1];
    // Earlier records have been thinned more than later ones, so the sample is spread evenly by offset, not by index.
    const slotOf = ({ start }: Kept): number => Math.floor(((start - first) * (this.places >> 1)) / (last.end - first));
    const kept = records.filter((record, i) => i === 0 || slotOf(record) > slotOf(records[i - 1]));
    const witnesses = new Set(group.flatMap(([key, kind]) => [...kind.witnesses, key]));
    return {
      count,
      stride: Math.ceil(count / kept.length),
      kept,
      last,
      witnesses: [...witnesses].slice(0, MAX_WITNESSES),
    };
  }
}

function keptOf({ lines, ...passage }: LogRecord): Kept {
  return { ...passage, text: detached(lines.join('\n')) };
}

function recordsOf({ kept, last }: Kind): Kept[] {
  return last.start === kept[kept.length - 1].start ? kept : [...kept, last];
}

function sizeOf(key: string, records: Kept[]): number {
  return records.reduce((sum, { text }) => sum + key.length + text.length + RECORD_OVERHEAD, 0);
}

/** Gives the sink each record of a digest. Returns false if the text is not a digest. */
export function readDigest(text: string, sink: SymbolSink): boolean {
  if (!isDigest(text)) return false;
  for (let mark = HEADER.length, next; mark < text.length; mark = next) {
    const start = text.indexOf('\n', mark) + 1 || text.length;
    next = text.indexOf(`\n${DIGEST_MARK}`, start) + 1 || text.length;
    if (next - 1 > start) sink.token(text.slice(mark + 1, start - 1), start, next - 1);
  }
  return true;
}

export function isDigest(text: string): boolean {
  return text.startsWith(HEADER);
}
