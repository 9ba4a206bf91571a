import assert from 'node:assert/strict';
import { EXACT, serviceWith } from './sample-service';

describe('the indexes in memory', () => {
  const IDS = [0, 1, 2];
  let service;

  async function visit(...ids) {
    for (const id of ids) await service.prepare(id, EXACT);
  }
  const kept = () => IDS.filter((id) => service.tableSummary(id, EXACT));

  beforeEach(() => {
    service = serviceWith(IDS.map(() => 'banana'.repeat(100)));
  });

  it('are not rebuilt for a document that has not changed', async () => {
    await visit(0, 1, 0, 1);
    assert.equal(service.statistics().builds, 2);
  });

  it('stay within the budget, by forgetting the least recently used', async () => {
    await visit(0, 1);
    const roomForTwo = service.statistics().indexBytes;
    service.setMemoryBudget(roomForTwo);
    await visit(0, 2);
    assert.deepEqual(kept(), [0, 2]);
    assert.equal(service.statistics().indexBytes, roomForTwo);
  });

  it('keep only the document in use when the budget falls to nothing', async () => {
    await visit(0, 2, 1);
    service.setMemoryBudget(0);
    assert.deepEqual(kept(), [1]);
  });

  it('keep the two latest of the document in use, whatever the budget', async () => {
    const lenses = ['exact', 'text', 'words'];
    service.setMemoryBudget(0);
    for (const lens of lenses) await service.prepare(0, { lens });
    assert.deepEqual(
      lenses.filter((lens) => service.tableSummary(0, { lens })),
      ['text', 'words'],
    );
  });

  it('are rebuilt when a forgotten one is needed', async () => {
    service.setMemoryBudget(0);
    await visit(0, 1, 0);
    assert.deepEqual(kept(), [0]);
    assert.equal(service.statistics().builds, 3);
  });

  it('are freed when their documents close', async () => {
    await visit(...IDS);
    for (const id of IDS) service.close(id);
    assert.deepEqual(service.statistics(), { documents: 0, builds: 3, indexBytes: 0, building: 0 });
    await assert.rejects(visit(0), { name: 'Cancelled' });
  });
});
