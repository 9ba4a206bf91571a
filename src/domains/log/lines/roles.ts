// The part that a line can play in a record of several lines, judged by its message alone.

import { anyOf } from './any-of';

export const Role = {
  /** A message of its own, unless the record before it takes it in. */
  plain: 0,
  blank: 1,
  /** Only marks, such as a rule or a closing bracket. */
  marks: 2,
  /** A stack frame, or the heading of some. */
  frame: 3,
  /** It names an exception, as `java.io.IOException: closed` does. */
  exception: 4,
  /** It names the exception that led to the one before. */
  cause: 5,
  /** The heading of a Python traceback, whose exception follows its frames. */
  traceback: 6,
  /** The sentence between two chained tracebacks. */
  link: 7,
  /** A remark on the message before it, as a compiler or a database adds. */
  note: 8,
  /** `# Key: value`, as in the head of a slow query's entry. */
  field: 9,
  /** `#Key: value`, as in the head of a W3C log. */
  directive: 10,
  /** The runner is about to print a step's script, or has ended a group of lines. */
  script: 11,
  groupEnd: 12,
} as const;
export type Role = (typeof Role)[keyof typeof Role];

const FRAME = anyOf(
  '',
  /^\s*at (?:\S+ ?\(|\S+:\d|new |async |<anon|\S+$)|^\s+at /,
  /^\s*(?:File "|\.\.\. \d|\[Previous line)|^\s+from \S+:\d/,
  /^\s*(?:PHP +)?(?:#\d+ +(?:\{main|0x|\[internal|pc |\S*[/\\])|\d+\. \S+\(.*\) \S+:\d+$|thrown in )/,
  /^\s*(?:PHP )?\[?[Ss]tack ?(?:back)?[Tt]race\]?:?$|^\s*--- End of /,
  /^goroutine \d|^created by \S|^\[signal |^[\w./-]+\.(?:\(\*?[\w[\].]+\)\.)?[\w.]+\((?:(?:0x|\{|\.\.\.).*)?\)$|^panic\(|^\s+\S+\.(?:go|s):\d+(?: \+0x\w+.*)?$/,
  /^\s*(?:\S+ \([\w.]+\) )?\S+:\d+:in [`'][^']*'$/,
  /^\s+\d+: +(?:0x\w+ - )?(?:<|\w+::|_)|^\s*Call Trace:$/,
);
const EXCEPTION = anyOf(
  '',
  /^\s*(?:Exception in thread "[^"]*" |Unhandled exception\. |Uncaught )?(?:[\w$]+(?:\.|::|\\))*(?:[\w$]+(?:Error|Exception|Throwable|Interrupt)|(?<=[.:])(?:Error|Exception))(?: ?:| \(| \[|$)/,
  /^\s*(?:Error|Exception): /,
);
const CAUSE =
  /^\s*(?:Caused by\b|Suppressed:|---> |\[cause\]: |\[previous exception\]|Next [\w\\]+(?:Exception|Error))/;
const NOTE =
  /^(?:\S+:\d+(?::\d+)?: |\S+\(\d+(?:,\d+)?\): )?(?:note|help): |^(?:\S+ )?(?:DETAIL|HINT|STATEMENT|CONTEXT|QUERY): {2}|^\s*\d* +\| |^\d+ \||^\s*--> /;

export function roleOf(message: string): Role {
  if (!/\S/.test(message)) return Role.blank;
  if (!/[\p{L}\p{N}]/u.test(message)) return Role.marks;
  if (message.startsWith('##[')) {
    return message.startsWith('##[group]Run ') ? Role.script : message === '##[endgroup]' ? Role.groupEnd : Role.plain;
  }
  if (/^\s*(?:Exception Group )?Traceback \(/.test(message)) return Role.traceback;
  if (/^\s*(?:During handling of|The above exception)/.test(message)) return Role.link;
  if (CAUSE.test(message)) return Role.cause;
  if (FRAME.test(message)) return Role.frame;
  if (EXCEPTION.test(message)) return Role.exception;
  if (NOTE.test(message)) return Role.note;
  if (/^#[A-Z][\w-]+: /.test(message)) return Role.directive;
  return /^# (?:Time: \d|\w+@\w+: |[A-Z][a-z]*_\w+: )/.test(message) ? Role.field : Role.plain;
}
