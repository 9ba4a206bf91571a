// The records of a log. A record is a line with its continuation lines, such as a stack trace.

import { withoutColours } from '../../text/colours';
import { ENTRY_SHARE, FORMAT_SAMPLE, HEADER_SHARE, HEADER_WIDTH, JSON_HEADER_WIDTH, SHORT_SAMPLE } from './tuning';

const CLOCK = String.raw`\d{1,2}:\d\d:\d\d(?:[.,:]\d{1,9})?`;
const DATE = String.raw`\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.](?:\d\d?|[A-Z][a-z]{2})(?:[-/.]\d{2,4})?|(?:[A-Z][a-z]{2} )?[A-Z][a-z]{2} {1,2}\d\d?,?(?: \d{4})?|\d{8}|[IWEF]\d{4}`;
/** A time with an optional date, a date with hours and minutes, a compact stamp, Unix time, or seconds since boot. */
const TIME_STAMP = new RegExp(
  String.raw`(?<![\w.])(?:(?:(?:${DATE})[ T:_-]{1,2})?${CLOCK}(?:Z| ?[+-]\d\d:?\d\d| [AP]M)?|\d{4}[-/]\d\d[-/]\d\d[ T]\d\d:\d\d|\d{6}(?:\d\d)?[ T_-]\d{6}|1\d{9}(?:\d{3})?(?:\.\d+)?\b|(?<=^\[ *)\d+\.\d{3,})`,
);

const LEADING_LEVEL =
  /^\W{0,3}(?:\d+ )?(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|FATAL|CRITICAL|SEVERE|verbose|silly|info|warn|error)\b[\]: ]|^(?:level|lvl|ts|time)=/;
const JSON_TIME = /"(?:@?t(?:s|ime|imestamp)?|date|datetime|time_\w+|asctime)"\s*:/i;
const JSON_MESSAGE = /"(?:@?m(?:sg|essage)?|@mt|level|lvl|severity|levelname|log|log\.level|request|status)"\s*:/i;
const JSON_LEVEL = /"(?:level|severity)"\s*:\s*"(?:trace|debug|info|warn|error|fatal)/i;

const TRACE =
  /^(?:\s+(?:at |File "|from |\.\.\. \d)|\s*(?:Caused by|Suppressed)\b|Traceback \(|During handling of|The above exception|goroutine \d|[\w.$]+(?:Error|Exception)\b(?::|$)|\s*[)\]}][,;)\]}]*$)/;

/** ASCII's record separator. In the digest of a log, it starts the line before each record. */
export const DIGEST_MARK = '\x1e';

export function timeStampOf(line: string): string | undefined {
  return TIME_STAMP.exec(line.startsWith('{') ? line.slice(0, JSON_HEADER_WIDTH) : line.slice(0, HEADER_WIDTH))?.[0];
}

/** Whether most unindented lines start with a time stamp or a level, or are JSON with a time and a message. */
export function looksLikeLog(sample: string): boolean {
  const lines = marginLinesOf(sample);
  const isEntry = (line: string): boolean => {
    if (line.startsWith('{')) return (JSON_TIME.test(line) && JSON_MESSAGE.test(line)) || JSON_LEVEL.test(line);
    // A time that follows words is part of a sentence, and times joined by an arrow are a subtitle's.
    const stamp = TIME_STAMP.exec(line.slice(0, HEADER_WIDTH));
    return (
      LEADING_LEVEL.test(line) ||
      (!!stamp && !line.includes(' --> ') && !/[a-z]{2,} [a-z]{2,} /.test(line.slice(0, stamp.index)))
    );
  };
  const minLines = sample.length < SHORT_SAMPLE.characters ? SHORT_SAMPLE.minLines : 1;
  return lines.length >= minLines && lines.filter(isEntry).length > ENTRY_SHARE * lines.length;
}

/** `start` is the log, or its start. */
export function recordsHaveHeaders(start: string): boolean {
  const lines = marginLinesOf(start.slice(0, FORMAT_SAMPLE));
  return lines.filter(hasHeader).length > HEADER_SHARE * lines.length;
}

function marginLinesOf(sample: string): string[] {
  return withoutColours(sample)
    .split(/[\r\n]+/)
    .filter((line) => /^\S/.test(line) && !TRACE.test(line));
}

/** Decides for each line in turn whether it starts a record. */
export class RecordSplitter {
  private isFirst = true;
  private inTrace = false;

  /** If records have headers, any line without one continues a record. Otherwise only a stack trace does. */
  constructor(private readonly hasHeaders: boolean) {}

  /** `line` is not blank, and has no colour codes. */
  startsRecord(line: string): boolean {
    const isIndented = line[0] === ' ' || line[0] === '\t';
    const starts =
      this.isFirst ||
      (this.hasHeaders ? hasHeader(line) && !(isIndented && TRACE.test(line)) : !this.carriesTrace(line, isIndented));
    this.inTrace =
      !this.hasHeaders && (TRACE.test(line) || (this.inTrace && !starts) || /^(panic:|.{0,80}\berror\b)/i.test(line));
    this.isFirst = false;
    return starts;
  }

  private carriesTrace(line: string, isIndented: boolean): boolean {
    return isIndented
      ? this.inTrace || TRACE.test(line)
      : this.inTrace && TRACE.test(line) && !line.startsWith('Traceback');
  }
}

function hasHeader(line: string): boolean {
  return /^(?:\[?\d{2}|\{")/.test(line) || LEADING_LEVEL.test(line) || timeStampOf(line) !== undefined;
}

/** A line without colours or a byte order mark. Empty if it is blank. */
export function cleaned(raw: string): string {
  const line = withoutColours(raw[0] === '\ufeff' ? raw.slice(1) : raw);
  return /\S/.test(line) ? line : '';
}

/** Calls `visit` with each record's span, and its lines without colours. */
export function forEachRecord(
  text: string,
  visit: (lines: string[], start: number, end: number) => void,
  hasHeaders = recordsHaveHeaders(text),
): void {
  const splitter = new RecordSplitter(hasHeaders);
  let lines: string[] = [];
  let start = 0;
  let end = 0;
  for (const match of text.matchAll(/[^\r\n]+/g)) {
    const raw = match[0].trimEnd();
    const line = cleaned(raw);
    if (!line) continue;
    if (splitter.startsRecord(line)) {
      if (lines.length > 0) visit(lines, start, end);
      lines = [];
      start = match.index + raw.length - raw.trimStart().length;
    }
    lines.push(line);
    end = match.index + raw.length;
  }
  if (lines.length > 0) visit(lines, start, end);
}
