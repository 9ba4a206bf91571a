// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;?]*[A-Za-z]/g;

/** Without the escape codes that colour a terminal's output. */
export function withoutColours(line: string): string {
  return line.includes('\x1b') ? line.replace(COLOUR, '') : line;
}
