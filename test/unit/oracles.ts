// The definitions, written to be read and not to be fast. They take plain arrays of symbols, so they serve every lens.
// A symbol is a number or a string. Those that `isBarrier` accepts match nothing, not even themselves.

const noBarrier = () => false;

export function range(length) {
  return Array.from({ length }, (_, i) => i);
}

export function commonPrefix(symbols, a, b, isBarrier = noBarrier) {
  let length = 0;
  const limit = symbols.length - Math.max(a, b);
  while (length < limit && symbols[a + length] === symbols[b + length] && !isBarrier(symbols[a + length])) length++;
  return length;
}

export function suffixArray(symbols) {
  return range(symbols.length).sort((a, b) => {
    const shared = commonPrefix(symbols, a, b);
    if (Math.max(a, b) + shared === symbols.length) return b - a;
    return symbols[a + shared] < symbols[b + shared] ? -1 : 1;
  });
}

export function lcpArray(symbols, isBarrier = noBarrier) {
  const rows = suffixArray(symbols);
  return rows.map((position, row) => (row === 0 ? 0 : commonPrefix(symbols, rows[row - 1], position, isBarrier)));
}

/** The positions of a pattern, overlapping ones included. */
export function occurrences(symbols, pattern) {
  if (pattern.length === 0) return [];
  return range(symbols.length).filter((position) => pattern.every((symbol, i) => symbols[position + i] === symbol));
}

/** The length and positions of the longest repeat. Of several, the one that starts first. */
export function longestRepeat(symbols, { overlap = true } = {}) {
  for (let length = symbols.length - 1; length > 0; length--) {
    for (let start = 0; start + length <= symbols.length; start++) {
      const all = occurrences(symbols, symbols.slice(start, start + length));
      const positions = overlap ? all : pickedFromTheLeft(all, length);
      if (positions.length > 1) return { length, positions };
    }
  }
  return undefined;
}

export function distinctSubstrings(symbols) {
  const seen = new Set();
  for (let start = 0; start < symbols.length; start++) {
    for (let end = start + 1; end <= symbols.length; end++) seen.add(JSON.stringify(symbols.slice(start, end)));
  }
  return BigInt(seen.size);
}

function pickedFromTheLeft(positions, length) {
  const picked = [];
  for (const position of positions)
    if (picked.length === 0 || position >= picked.at(-1) + length) picked.push(position);
  return picked;
}
