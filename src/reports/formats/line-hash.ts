// GitHub code scanning tracks an alert by `primaryLocationLineHash` alone. Its upload action computes that in this way,
// and warns if a file has another value.

/** A line is known by this many characters from its start on, apart from spaces and tabs. */
const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uffff';

/** Returns a function that gives the hash of a line, counted from 0. */
export function lineHashesOf(text: string): (line: number) => string {
  const packed = text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
  const seen = new Map<string, number>();
  const lines: { window: string; ordinal: number }[] = [];
  for (let start = 0; start > 0 || lines.length === 0; start = packed.indexOf('\n', start) + 1) {
    const window = packed.slice(start, start + WINDOW);
    seen.set(window, (seen.get(window) ?? 0) + 1);
    lines.push({ window, ordinal: seen.get(window)! });
  }
  return (line) => {
    const { window, ordinal } = lines[line];
    let hash = 0n;
    for (let i = 0; i < WINDOW; i++) hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(i) || 0));
    return `${hash.toString(16)}:${ordinal}`;
  };
}
