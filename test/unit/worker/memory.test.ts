import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { generatedText } from '../../generated-text';
import { EXACT, longestRepeat, occurrencesOf, serviceWith } from './sample-service';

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

describe('after thousands of edits to a large document', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  function used() {
    collect();
    collect();
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  }

  it('the memory kept has not grown, though its indexes and lists are never built again', async () => {
    const service = serviceWith([generatedText(500).repeat(2)]);
    const request = { uri: 'a', name: 'a', lens: { lens: 'words' } };
    await service.prepare(0, EXACT);
    await service.prepareReport(0, request);
    const ticket = service.beginSearch();
    service.addToSearch(ticket, [{ ...request, content: 0 }]);
    await service.runSearch(ticket, 'search');
    service.spans(0, longestRepeat(), 1);
    service.edit(0, [{ offset: 0, length: 0, text: 'line\n'.repeat(20_000) }]);
    function edit(count) {
      for (let i = 0; i < count; i++) {
        service.edit(0, [{ offset: 0, length: 1, text: 'xy'[i % 2] }]);
        if (i % 100 === 0) service.reportRows(0, 'repeats', { order: 'saving', ignored: [] }, 1);
      }
      assert.equal(service.spans(0, occurrencesOf('line'), 1).count, 19_999);
      return used();
    }
    const before = edit(2000);
    const growth = edit(20_000) - before;
    assert.ok(growth < 1_000_000, `${growth} bytes`);
  });
});
