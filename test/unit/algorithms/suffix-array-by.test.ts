import assert from 'node:assert/strict';
import { ALGORITHM_IDS, ALGORITHMS } from '../../../src/algorithms/registry';
import { createJob } from '../../../src/algorithms/steps/job';
import { finish } from '../../../src/algorithms/steps/step';
import { createIndex, suffixArrayBy } from '../../../src/library';
import { generatedText } from '../../generated-text';
import { forAll, textOf } from '../property';

async function assertAgree(text, ids = ALGORITHM_IDS) {
  const expected = [...(await createIndex(text)).suffixArray];
  for (const id of ids)
    assert.deepEqual(suffixArrayBy(id, text), expected, `${id} on ${JSON.stringify(text.slice(0, 60))}`);
}

function* everyString(letters, maxLength, prefix = '') {
  yield prefix;
  if (prefix.length < maxLength) for (const letter of letters) yield* everyString(letters, maxLength, prefix + letter);
}

function grown(rules, length) {
  let word = 'a';
  while (word.length < length) word = word.replace(/./g, (letter) => rules[letter]);
  return word.slice(0, length);
}

const thueMorse = (length) => grown({ a: 'ab', b: 'ba' }, length);
const fibonacci = (length) => grown({ a: 'ab', b: 'a' }, length);

function operations(id, text) {
  const job = createJob(text);
  assert.ok(ALGORITHMS[id].run(job).next().done, `${id} yields with no one watching`);
  return job.tally.comparisons + job.tally.writes;
}

describe('suffixArrayBy', () => {
  it('agrees with the kernel on every short string', async () => {
    for (const text of [...everyString('ab', 8), ...everyString('abc', 6)]) await assertAgree(text);
  });

  it('agrees with the kernel on random strings', async () => {
    await forAll([textOf(['a', 'b', 'ab', 'aab', 'c'], 120)], assertAgree);
  });

  it('reads the symbols of the exact lens, and reserves none', async () => {
    await forAll([textOf(['$', '\0', '\r', '\n', '\r\n', '\v', '😀', '\uffff', '\ud83d', 'a'], 20)], assertAgree);
  });

  it('sorts the strings that break careless hashes, pivots and recursions', async () => {
    const distinct = Array.from({ length: 3000 }, (_, i) => String.fromCodePoint(0x10000 + ((i * 7) % 3000))).join('');
    for (const text of [thueMorse(4096), fibonacci(2000), 'a'.repeat(1000), distinct]) await assertAgree(text);
  });

  it('sorts 50,000 symbols', async () => {
    await assertAgree(generatedText(3000).slice(0, 50_000), ['naive', 'hash']);
    await assertAgree('abaab'.repeat(10_000), ALGORITHM_IDS.slice(2));
  });

  it('does work that grows as its complexity says, on periodic text too', () => {
    // From 500 symbols to 4,000, n grows 8 times, n log n 11 times, n log² n 14 times, and n² 64 times.
    const limits = { hash: 17, doubling: 17, bpr: 17, 'radix-doubling': 12, 'ko-aluru': 9, dc3: 9, 'sa-is': 9, ksp: 9 };
    for (const make of [(length) => 'a'.repeat(length), (length) => 'ab'.repeat(length / 2), fibonacci]) {
      for (const [id, limit] of Object.entries(limits)) {
        const growth = operations(id, make(4000)) / operations(id, make(500));
        assert.ok(growth < limit, `${id} grows ${growth} times on ${make(10)}…`);
      }
    }
  });

  it('needs only buckets and types beyond the text and the result, under ko-aluru', () => {
    const originals = { Int32Array, Uint8Array };
    // One text makes the S-types the rarer, and the other the L-types.
    for (const text of [fibonacci(20_000), 'abb'.repeat(7000), 'aab'.repeat(7000)]) {
      const job = createJob(text);
      const allocated = { Int32Array: 0, Uint8Array: 0 };
      try {
        for (const [name, Original] of Object.entries(originals)) {
          globalThis[name] = class extends Original {
            constructor(...args) {
              super(...args);
              if (!(args[0] instanceof ArrayBuffer)) allocated[name] += this.length;
            }
          };
        }
        // What is made from the text by `map` or `slice` is now counted too.
        job.symbols = new Int32Array(job.symbols.buffer);
        finish(ALGORITHMS['ko-aluru'].run(job));
      } finally {
        Object.assign(globalThis, originals);
      }
      const buckets = allocated.Int32Array - text.length;
      assert.ok(buckets > 0 && buckets < 100, `${buckets} numbers beyond the result`);
      assert.ok(allocated.Uint8Array > text.length && allocated.Uint8Array < 2 * text.length);
    }
  });

  it('gives the same order after the end marker in textbook form', async () => {
    await forAll([textOf(['a', 'b', '$'], 30)], (text) => {
      for (const id of ALGORITHM_IDS) {
        const order = finish(ALGORITHMS[id].run(createJob(text, { textbook: true })));
        assert.deepEqual([...order], [text.length, ...suffixArrayBy(id, text)]);
      }
    });
  });

  it('says what is wrong with its arguments', () => {
    assert.throws(
      () => suffixArrayBy('toString', 'a'),
      /^RangeError: algorithm must be one of naive, .*sa-is, ksp, not "toString"/,
    );
    assert.throws(() => suffixArrayBy('kasai', 'a'), RangeError);
    assert.throws(() => suffixArrayBy('dc3', 7), /^TypeError: text must be a string, not 7/);
  });
});
