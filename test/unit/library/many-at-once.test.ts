import assert from 'node:assert/strict';
import { createIndex } from '../../../src/library';
import { range } from '../oracles';

describe('many calls of createIndex at once', () => {
  const { instantiate } = WebAssembly;
  afterEach(() => {
    WebAssembly.instantiate = instantiate;
  });

  it('make one WebAssembly instance at a time, and each get their own answer', async () => {
    let underWay = 0;
    let most = 0;
    WebAssembly.instantiate = (module) => {
      most = Math.max(most, ++underWay);
      return instantiate(module).finally(() => underWay--);
    };
    const indexes = await Promise.all(range(200).map((i) => createIndex('a'.repeat(i + 1))));
    assert.equal(most, 1);
    indexes.forEach((index, i) => assert.equal(index.count('a'), i + 1));
  });

  it('go on after one of them fails', async () => {
    WebAssembly.instantiate = () => {
      WebAssembly.instantiate = instantiate;
      return Promise.reject(new RangeError('Out of memory: wasm memory'));
    };
    const [first, second] = [createIndex('banana'), createIndex('banana')];
    await assert.rejects(first, /not enough memory to index 6 symbols/);
    assert.equal((await second).count('an'), 2);
  });
});
