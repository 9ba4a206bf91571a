// One line of a log, taken apart.

import type { Level } from '../../finding';
import { LEVEL_REACH, WORDING_REACH } from '../tuning';
import { type Header, headerOf, messageOf } from './header';
import { flattened } from './json';
import { unwrap, type Unwrapped } from './prefix';
import { Role, roleOf } from './roles';
import { CRASH, FAILED_TEST, GOOD_TEST, tellsOfFailure } from './trouble';

export interface Line extends Unwrapped {
  header: Header;
  /** What follows the header. */
  message: string;
  role: Role;
  /** In a structured record: where the fields start in `body`, after the message. */
  fieldsStart?: number;
}

/** How a line shows that something went wrong, the surest first. */
export type Sign = 'test' | 'crash' | 'level' | 'status' | 'wording';

const LOGFMT_MESSAGE = /\b(?:msg|message)=("(?:[^"\\]|\\.)*"|\S+)/;

/** A line of JSON gets the text of its fields as its `body`. */
export function lineOf(text: string): Line {
  const outer = unwrap(text);
  const { body } = outer;
  const own = body.startsWith('{"') ? undefined : headerOf(body);
  const json = flattened(own?.isRelayed ? messageOf(body, own) : body);
  if (json) {
    const { text, messageStart: end, fieldsStart } = json;
    const header = { level: json.level, hasTime: true, isRelayed: false, end };
    const message = text.slice(end, fieldsStart > end ? fieldsStart : undefined);
    return { ...outer, body: text, header, level: header.level, message, role: Role.plain, fieldsStart };
  }
  const header = own ?? { hasTime: true, isRelayed: false, end: 0 };
  const level = outer.level ?? header.level;
  const logfmt = /^\w+=/.test(body) ? LOGFMT_MESSAGE.exec(body) : null;
  if (logfmt) {
    const fieldsStart = logfmt.index + logfmt[0].length;
    const end = fieldsStart - logfmt[1].length;
    return { ...outer, header: { ...header, end }, level, message: logfmt[1], role: Role.plain, fieldsStart };
  }
  const message = messageOf(body, header);
  // A frame or an exception may hold a time or a level's name, which is then no header.
  const whole = roleOf(body.slice(0, WORDING_REACH));
  if (whole !== Role.plain && (whole !== Role.exception || !header.hasTime || header.end > LEVEL_REACH / 4))
    return { ...outer, header: NO_HEADER, message: body, role: whole };
  const role = message === body ? whole : roleOf(message.slice(0, WORDING_REACH));
  // Behind a logger's header, `200 |` is a column, and no line of the source that a compiler quotes.
  const isColumn = role === Role.note && header.hasTime && !header.isRelayed && /^[\s\d]*\|/.test(message);
  return { ...outer, header, level, message, role: isColumn ? Role.plain : role };
}

const NO_HEADER: Header = { hasTime: false, isRelayed: false, end: 0 };

export function signOf({ level, message: whole, role }: Line): Sign | undefined {
  const message = whole.slice(0, WORDING_REACH);
  if (level && level !== 'error') return undefined;
  if (role === Role.exception || role === Role.traceback) return 'crash';
  if (role !== Role.plain && !level) return undefined;
  if (GOOD_TEST.test(message)) return undefined;
  if (FAILED_TEST.test(message)) return 'test';
  if (CRASH.test(message)) return 'crash';
  return level ? 'level' : tellsOfFailure(message) ? 'wording' : undefined;
}

/** The level that it states, or else `error` if its words say so. */
export function levelOf(line: Line): Level | undefined {
  return line.level ?? (signOf(line) && 'error');
}
