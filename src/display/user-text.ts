/** A preview reads this many times its width, which leaves room for white space to collapse and bounds the time. */
const PREVIEW_READ_FACTOR = 8;

const DIRECTION_CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Spells out the bidirectional control characters, which would reorder the words around a text. */
export function withoutReordering(text: string): string {
  return text.replace(DIRECTION_CONTROLS, spelledOut);
}

/** The first `width` UTF-16 units of a text, or one fewer where that would split a surrogate pair. */
export function truncate(text: string, width: number): string {
  return text.slice(0, width).replace(/[\ud800-\udbff]$/, '');
}

/** A text as one cell of a CSV or tab-separated table. An apostrophe keeps a spreadsheet from running it as a formula. */
export function cell(text: string, separator: ',' | '\t'): string {
  const inert = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text;
  const needsQuotes = separator === ',' ? /[",;\t\r\n]/ : /^"|[\t\r\n]/;
  return needsQuotes.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Spells out every control character, so that a terminal shows it and does not obey it. */
export function printable(text: string): string {
  return withoutReordering(text).replace(/[\p{Cc}\u2028\u2029]/gu, spelledOut);
}

function spelledOut(control: string): string {
  return `‹U+${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}›`;
}

/** The start of a text, on one line. */
export function preview(text: string, width: number): string {
  const line = text
    .slice(0, PREVIEW_READ_FACTOR * width)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (line === '') return '(white space)';
  const whole = line.length <= width && text.length <= PREVIEW_READ_FACTOR * width;
  return whole ? line : `${truncate(line, width)}…`;
}

/**
 * A piece of a sequence file, without its line breaks, blanks and position numbers. In an alignment, each further line
 * starts with a name, and the piece goes on only in those that have the name of its last.
 */
export function lettersOf(text: string): string {
  const [first, ...rest] = text.split('\n');
  const name = rest.some((line) => line.trim() === '') ? /^\S+[ \t]/.exec(rest.at(-1)!)?.[0] : undefined;
  const own = name ? rest.flatMap((line) => (line.startsWith(name) ? line.slice(name.length) : [])) : rest;
  return [first, ...own].join('').replace(/[\s\d]/g, '');
}
