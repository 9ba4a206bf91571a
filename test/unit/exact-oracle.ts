// The oracles, as seen through the `exact` lens: texts go in, and spans come out.

import * as oracle from './oracles';

/** A text's symbols, and the span of any stretch of them. */
export function read(text) {
  const pieces = [...text.matchAll(/\r\n|[^]/gu)];
  return {
    symbols: pieces.map(([piece]) => piece.replace(/\r\n?/, '\n').codePointAt(0)),
    span(position, length) {
      const last = pieces[position + length - 1];
      return { start: pieces[position].index, end: last.index + last[0].length };
    },
  };
}

export function find(text, pattern) {
  const { symbols, span } = read(text);
  const wanted = read(pattern).symbols;
  return oracle.occurrences(symbols, wanted).map((position) => span(position, wanted.length));
}

export function longestRepeat(text, options) {
  const { symbols, span } = read(text);
  const repeat = oracle.longestRepeat(symbols, options);
  if (!repeat) return undefined;
  const { length, positions } = repeat;
  return { length, count: positions.length, spans: positions.map((position) => span(position, length)) };
}
