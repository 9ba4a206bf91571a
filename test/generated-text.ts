/** A seeded generator of whole numbers below a bound. */
export function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

/** Lines of ten made-up words, the first of which is "the". */
export function generatedText(lineCount, seed = 1) {
  const next = seeded(seed);
  const word = () => Array.from({ length: 3 + next(5) }, () => 'abcdefgijklmnopqrsuvwxyz'[next(24)]).join('');
  return Array.from({ length: lineCount }, () => `the ${Array.from({ length: 9 }, word).join(' ')}\n`).join('');
}
