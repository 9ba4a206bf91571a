// The naive sort with a faster comparison. Any substring's hash takes O(1), so a binary search finds the first
// difference between two cyclic shifts in O(log n).

import { quantity } from '../display/quantity';
import { sortWithMarker } from './parts/end-marker';
import { mergeSort, SHIFTS, WHY_SHIFTS_NEED_MARKER } from './parts/merge-sort';
import { type Job, positionsOf } from './steps/job';
import type { Pseudocode, Steps } from './steps/step';

/**
 * The moduli are prime, since modulo a power of two the Thue–Morse string collides under every base. They are below
 * 2^26, so that a product is exact in a double. There are two, since one hash would collide by chance in a long text.
 */
const MODULI = [67_108_859, 67_108_837];

/** In this base a student can read the symbols off a short hash, two digits each. */
const LEGIBLE_BASE = 100;

type Hash = (position: number, length: number) => number;

export const HASH: Pseudocode = {
  marker: 'end the text with a marker',
  list: 'list its n cyclic shifts, and code its symbols',
  prefix: 'hash each prefix from the one before',
  substring: 'hash(substring) = a difference of two prefix hashes',
  width: 'for width = 1, 2, 4, … below n:',
  runs: '  for each two runs of that width, until one is used up:',
  compare: '    binary-search how far their first shifts hash alike',
  take: '    take the one with the smaller symbol after that',
  done: 'cut each shift after the marker',
};

export function hash(job: Job): Steps<Int32Array> {
  return sortWithMarker(job, sortShifts, WHY_SHIFTS_NEED_MARKER);
}

function* sortShifts(job: Job): Steps<Int32Array> {
  const { symbols, board } = job;
  // With a random base, no text can be crafted to collide.
  const baseFor = (modulus: number): number => (board ? LEGIBLE_BASE : 2 + Math.floor(Math.random() * (modulus - 3)));
  const hashes = MODULI.map((modulus) => polynomialHash(job, baseFor(modulus), modulus));
  if (board) {
    const [first] = hashes;
    const Code = (position: number): string => String(symbols[position]);
    const lastDigits = (value: number): string => (value < 1e4 ? String(value) : `…${String(value).slice(-3)}`);
    board.begin('Hash the prefixes', { ...SHIFTS, order: positionsOf(job), byPosition: { Code } });
    yield board
      .at('list')
      .step(
        'A cyclic shift is a suffix with the rest of the text wrapped round behind it, and shifts sort as their suffixes ' +
          'do. To avoid reading long common prefixes, this sort compares hashes: numbers that are equal for equal ' +
          'substrings, and almost never otherwise. A hash is made of numbers, so first give each symbol a code.',
      );
    board.at('prefix');
    for (let p = 0; p < symbols.length; p++) {
      board.show({ byPosition: { Code, Hash: (q) => (q <= p ? lastDigits(first(0, q + 1)) : '') } });
      yield board.step(
        `A hash reads the codes as digits, so that of the prefix ${board.quote(0, p + 1)} is the previous hash times ${LEGIBLE_BASE}, plus the code of ` +
          `${board.quote(p)}: (${first(0, p)} × ${LEGIBLE_BASE} + ${symbols[p]}) mod ${MODULI[0]} = ${first(0, p + 1)}.`,
        { prefixes: [[0, p + 1]], cells: { Code: [p], Hash: [p - 1] } },
      );
    }
    yield board
      .at('substring')
      .step(
        `Any substring’s hash now takes one subtraction: the hash at its end, minus the hash just before it times ` +
          `${LEGIBLE_BASE} to the power of its length. A second hash, with another modulus, guards against coincidences.`,
      );
  }
  return yield* mergeSort(job, (a, b) => bisect(job, hashes, a, b));
}

function polynomialHash({ symbols, tally }: Job, base: number, modulus: number): Hash {
  const prefixes = new Int32Array(symbols.length + 1);
  const powers = new Int32Array(symbols.length + 1).fill(1);
  symbols.forEach((symbol, position) => {
    prefixes[position + 1] = (prefixes[position] * base + symbol) % modulus;
    powers[position + 1] = (powers[position] * base) % modulus;
  });
  tally.writes += 2 * symbols.length;
  return (position, length) =>
    (prefixes[position + length] - ((prefixes[position] * powers[length]) % modulus) + modulus) % modulus;
}

function* bisect({ symbols, tally, board }: Job, [first, second]: Hash[], a: number, b: number): Steps<number> {
  // The shifts differ by the time either has passed the end marker.
  let [least, most] = [0, symbols.length - Math.max(a, b)];
  while (least < most) {
    const length = Math.ceil((least + most) / 2);
    const equal = first(a, length) === first(b, length) && second(a, length) === second(b, length);
    const question =
      board && `Shifts ${board.number(a)} and ${board.number(b)} share from ${least} to ${most} first symbols.`;
    if (equal) least = length;
    else most = length - 1;
    tally.comparisons++;
    if (!board) continue;
    const bound = least === most ? 'exactly' : equal ? 'at least' : 'at most';
    yield board
      .at('compare')
      .step(
        `${question} To halve that range, try ${length}: ${board.quote(a, length)} hashes to ${first(a, length)} and ` +
          `${board.quote(b, length)} to ${first(b, length)}. These ${equal ? 'are equal' : 'differ'}, so they share ` +
          `${bound} ${quantity(equal ? least : most, 'symbol')}.`,
        { prefixes: [a, b].map((p) => [p, length]), cells: { Hash: [a - 1, a + length - 1, b - 1, b + length - 1] } },
      );
  }
  return least;
}
