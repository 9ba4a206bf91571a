import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { jobs } from '../../../src/worker/builds/jobs';
import { SearchThread } from '../../../src/worker/lists/search-thread';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { createService } from '../../../src/worker/service';
import { range } from '../oracles';
import { startInThisThread } from './sample-service';

const ID = 1;
const LINES = { lens: 'lines' };
const FILE = { uri: 'file:///a.txt', name: 'a.txt', lens: LINES, minLength: 2 };
const QUERY = { order: 'saving', ignored: [] };
const LINE_LENGTH = 100;
const LINE_COUNT = 10_000;
const SIZE = LINE_LENGTH * LINE_COUNT;
/** Well below one copy of the text, and below a record of each edit. */
const SLACK = SIZE / 2;

const line = (number) => `line ${number % 5000} `.padEnd(LINE_LENGTH - 1, '-') + '\n';

async function bytesKept() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // Array buffers are freed a little after the collection that finds them.
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    collect();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

describe('the memory that the worker keeps', () => {
  let service;

  const replace = (offset, length, text) => service.edit(ID, [{ offset, length, text }]);
  const typeInOnePlace = (times) => range(times).forEach((i) => replace(50, 1, 'xy'[i % 2]));
  const typeAllOver = (times) => range(times).forEach((i) => replace(50 + ((i * 7919) % (SIZE - 50)), 1, 'x'));
  const count = (source) => service.spans(ID, { lens: LINES, ...source }, 0).count;

  /** Reading the text makes V8 join the pieces that the last edit left it in. */
  function settled() {
    service.isMisdecoded(ID);
    return bytesKept();
  }

  async function assertDoesNotGrow(action) {
    const before = await settled();
    action();
    const growth = (await settled()) - before;
    assert.ok(growth < SLACK, `It grew by ${growth} bytes.`);
  }

  async function search() {
    const ticket = service.beginSearch();
    service.addToSearch(ticket, [{ ...FILE, content: ID }]);
    await service.runSearch(ticket, 'search');
  }

  beforeEach(() => {
    // A result is copied, as it is when it comes from a builder's thread.
    service = createService(
      { run: async (_size, _signal, job) => structuredClone(await job(jobs)) },
      new SearchThread({ cores: 1, start: startInThisThread }),
    );
    service.open(ID, range(LINE_COUNT).map(line).join(''));
  });

  it('does not grow with thousands of edits, beside an index, lists and highlights that nobody asks for', async () => {
    await service.prepareReport(ID, FILE);
    service.reportFindings(ID, 'repeats', QUERY, 1);
    await search();
    count({ kind: 'pattern', pattern: line(7) });
    await assertDoesNotGrow(() => typeInOnePlace(4000));
    await assertDoesNotGrow(() => typeAllOver(4000));
  });

  it('does not grow with thousands of edits while a search gathers its files', async () => {
    service.addToSearch(service.beginSearch(), [{ ...FILE, content: ID }]);
    // The search needs the text as it was, so the first copy is not growth.
    typeInOnePlace(2);
    await assertDoesNotGrow(() => typeInOnePlace(4000));
  });

  it('holds no old text for the selections that were highlighted', async () => {
    await service.prepare(ID, LINES);
    await assertDoesNotGrow(() => {
      for (const end of [1, 2, LINE_COUNT].map((lines) => lines * LINE_LENGTH)) {
        count({ kind: 'selection', span: { start: 0, end } });
        typeInOnePlace(1);
      }
    });
  });

  it('shrinks when most of the text is deleted', async () => {
    const before = await bytesKept();
    replace(LINE_LENGTH, SIZE - LINE_LENGTH, '');
    assert.ok(before - (await bytesKept()) > SLACK);
  });

  it('still lets an old index and old lists answer for the present text', async () => {
    await service.prepareReport(ID, FILE);
    await search();
    for (let i = 0; i < 1500; i++) replace(0, 0, '\n');
    assert.equal(service.tableSummary(ID, LINES).updating, true);
    assert.equal(count({ kind: 'pattern', pattern: line(7) }), 2);
    for (const report of [ID, FILES_REPORT]) {
      const [{ spans }] = service.reportRepeats(report, QUERY, 1);
      assert.deepEqual(
        spans.map(({ start }) => start),
        [1500, 1500 + SIZE / 2],
      );
    }
  });

  it('forgets an index that is far behind, but not after one edit in many places', async () => {
    await service.prepare(ID, LINES);
    const everyLine = range(LINE_COUNT).map((i) => ({ offset: i * LINE_LENGTH, length: 1, text: 'L' }));
    service.edit(ID, everyLine.reverse());
    assert.ok(service.statistics().indexBytes > 0);
    typeInOnePlace(1001);
    assert.equal(service.statistics().indexBytes, 0);
  });
});
