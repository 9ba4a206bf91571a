// A record is a line with its continuation lines, such as a stack trace.

import { Role } from '../lines/roles';
import { MAX_CAUSES, MAX_FURTHER_LINES } from '../tuning';
import { LINE_BREAK } from '../words/words';
import type { Outline } from './outline';

/** The kind of frames that are cut off from their error, as by another container's line. */
export const LOOSE_FRAMES = 'frames of a stack trace';

/** Takes in the lines of one record. `Tag` is whatever its user wants back of the lines that matter. */
export class Record<Tag> {
  private last: Role;
  hasFrames = false;
  /** Whether a traceback has begun, and its exception is still to come. */
  private awaitsException: boolean;
  private isScript: boolean;
  private isAfterBareCause = false;
  /** The lines after the first that may be part of the pattern. */
  private later: { causes: Tagged<Tag>[]; further: Tagged<Tag>[]; detail?: Tagged<Tag> } | undefined;

  constructor(
    readonly first: Outline,
    private readonly tag: Tag,
  ) {
    this.last = first.role;
    this.awaitsException = first.role === Role.traceback;
    this.isScript = first.role === Role.script;
  }

  /** Whether a line that is not blank continues it. Most records of the log have `headers` headers. */
  takes(line: Outline, headers: number): boolean {
    const { first, last } = this;
    const { role } = line;
    if (this.isScript) return role !== Role.script && !(line.isError && line.kind.includes('## ['));
    if (line.source !== first.source) return false;
    if (first.opensQuote && !line.hasOwnHeader) return true;
    if (first.role === Role.field) return role === Role.field ? last === Role.field : role !== Role.script;
    if (role === Role.frame && line.hasOwnHeader && line.indent === 0) return first.isAlarm || this.hasFrames;
    if (role === Role.frame || role === Role.cause || role === Role.link) return true;
    if (role === Role.note) return first.isAlarm || first.hasOwnHeader;
    if (role === Role.script || role === Role.groupEnd || role === Role.field || role === Role.directive) return false;
    const isFree = !line.hasOwnHeader || (line.isRelayed && first.isRelayed);
    if (this.awaitsException && isFree) return true;
    const lacksHeader = line.headers < headers && first.headers >= headers;
    if (role === Role.traceback)
      return last === Role.link || (isFree && first.isAlarm && first.hasOwnHeader && !this.hasFrames);
    if (role === Role.exception && isFree && first.role !== Role.exception) {
      if (lacksHeader || (first.isError && !this.hasFrames && (first.hasOwnHeader || first.isHeading))) return true;
    }
    if (line.hasOwnHeader)
      return (
        first.isError &&
        line.isError &&
        line.headers === first.headers &&
        line.isTagged &&
        line.indent > first.indent + 1
      );
    if (lacksHeader) return !line.isError || first.isAlarm || line.indent > 0 || role === Role.marks;
    if (role === Role.marks) return (first.isAlarm && line.indent > 0) || this.hasFrames;
    if (line.isTest) return first.isTest && !this.later && line.indent > first.indent;
    if (first.isTest && line.endsOpen && line.indent === first.indent) return !this.hasFrames;
    if (first.isAlarm && line.indent > first.indent) return true;
    return first.isHeading && first.endsOpen && !this.later && !line.hasErrorLevel;
  }

  add(line: Outline, tag: Tag): void {
    const { role } = line;
    this.last = role;
    if (this.isScript) return void (this.isScript = role !== Role.groupEnd);
    if (role === Role.marks || this.first.opensQuote) return;
    const later = (this.later ??= { causes: [], further: [] });
    const item = { line, tag };
    this.hasFrames ||= role === Role.frame;
    const endsTraceback =
      this.awaitsException && role !== Role.frame && (role === Role.exception || line.indent <= this.first.indent);
    this.awaitsException = role === Role.traceback || (this.awaitsException && !endsTraceback);
    if (role === Role.traceback || role === Role.link || role === Role.note || role === Role.field || line.isSetUp)
      return;
    if (endsTraceback || role === Role.cause || role === Role.exception) {
      // The last cause is the root in most languages, so it is always kept.
      later.causes[Math.min(later.causes.length, MAX_CAUSES - 1)] = item;
      this.isAfterBareCause = role === Role.cause && line.kind.endsWith('by :');
    } else if (this.isAfterBareCause && role === Role.plain) {
      // Rust lists its causes below one heading, the root last.
      later.causes[later.causes.length - 1] = item;
    } else if (role === Role.plain && line.indent === 0 && !this.hasFrames && !this.first.isTest) {
      if (later.further.length < MAX_FURTHER_LINES) later.further.push(item);
    } else if (role === Role.frame ? line.hasPlace : this.first.isHeading && !line.endsOpen) later.detail ??= item;
  }

  /** The lines that make its pattern. Stack frames vary with the caller, so they count only if nothing else does. */
  get shown(): Tagged<Tag>[] {
    const first = { line: this.first, tag: this.tag };
    if (!this.later) return [first];
    const { causes, further, detail } = this.later;
    const rest = causes.length > 0 ? causes : further.length > 0 ? further : detail ? [detail] : [];
    const { role } = this.first;
    if (role === Role.frame) return causes.length > 0 ? causes : [first];
    return rest.length > 0 && (role === Role.field || role === Role.traceback) ? rest : [first, ...rest];
  }

  /** Its words joined by spaces, with the obvious values masked. A template covers one or more kinds. */
  get kind(): string {
    if (this.first.role === Role.frame && !this.later?.causes.length) return LOOSE_FRAMES;
    if (!this.later) return this.first.kind;
    return this.shown
      .map(({ line }, i) => (i === 0 && line === this.first ? line.kind : line.laterKind))
      .join(` ${LINE_BREAK} `);
  }
}

interface Tagged<Tag> {
  line: Outline;
  tag: Tag;
}
