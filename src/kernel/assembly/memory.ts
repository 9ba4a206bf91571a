// Raw arrays in linear memory. There is no runtime and no bounds check: an array is its address.

/** Entry `i` of an array of 32-bit integers. */
export function get(array: usize, i: i32): i32 {
  return load<i32>(array + ((<usize>i) << 2));
}

export function set(array: usize, i: i32, value: i32): void {
  store<i32>(array + ((<usize>i) << 2), value);
}

/** The symbol at `position` of a text whose symbols have type `T`. */
export function symbolAt<T>(text: usize, position: i32): i32 {
  return <i32>load<T>(text + ((<usize>position) << alignof<T>()));
}

/** The address of entry `i` of an array of 32-bit integers. */
export function addressOf(array: usize, i: i32): usize {
  return array + ((<usize>i) << 2);
}

export function clear(array: usize, from: i32, to: i32): void {
  memory.fill(addressOf(array, from), 0, (<usize>(to - from)) << 2);
}

/** Makes every address below `end` usable. Traps when the memory cannot grow that far. */
export function reserve(end: usize): void {
  const missing = <i32>((end >> 16) + 1) - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
}
