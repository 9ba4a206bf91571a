import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createIndex } from '../../../src/library';
import { askEverything, HARD_TEXTS, LENS_OPTIONS } from '../../hard-texts';

describe('every query under every lens gives spans within the text, on', () => {
  for (const [name, make] of Object.entries(HARD_TEXTS)) {
    it(name, async () => {
      const text = make(20_000);
      let spanCount = 0;
      for (const options of LENS_OPTIONS) {
        const spans = askEverything(await createIndex(text, options), text);
        assert.deepEqual(
          spans.filter(({ start, end }) => !(start >= 0 && start < end && end <= text.length)),
          [],
        );
        spanCount += spans.length;
      }
      assert.ok(spanCount > 0);
    });
  }
});

describe('when WebAssembly gets no memory', () => {
  it('the error says so, and the next index works', async () => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = () => Promise.reject(new RangeError('WebAssembly.instantiate(): Out of memory'));
    try {
      await assert.rejects(createIndex('banana'), /not enough memory to index 6 symbols/);
    } finally {
      WebAssembly.instantiate = instantiate;
    }
    assert.equal((await createIndex('banana')).count('an'), 2);
  });
});

describe('when WebAssembly does not compile', () => {
  it('the error says what is missing, and is not remembered', async () => {
    const require = createRequire(path.resolve('package.json'));
    delete require.cache[require.resolve('repeat-lens/core')];
    const fresh = require('repeat-lens/core');
    const { compile } = WebAssembly;
    WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError('invalid opcode 0xfd'));
    try {
      await assert.rejects(fresh.createIndex('banana'), /needs WebAssembly with SIMD.*invalid opcode/);
    } finally {
      WebAssembly.compile = compile;
    }
    assert.equal((await fresh.createIndex('banana')).count('an'), 2);
  });
});
