import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MAX_SYMBOLS, sortSuffixes } from '../../../src/kernel/sort-suffixes';
import * as oracle from '../oracles';
import { forAll, listOf } from '../property';

const { range } = oracle;

const WIDTHS = [
  { Type: Uint8Array, largestAlphabet: 2 ** 8 },
  { Type: Uint16Array, largestAlphabet: 2 ** 16 },
  { Type: Int32Array, largestAlphabet: 3_000_000 },
];

async function assertSorts(symbols, alphabetSize, { Type = Uint8Array, barriers = 0 } = {}) {
  const { suffixArray, lcp } = await sortSuffixes(Type.from(symbols), alphabetSize, barriers);
  assert.deepEqual(
    { symbols, suffixArray: [...suffixArray], lcp: [...lcp] },
    { symbols, suffixArray: oracle.suffixArray(symbols), lcp: oracle.lcpArray(symbols, (symbol) => symbol < barriers) },
  );
}

function* everyString(alphabetSize, maxLength, prefix = []) {
  yield prefix;
  if (prefix.length === maxLength) return;
  for (const symbol of range(alphabetSize)) yield* everyString(alphabetSize, maxLength, [...prefix, symbol]);
}

/** The first `length` symbols of the word that grows from 0 when each symbol `s` is replaced with `rules[s]`. */
function grown(rules, length) {
  let word = [0];
  while (word.length < length) word = word.flatMap((symbol) => rules[symbol]);
  return word.slice(0, length);
}

/** Strings that use only a few symbols of an alphabet, so that they repeat however large it is. */
function stringsOver(alphabetSize) {
  return listOf(fc.nat(alphabetSize - 1), 6, 1).chain((used) => listOf(fc.constantFrom(...used), 600));
}

describe('sortSuffixes', () => {
  it('sorts every binary string of up to 12 symbols', async () => {
    for (const symbols of everyString(2, 12)) await assertSorts(symbols, 2);
  });

  it('sorts every ternary string of up to 8 symbols', async () => {
    for (const symbols of everyString(3, 8)) await assertSorts(symbols, 3);
  });

  for (const { Type, largestAlphabet } of WIDTHS) {
    describe(`with ${8 * Type.BYTES_PER_ELEMENT}-bit symbols`, () => {
      for (const size of [1, 4, largestAlphabet]) {
        it(`sorts random strings over an alphabet of ${size.toLocaleString('en-US')}`, () => {
          const strings = fc.oneof(stringsOver(size), listOf(fc.nat(size - 1), 600));
          return forAll([strings], (symbols) => assertSorts(symbols, size, { Type }), 20);
        });
      }

      it('sorts periodic strings, with or without a flaw', () =>
        forAll(
          [listOf(fc.nat(2), 9, 1), fc.nat(400), fc.nat(800)],
          (unit, length, flaw) => {
            const symbols = range(length).map((i) => (i === flaw ? 1 : unit[i % unit.length]));
            return assertSorts(symbols, 3, { Type });
          },
          30,
        ));

      it('ends every common prefix before a barrier', () =>
        forAll(
          [listOf(fc.constantFrom(0, 1, 2, 2, 2, 2, 2, 3), 200), fc.nat(4)],
          (symbols, barriers) => assertSorts(symbols, 4, { Type, barriers }),
          60,
        ));
    });
  }

  describe('where the reduced text repeats at every level of the recursion', () => {
    it('sorts a Fibonacci word', () => assertSorts(grown([[0, 1], [0]], 2584), 2));

    it('sorts a Thue-Morse word', () => {
      const thueMorse = range(4096).map((i) => i.toString(2).replaceAll('0', '').length % 2);
      return assertSorts(thueMorse, 2);
    });

    it('sorts a ruler sequence, in which every other position is LMS', () => {
      const ruler = range(4095).map((i) => 31 - Math.clz32((i + 1) & ~i));
      return assertSorts(ruler, 12);
    });
  });

  it('sorts a million equal symbols from the shortest suffix to the longest', async () => {
    const n = 1_000_000;
    const { suffixArray, lcp } = await sortSuffixes(new Uint8Array(n), 1);
    assert.ok(suffixArray.every((position, row) => position === n - 1 - row));
    assert.ok(lcp.every((length, row) => length === row));
  });

  it('sorts a million distinct symbols by their first symbol', async () => {
    const prime = 1_000_003;
    const permutation = new Int32Array(prime).map((_, i) => (i * 7919) % prime);
    const { suffixArray, lcp } = await sortSuffixes(permutation, prime);
    assert.ok(suffixArray.every((position, row) => permutation[position] === row));
    assert.ok(lcp.every((length) => length === 0));
  });

  it('gives the same arrays whether they stay in the kernel or are to be transferred', async () => {
    // Long repeats come only in the last rows, so the LCP pass makes its samples on the way.
    const symbols = new Uint8Array(2 ** 20 + 3).map((_, i) =>
      i < 2 ** 19 ? (Math.imul(i, i) >>> 9) % 7 : 7 + ((i % 1000) % 13),
    );
    const [kept, copied] = [await sortSuffixes(symbols, 20), await sortSuffixes(symbols, 20, 0, true)];
    assert.equal(kept.lcp.buffer, kept.suffixArray.buffer);
    assert.deepEqual(structuredClone(copied, { transfer: [copied.suffixArray.buffer, copied.lcp.buffer] }), kept);
  });

  it('reads only the given part of a larger buffer', async () => {
    const { suffixArray } = await sortSuffixes(Uint16Array.of(9, 2, 1, 2, 9).subarray(1, 4), 3);
    assert.deepEqual([...suffixArray], [1, 2, 0]);
  });

  it('refuses a text that is too long, and says what to do', async () => {
    const tooLong = new Uint8Array(MAX_SYMBOLS + 1);
    await assert.rejects(sortSuffixes(tooLong, 1), { name: 'RangeError', message: /Split it/ });
  });
});
