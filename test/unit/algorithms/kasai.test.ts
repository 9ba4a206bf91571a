import assert from 'node:assert/strict';
import { USES } from '../../../src/algorithms/registry';
import { createJob } from '../../../src/algorithms/steps/job';
import { finish } from '../../../src/algorithms/steps/step';

describe('Kasai’s algorithm', () => {
  it('makes at most three comparisons a symbol, however long the repeats are', () => {
    const text = 'ab'.repeat(200);
    const job = createJob(text);
    assert.equal(Math.max(...finish(USES.kasai.run(job))), text.length - 2);
    assert.ok(job.tally.comparisons >= text.length && job.tally.comparisons <= 3 * text.length);
  });
});
