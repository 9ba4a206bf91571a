import assert from 'node:assert/strict';
import { RangeMinima } from '../../../src/algorithms/parts/range-minima';

describe('range minima', () => {
  it('give the leftmost minimum of every range, within a block and across many', () => {
    for (const valueAt of [(i) => (i * 7919) % 23, (i) => (i * i) % 301, (i) => i, (i) => -i, () => 0]) {
      const values = Int32Array.from({ length: 300 }, (_, i) => valueAt(i));
      const minima = new RangeMinima(values);
      for (let first = 0; first < values.length; first++) {
        for (let last = first, best = first; last < values.length; last++) {
          if (values[last] < values[best]) best = last;
          assert.equal(minima.indexIn(first, last), best);
        }
      }
    }
  });
});
