// Names the LMS substrings by looking them up, where few are distinct. A book or a genome has a million of
// them and only thousands of different ones, and sorting those is far quicker than an induced sort of all.

import { commonPrefix } from './compare';
import { addressOf, clear, get, reserve, set, symbolAt } from './memory';

const MAX_WORDS = 1 << 18;
const MULTIPLIER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

// A word is one distinct substring, in 16 bytes: its first eight bytes, its position and its length.
const POSITION = 8;
const LENGTH = 12;

function wordAt(words: usize, word: i32): usize {
  return words + ((<usize>word) << 4);
}

/**
 * After: `names` holds the name of each LMS substring in text order, and their number is returned.
 * Or it returns 0 as soon as there are too many, which keeps its time linear.
 */
export function nameByDictionary<T>(text: usize, n: i32, lms: usize, count: i32, names: usize, free: usize): i32 {
  const limit = min(count >> 3, MAX_WORDS) + 2;
  const slotBits = 33 - clz(limit);
  const words = addressOf(free, 1 << slotBits);
  const order = wordAt(words, limit + 1);
  const ranks = addressOf(order, limit);
  reserve(addressOf(ranks, limit + 1));

  clear(free, 0, 1 << slotBits);
  const found = lookUpAll<T>(text, lms, count - 1, names, free, slotBits, words, limit);
  if (found == 0) return 0;

  // The last substring runs into the end of the text, so it equals no other. It is word 0.
  store<i32>(words, get(lms, count - 1), POSITION);
  store<i32>(words, n - get(lms, count - 1), LENGTH);
  set(names, count - 1, 0);

  for (let word = 0; word < found; word++) set(order, word, word);
  sortWords<T>(text, words, order, ranks, 0, found);
  for (let rank = 0; rank < found; rank++) set(ranks, get(order, rank), rank);
  for (let i = 0; i < count; i++) set(names, i, get(ranks, get(names, i)));
  return found;
}

/** After: `names` holds each substring's word, counted from 1. Returns one more than their number, or 0. */
function lookUpAll<T>(
  text: usize,
  lms: usize,
  count: i32,
  names: usize,
  slots: usize,
  slotBits: i32,
  words: usize,
  limit: i32,
): i32 {
  let found = 1;
  let probesLeft = 2 * count + 16;
  for (let i = 0; i < count; i++) {
    const position = get(lms, i);
    const length = get(lms, i + 1) - position + 1;
    const start = text + ((<usize>position) << alignof<T>());
    const bytes = length << (<i32>alignof<T>());
    const head = load<u64>(start) << u64(64 - 8 * min(bytes, 8));
    let hash = head * MULTIPLIER;
    for (let byte = bytes - 8; byte > 0; byte -= 8)
      hash = (rotl<u64>(hash, 29) ^ load<u64>(start + <usize>byte)) * MULTIPLIER;

    let slot = <i32>(hash >> u64(64 - slotBits));
    let word = get(slots, slot);
    while (word != 0) {
      const known = wordAt(words, word);
      if (load<u64>(known) == head && load<i32>(known, LENGTH) == length) {
        if (bytes <= 8 || commonPrefix<T>(text, position, load<i32>(known, POSITION), 0, length, 0) == length) break;
        probesLeft -= length >> 4;
      }
      if (--probesLeft < 0) return 0;
      slot = (slot + 1) & ((1 << slotBits) - 1);
      word = get(slots, slot);
    }
    if (word == 0) {
      if (found == limit) return 0;
      word = found++;
      set(slots, slot, word);
      store<u64>(wordAt(words, word), head);
      store<i32>(wordAt(words, word), position, POSITION);
      store<i32>(wordAt(words, word), length, LENGTH);
    }
    set(names, i, word);
  }
  return found;
}

/** A merge sort of `order` from `from` up to `to`. */
function sortWords<T>(text: usize, words: usize, order: usize, spare: usize, from: i32, to: i32): void {
  if (to - from < 2) return;
  const middle = (from + to) >> 1;
  sortWords<T>(text, words, order, spare, from, middle);
  sortWords<T>(text, words, order, spare, middle, to);
  for (let i = from; i < middle; i++) set(spare, i, get(order, i));
  for (let left = from, right = middle, i = from; left < middle; i++) {
    if (right < to && precedes<T>(text, words, get(order, right), get(spare, left))) set(order, i, get(order, right++));
    else set(order, i, get(spare, left++));
  }
}

/**
 * Where one word is a prefix of the other, the shorter ends on an S-type position and the longer has an
 * L-type one there, so the longer comes first. The word that ends the text comes before both.
 */
function precedes<T>(text: usize, words: usize, a: i32, b: i32): bool {
  const positionA = load<i32>(wordAt(words, a), POSITION);
  const positionB = load<i32>(wordAt(words, b), POSITION);
  const lengthA = load<i32>(wordAt(words, a), LENGTH);
  const lengthB = load<i32>(wordAt(words, b), LENGTH);
  const shorter = min(lengthA, lengthB);
  const shared = inline.always(commonPrefix<T>(text, positionA, positionB, 0, shorter, 0));
  if (shared < shorter) return symbolAt<T>(text, positionA + shared) < symbolAt<T>(text, positionB + shared);
  return a == 0 || (b != 0 && lengthA > lengthB);
}
