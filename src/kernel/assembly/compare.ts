/** Bit `i` is set if byte `i` from the two addresses belongs to symbols that differ, or to one below `barriers`. */
export function mismatches<T>(left: usize, right: usize, barriers: i32): i32 {
  const symbols = v128.load(left);
  const equal = v128.eq<T>(symbols, v128.load(right));
  const barrier = v128.lt<T>(symbols, v128.splat<T>(<T>barriers));
  return i8x16.bitmask(v128.andnot(equal, barrier)) ^ 0xffff;
}

/**
 * The length of the common prefix of the suffixes at `a` and `b`, which is known to be at least `known`, up
 * to `limit` or to a symbol below `barriers`. Compares 16 bytes at a time, so it may read past the limit.
 */
export function commonPrefix<T>(text: usize, a: i32, b: i32, known: i32, limit: i32, barriers: i32): i32 {
  const left = text + ((<usize>a) << alignof<T>());
  const right = text + ((<usize>b) << alignof<T>());
  let length = known;
  while (length < limit) {
    const step = (<usize>length) << alignof<T>();
    const found = inline.always(mismatches<T>(left + step, right + step, barriers));
    if (found != 0) {
      length += ctz(found) >> (<i32>alignof<T>());
      break;
    }
    length += 16 >> (<i32>alignof<T>());
  }
  return min(length, limit);
}
