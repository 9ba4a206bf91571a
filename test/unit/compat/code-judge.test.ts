import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { judgeCode } from '../../../src/compat/code-judge';
import { encodeTexts } from '../../../src/domains/reading';
import { createIndex } from '../../../src/library';
import { forAll, textOf } from '../property';

const BODY = 'let sum = 0;\nfor (const x of xs) {\n  sum += x * 2;\n}\nlog(sum);';
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

/** The first copy of each listed repeat. */
async function listed(text, languageId = 'typescript', minLength = 20) {
  const index = await createIndex(text, { lens: 'code', languageId });
  return index.repeats({ minLength }).map(({ spans }) => text.slice(spans[0].start, spans[0].end));
}

describe('the repeats in the legacy list of code', () => {
  it('keep a duplicated function whole', async () => {
    const copy = `function f(xs) {\n${BODY}\n}`;
    assert.deepEqual(await listed(`${copy}\nconst a = 1;\n${copy}\nconst b = 2;`), [copy]);
  });

  it('leave out the pieces of what stands around a block', async () => {
    const text = `function f(a) {\n${BODY}\n}\nfunction g(b) {\n${BODY}\n}\nfunction h() {}`;
    assert.deepEqual(await listed(text), [BODY]);
  });

  it('end before the next Python definition', async () => {
    const body = 'total = 0\n    for x in xs:\n        total += weigh(x, 2)\n    return round(total)';
    const text = `def f(a):\n    ${body}\n@cache\ndef g(b):\n    ${body}\n@cache\ndef h(): pass`;
    assert.deepEqual(await listed(text, 'python'), [body]);
  });

  it('include code on one line', async () => {
    const line = BODY.replaceAll('\n', '');
    assert.deepEqual(await listed(`function f(a){${line}}function g(b){${line}}`), [line]);
  });

  it('include a block that trimming would leave just too short', async () => {
    assert.equal((await listed(`if (a) {\n${BODY}\n}\nwhile (b) {\n${BODY}\n}`, 'typescript', 27)).length, 1);
  });

  for (const [what, languageId, copy] of [
    ['imports', 'typescript', lines(9, (i) => `import {\n a${i},\n b\n} from '../lenses/${i}';`)],
    ['imports', 'python', lines(9, (i) => `from m${i} import a, b`)],
    ['includes', 'c', lines(9, (i) => `#include <h${i}.h>`)],
    ['tables of constants', 'typescript', `[${lines(20, (i) => `{ id: ${i}, on: true },`)}]`],
    ['closing brackets', 'typescript', '}\n)\n]\n}\n}\n)\n;\n]\n]\n}\n)\n)\n}\n]\n;\n}\n}\n}\n)\n]\n)\n}'],
  ]) {
    it(`leave out ${what} in ${languageId}`, async () => {
      assert.deepEqual(await listed(`${copy}\nbetween\n${copy}`, languageId), []);
    });
  }

  for (const [what, copy] of [
    ['fields filled from variables', `x = {\n${lines(9, (i) => `f${i}: request.f${i},`)}\n};`],
    ['calls of a compiled import', lines(4, (i) => `(0, module_1.check${i})(${i});`)],
  ]) {
    it(`include ${what}`, async () => {
      assert.deepEqual(await listed(`${copy}\nbetween\n${copy}`), [copy]);
    });
  }

  it('include the tables of a data language', async () => {
    const table = lines(9, (i) => `  key${i}: ${i}`);
    assert.deepEqual(await listed(`a:\n${table}\nb:\n${table}`, 'yaml'), [table.trim()]);
  });

  it('are the pasted blocks of the sample, with one more copy when renamed', async () => {
    const text = readFileSync('media/samples/orders.ts', 'utf8');
    const counts = async (renamed) => {
      const index = await createIndex(text, { lens: 'code', languageId: 'typescript', renamed });
      return index.repeats().map(({ count }) => count);
    };
    assert.deepEqual(await counts(false), [3, 2]);
    assert.deepEqual(await counts(true), [4, 2]);
  });

  it('are parts of the repeats found, and no shorter than the minimum', () => {
    const texts = textOf([...'{}();,=+\n', 'a ', 'if ', '1 ', 'import '], 150);
    return forAll([texts, fc.nat(), fc.integer({ min: 1, max: 12 })], (text, from, minLength) => {
      const encoding = encodeTexts([text], { lens: 'code', languageId: 'typescript' });
      const judge = judgeCode(encoding, minLength);
      const start = from % (encoding.symbols.length + 1);
      for (let end = start + minLength; end <= encoding.symbols.length; end++) {
        const part = judge(start, end - start);
        assert.ok(!part || (part.position >= start && part.length >= minLength && part.position + part.length <= end));
      }
    });
  });
});
