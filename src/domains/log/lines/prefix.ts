// What a CI runner or a container engine puts before each line that a program prints.

import { withoutColours } from '../../../text/colours';
import type { Level } from '../../finding';
import { levelNamed } from './levels';

const ISO = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?`;
const STAMP = new RegExp(
  [
    // Kubernetes' own files.
    String.raw`^${ISO}(?:Z|[+-]\d\d:\d\d) std(?:out|err) [FP](?: |$)`,
    // A runner's stamp. GitHub's command line puts the job and the step before it, and GitLab a stream after it.
    String.raw`^(?:[^\t]{1,100}\t[^\t]{1,200}\t\ufeff?)?${ISO}Z(?: \d\d[OE][ +]| |$)`,
    String.raw`^\[(?:${ISO}Z|\d\d:\d\d:\d\d)\](?: |$)`,
    String.raw`^\d\d:\d\d:\d\d(?: |$)`,
    // A step of a container's build, and the seconds that it has taken.
    String.raw`^#\d+ \d+\.\d+(?: |$)`,
  ].join('|'),
);
const SOURCE = /^(?:([a-z][\w.-]{0,62}) +\||\[((?:pod\/|[\w.-]+\/)[\w./-]{1,200}|\d\d?)\])(?: |$)/;
const ANNOTATION = /^##\[(error|warning|notice|debug)\]|^::(error|warning|notice|debug)(?: [^:]{0,300})?::/;
/** A byte order mark, the zeros that a rotation leaves, and a terminal's bell. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\0\x07\ufeff]+/g;

export interface Unwrapped {
  /** The line as its program wrote it. */
  body: string;
  hasStamp: boolean;
  /** The container that wrote it, or else empty. */
  source: string;
  /** The level that the runner has marked it with. */
  level?: Level;
}

export function unwrap(line: string): Unwrapped {
  let body = withoutColours(line).replace(INVISIBLE, '').trimEnd();
  const take = (prefix: RegExp): RegExpExecArray | null => {
    const match = prefix.exec(body);
    if (match) body = body.slice(match[0].length);
    return match;
  };
  const captured = capturedBy(body);
  if (captured !== undefined) return { ...unwrap(captured), hasStamp: true };
  const isStampFirst = !!take(STAMP);
  const named = SOURCE.exec(body);
  const source = named?.[1] ?? named?.[2] ?? '';
  const hasSource = !!named && !levelNamed(source) && !!take(SOURCE);
  const hasStamp = (hasSource && !!take(STAMP)) || isStampFirst;
  if (hasStamp && body.startsWith('#')) take(STAMP);
  const annotation = take(ANNOTATION);
  return {
    body,
    hasStamp,
    source: hasSource ? source : '',
    level: annotation ? levelNamed(annotation[1] ?? annotation[2]) : undefined,
  };
}

/** Docker's own files hold each line as the field `log` of an object. */
function capturedBy(line: string): string | undefined {
  if (!/^\{"log":".*","stream":"std(?:out|err)",/.test(line)) return undefined;
  try {
    return (JSON.parse(line) as { log: string }).log.replace(/[\r\n]+/g, ' ');
  } catch {
    return undefined;
  }
}
