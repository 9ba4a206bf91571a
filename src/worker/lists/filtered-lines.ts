// The lines of a log that remain when some of its patterns are hidden.

import { lastAtMost } from '../../arrays/binary-search';
import { domainOf, profileOfLens } from '../../domains/registry';
import type { LiveReport, TrackedDocument } from '../../reports/live-report';
import { withoutColours } from '../../text/colours';
import { detached, type Passage } from '../../text/digest';
import { lineStartsOf } from '../../text/lines';
import { refusedAs } from '../../workspace/large-files';
import type { FilteredLines, LineFilter } from '../protocol';

/** The result is for reading, so it is bounded: in lines, in the characters of one, and in those of all. */
const [MAX_LINES, LINE_WIDTH, MAX_SIZE] = [50_000, 2000, 20_000_000];

/** A large file has only a digest in the report, so `read` must give its text again. */
export async function filteredLines(
  live: LiveReport,
  { patterns, keeps }: LineFilter,
  read: (document: TrackedDocument) => AsyncIterable<string>,
): Promise<FilteredLines> {
  const { findings, copies, parts } = live.report;
  const chosen = new Set(patterns.map((id) => live.findingWith(id)));
  const logs = new Map<number, { part: number; records: number[]; chosen: Set<number> }>();
  findings.level.forEach((level, finding) => {
    if (level < 0 || !profileOfLens(parts[findings.part[finding]].lens).hasLevels) return;
    for (const copy of live.intactCopies(finding)) {
      const document = copies.document[copy];
      if (!logs.has(document)) logs.set(document, { part: findings.part[finding], records: [], chosen: new Set() });
      logs.get(document)!.records.push(copy);
      if (chosen.has(finding)) logs.get(document)!.chosen.add(copy);
    }
  });
  const writer = new LineWriter();
  for (const [number, log] of [...logs].sort(([a], [b]) => a - b)) {
    const document = live.documents[number];
    const { mirror, digest } = document;
    writer.result.uris.push(document.uri);
    if (digest) {
      const { lens } = parts[log.part];
      const offsets = Array.from(log.chosen, (copy) => copies.start[copy]);
      const visit = (record: Passage, isOne: boolean, text: () => string): void => {
        if (isOne === keeps) writer.add(record.line, record.endLine, record.start - record.column, text);
      };
      const reader = domainOf(lens).analyser.recogniser!({ text: mirror.text, digest, lens }, offsets, visit);
      const readAll = async (): Promise<void> => {
        for await (const piece of read(document)) reader.add(piece);
      };
      await refusedAs(document.name, readAll());
      reader.finish();
    } else {
      const starts = lineStartsOf(mirror);
      const { text } = mirror;
      for (const copy of log.records
        .filter((it) => log.chosen.has(it) === keeps)
        .sort((a, b) => copies.start[a] - copies.start[b])) {
        const line = lastAtMost(starts, copies.start[copy]);
        writer.add(line, lastAtMost(starts, copies.end[copy]), starts[line], () =>
          text.slice(starts[line], copies.end[copy]),
        );
      }
    }
  }
  return { ...writer.result, text: writer.texts.join('\n') };
}

class LineWriter {
  readonly result: Omit<FilteredLines, 'text'> = { uris: [], documents: [], lines: [], starts: [], omitted: 0 };
  readonly texts: string[] = [];
  private size = 0;

  /** Adds a record of the last document. `start` is the offset of its first line. */
  add(line: number, endLine: number, start: number, textOf: () => string): void {
    const { result, texts } = this;
    if (texts.length >= MAX_LINES || this.size >= MAX_SIZE) return void (result.omitted += endLine + 1 - line);
    for (const { 1: text, index } of `${textOf()}\n`.matchAll(/([^\r\n]*)(?:\r\n?|\n)/g)) {
      const shown = withoutColours(text).replaceAll('\0', '');
      texts.push(detached(shown.length > LINE_WIDTH ? `${shown.slice(0, LINE_WIDTH)}…` : shown));
      this.size += Math.min(shown.length, LINE_WIDTH);
      result.documents.push(result.uris.length - 1);
      result.lines.push(Math.min(line++, endLine));
      result.starts.push(start + index);
    }
  }
}
