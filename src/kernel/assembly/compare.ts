/**
 * The length of the common prefix of the suffixes at `a` and `b`, which is known to be at least `known`,
 * up to `limit`. Compares eight bytes at a time, so it may read seven bytes past the limit.
 */
export function commonPrefix<T>(text: usize, a: i32, b: i32, known: i32, limit: i32): i32 {
  const left = text + ((<usize>a) << alignof<T>());
  const right = text + ((<usize>b) << alignof<T>());
  let length = known;
  while (length < limit) {
    const step = (<usize>length) << alignof<T>();
    const difference = load<u64>(left + step) ^ load<u64>(right + step);
    if (difference != 0) {
      length += (<i32>ctz(difference)) >> (3 + <i32>alignof<T>());
      break;
    }
    length += 8 >> (<i32>alignof<T>());
  }
  return min(length, limit);
}
