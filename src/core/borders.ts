/** Entry `i` is the length of the longest proper prefix of the first `i` symbols that is also their suffix. */
export function bordersOf(symbols: ArrayLike<number>): Int32Array {
  const borders = new Int32Array(symbols.length + 1);
  for (let i = 1, border = 0; i < symbols.length; i++) {
    while (border > 0 && symbols[i] !== symbols[border]) border = borders[border];
    if (symbols[i] === symbols[border]) border++;
    borders[i + 1] = border;
  }
  return borders;
}

export function smallestPeriod(symbols: ArrayLike<number>): number {
  return symbols.length - bordersOf(symbols)[symbols.length];
}
