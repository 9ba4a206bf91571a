// Summarises a log of any size in bounded memory. It counts every record, and keeps some of each kind (see `Record`).
//
// The digest's text is `HEADER`, and then for each record that is kept, a line with `DIGEST_MARK` and the record's
// kind, and the record's own lines. It has every kind of the log, so the lens finds the same patterns in it.

import type { SymbolSink } from '../../engine/encoding/lens';
import type { ReadOptions } from '../../engine/encoding/options';
import { detached, type DigestEntry, type Digester, type KeptText, type Passage } from '../../text/digest';
import { type LogRecord, RecordReader, textOf } from './records/reader';
import { templatesOf } from './templates/templates';
import { DIGEST_BOUNDS, MAX_WITNESSES, RECORD_OVERHEAD } from './tuning';
import { rulesOf } from './words/split';

/** ASCII's record separator. */
const DIGEST_MARK = '\x1e';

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
  /** Its last record in the current piece, which is copied only when the piece ends. */
  latest: LogRecord | undefined;
  /** For a merged pattern: some of the kinds that were merged into it. */
  witnesses: string[];
}

export class LogDigester implements Digester {
  private readonly records: RecordReader;
  private kinds = new Map<string, Kind>();
  /** The kinds that have a record in the current piece of the log. */
  private touched: Kind[] = [];
  private places: number;
  /** An upper bound on the size of all that is kept. */
  private size = 0;
  private lost = 0;
  private hasFolded = false;

  constructor(
    private readonly options: ReadOptions,
    private readonly bounds: Bounds = DIGEST_BOUNDS,
  ) {
    this.records = new RecordReader((record) => this.count(record), rulesOf(options));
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
      recordsOf(kind).map((record, i, { length }) => {
        const weight = Math.floor((kind.count * (i + 1)) / length) - Math.floor((kind.count * i) / length);
        return { ...record, key, weight };
      }),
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
    const key = record.kind;
    const kind = this.kinds.get(key);
    if (!kind) {
      const first = keptOf(record);
      this.kinds.set(detached(key), {
        count: 1,
        stride: 1,
        kept: [first],
        last: first,
        latest: undefined,
        witnesses: [],
      });
      this.size += sizeOf(key, [first]);
      return;
    }
    if (!kind.latest) this.touched.push(kind);
    kind.latest = record;
    if (kind.count++ % kind.stride !== 0) return;
    kind.kept.push(keptOf(record));
    this.size += sizeOf(key, kind.kept.slice(-1));
    this.thin(kind);
  }

  private keepLatest(): void {
    for (const kind of this.touched) {
      this.size -= kind.last.text.length;
      kind.last = keptOf(kind.latest!);
      kind.latest = undefined;
      this.size += kind.last.text.length;
    }
    this.touched = [];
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
    const templates = templatesOf(
      [...this.kinds.keys(), ...kinds.flatMap(([, { witnesses }]) => witnesses)],
      this.options,
    );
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
      latest: undefined,
      witnesses: [...witnesses].slice(0, MAX_WITNESSES),
    };
  }
}

function keptOf(record: LogRecord): Kept {
  const { start, end, line, column, endLine, endColumn } = record;
  return { start, end, line, column, endLine, endColumn, text: detached(textOf(record).replaceAll(DIGEST_MARK, ' ')) };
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

/** The kind of the record that starts at an offset of a digest's text. */
export function kindAt(text: string, offset: number): string {
  return text.slice(text.lastIndexOf(DIGEST_MARK, offset) + 1, offset - 1);
}

export function isDigest(text: string): boolean {
  return text.startsWith(HEADER);
}
