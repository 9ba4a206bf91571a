/** The plain table of edit distances. `equal` says which symbols match. */
export function editDistance(a, b, equal = (x, y) => x === y) {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(above[j] + Number(!equal(a[i], b[j])), above[j + 1] + 1, row[j] + 1));
    above = row;
  }
  return above[b.length];
}

export const similarityOf = (a, b, equal) => 1 - editDistance(a, b, equal) / Math.max(a.length, b.length);

export const reverseComplement = (bases) =>
  [...bases]
    .reverse()
    .map((base) => ({ A: 'T', C: 'G', G: 'C', T: 'A' })[base] ?? base)
    .join('');

/** `symbols` with so many random edits. `next` is a seeded generator, and `fresh` makes a symbol. */
export function edited(symbols, edits, next, fresh) {
  const result = [...symbols];
  for (let i = 0; i < edits; i++) {
    const kind = next(3);
    result.splice(next(result.length), Number(kind > 0), ...(kind < 2 ? [fresh()] : []));
  }
  return result;
}
