import assert from 'node:assert/strict';
import { createIndex } from '../../../src/library';

describe('many calls of createIndex at once', () => {
  it('share one instance of the kernel, and each gets its own answer', async () => {
    const { instantiate } = WebAssembly;
    let instances = 0;
    WebAssembly.instantiate = (module) => (instances++, instantiate(module));
    try {
      const lengths = Array.from({ length: 2000 }, (_, i) => 2 + (i % 50));
      const indexes = await Promise.all(lengths.map((length) => createIndex('a'.repeat(length))));
      assert.deepEqual(
        indexes.map((index) => index.longestRepeat().length + 1),
        lengths,
      );
      assert.ok(instances <= 1, `${instances} instances`);
    } finally {
      WebAssembly.instantiate = instantiate;
    }
  });
});
