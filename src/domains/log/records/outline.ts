// What the splitting of a log into records must know of each line. It depends only on the line's shape.

import { detached } from '../../../text/digest';
import { type Line, lineOf, signOf } from '../lines/line';
import { Role } from '../lines/roles';
import { ShapeCache } from '../lines/shape-cache';
import { KEPT_SHAPES, LONGEST_LINE, SHORT_HEADING } from '../tuning';
import type { Rules } from '../words/split';
import { wordsOf } from '../words/words';

export interface Outline {
  role: Role;
  /** The container that wrote it, without its number. */
  source: string;
  indent: number;
  /** How many of these it has: a prefix with a time stamp, and a header of its own. */
  headers: number;
  hasOwnHeader: boolean;
  isRelayed: boolean;
  /** Whether its header is only a level, which a build tool puts before each line of a longer message. */
  isTagged: boolean;
  isTest: boolean;
  /** Whether it names the level `error`. */
  hasErrorLevel: boolean;
  /** Whether it ends inside a quoted field of a table. */
  opensQuote: boolean;
  /** For a frame: whether it names a place, and is not only the heading of a trace. */
  hasPlace: boolean;
  /** Whether it ends with a colon. */
  endsOpen: boolean;
  /** Whether it reports an error or a warning, and so may be followed by details. */
  isAlarm: boolean;
  isError: boolean;
  /** Whether it says little by itself, as `Failures:` does, so that the next line belongs in its title. */
  isHeading: boolean;
  /** Whether it only prepares a database session, before the statement that an entry is about. */
  isSetUp: boolean;
  /** Its words joined by spaces, with the obvious values masked: as a record's first line, and as a later one. */
  kind: string;
  laterKind: string;
}

export function outlineOf(line: Line, rules: Rules): Outline {
  const { role, header, message, body, level } = line;
  const sign = signOf(line);
  const hasOwnHeader = header.hasTime || (header.end > 0 && !/^\s/.test(body)) || /^\[?\d\d/.test(body);
  const { keys, ends } = wordsOf(line, rules);
  const kind = detached(keys.join(' '));
  return {
    role,
    source: detached(line.source.replace(/\d+/g, '')),
    indent: Math.max(0, message.search(/[^\s│]/)),
    headers: Number(line.hasStamp) + Number(hasOwnHeader),
    hasOwnHeader,
    isRelayed: header.isRelayed,
    isTagged: !header.hasTime && header.end > 0,
    isTest: sign === 'test',
    hasErrorLevel: level === 'error',
    opensQuote: header.hasTime && /[,\t]"/.test(body.slice(0, header.end)) && body.split('"').length % 2 === 0,
    hasPlace: role === Role.frame && /[\d(]/.test(message),
    endsOpen: message.endsWith(':'),
    isAlarm: !!sign || level === 'warning',
    isError: !!sign,
    isHeading:
      sign === 'test' ||
      (!!sign && role !== Role.exception && (message.endsWith(':') || message.trim().length < SHORT_HEADING)),
    isSetUp: /^(?:SET timestamp=|use \S+;$)/.test(body),
    kind,
    laterKind: ends[0] === 0 ? kind.slice(keys[0].length + 1) : kind,
  };
}

/** Outlines the lines of one log, reading only the first line of each shape. */
export class Outliner {
  private readonly cache: ShapeCache<Outline>;
  private readonly read = (line: string): Outline => outlineOf(lineOf(line), this.rules);

  /** `size` is the length of the log, or more. */
  constructor(
    private readonly rules: Rules,
    size: number,
  ) {
    this.cache = new ShapeCache(Math.min(KEPT_SHAPES, 2 ** Math.ceil(Math.log2(2 + size / 32))));
  }

  of(text: string): Outline {
    const { rules } = this;
    const line = text.length > LONGEST_LINE ? text.slice(0, LONGEST_LINE) : text;
    return this.cache.get((rules.values ?? rules.notValues) ? withRules(line, rules) : line, line, this.read);
  }
}

/** A text whose shape also shows where the user's rules apply. */
function withRules(line: string, { values, notValues }: Rules): string {
  const withoutValues = values ? line.replace(values, ' § ') : line;
  const spelled = (word: string): string =>
    word.replace(/\d/g, (digit) => ` ${'ghijklmnop'[Number(digit)]} `).replaceAll('/', '§');
  return notValues ? withoutValues.replace(notValues, spelled) : withoutValues;
}
