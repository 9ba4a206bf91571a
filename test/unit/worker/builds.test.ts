import assert from 'node:assert/strict';
import { Worker } from 'node:worker_threads';
import { connect } from '../../../src/threads/channel';
import { startNodeThread } from '../../../src/threads/node-thread';
import { DOCUMENT, EXACT, longestRepeat, serviceWith } from './sample-service';

const WORKER = './dist/worker.js';
const SMALL = 'ab'.repeat(10);
/** Too long to be indexed without a thread. */
const LARGE = 'ab'.repeat(50_000);
const appendTo = (text) => [{ offset: text.length, length: 0, text: 'ab' }];

/** A worker script that runs `statement` in place of each job. */
function scriptThatDoes(statement) {
  const source = `import { parentPort } from 'node:worker_threads'; parentPort.on('message', () => { ${statement} });`;
  return new URL(`data:text/javascript,${encodeURIComponent(source)}`);
}

describe('a build', () => {
  let threads;

  /** Starts a real thread, and notes whether it is told to end. */
  function startThread(script = WORKER) {
    const thread = startNodeThread(script);
    const watched = {
      ...thread,
      ended: false,
      terminate() {
        watched.ended = true;
        thread.terminate();
      },
    };
    threads.push(watched);
    return watched;
  }

  const longestIn = (service, id = DOCUMENT) => service.spans(id, longestRepeat(), 0).length;

  beforeEach(() => {
    threads = [];
  });
  afterEach(() => threads.forEach((thread) => thread.terminate()));

  for (const [size, text] of Object.entries({ small: SMALL, large: LARGE })) {
    describe(`of a ${size} document`, () => {
      let service;
      let building;

      beforeEach(() => {
        service = serviceWith([text], startThread);
      });

      function begin() {
        building = service.prepare(DOCUMENT, EXACT);
      }

      async function assertInterrupted(name) {
        await assert.rejects(building, { name });
        if (text === LARGE) assert.equal(threads[0].ended, true);
        else assert.equal(threads.length, 0);
      }

      it('is shared by the requests that wait for it', async () => {
        begin();
        await Promise.all([building, service.prepare(DOCUMENT, EXACT)]);
        assert.equal(service.statistics().builds, 1);
        assert.equal(longestIn(service), text.length - 2);
      });

      it('is superseded by an edit, and a request right after that answers for the edited text', async () => {
        begin();
        service.edit(DOCUMENT, appendTo(text));
        await Promise.all([assertInterrupted('Superseded'), service.prepare(DOCUMENT, EXACT)]);
        assert.equal(service.statistics().builds, 1);
        assert.equal(longestIn(service), text.length);
      });

      it('can be cancelled, and asked for again', async () => {
        begin();
        service.cancel();
        await assertInterrupted('Cancelled');
        await service.prepare(DOCUMENT, EXACT);
        assert.equal(longestIn(service), text.length - 2);
      });

      it('leaves nothing behind when its document closes', async () => {
        begin();
        service.close(DOCUMENT);
        await assertInterrupted('Cancelled');
        assert.deepEqual(service.statistics(), { documents: 0, builds: 0, indexBytes: 0, building: 0 });
      });
    });
  }

  it('waits its turn while two others run, and can be superseded meanwhile', async () => {
    const service = serviceWith([LARGE, LARGE, LARGE, LARGE], startThread);
    const builds = [0, 1, 2, 3].map((id) => service.prepare(id, EXACT));
    assert.equal(threads.length, 2);
    service.edit(2, appendTo(LARGE));
    const outcomes = await Promise.allSettled(builds);
    assert.deepEqual(
      outcomes.map(({ reason }) => reason?.name),
      [undefined, undefined, 'Superseded', undefined],
    );
    assert.equal(longestIn(service, 3), LARGE.length - 2);
  });

  it('is cancelled without waiting for its thread', async () => {
    const service = serviceWith([LARGE], () => startThread(scriptThatDoes('for (;;);')));
    const building = service.prepare(DOCUMENT, EXACT);
    service.cancel();
    await assert.rejects(building, { name: 'Cancelled' });
    assert.ok(threads[0].ended);
  });

  for (const [death, statement, cause] of [
    ['exits', 'process.exit(7)', /worker stopped: it exited with code 7/],
    ['throws', 'throw new Error("out of luck")', /worker stopped: out of luck/],
  ]) {
    it(`fails with the cause when its thread ${death} on the job, and the next one works`, async () => {
      const service = serviceWith([LARGE], () =>
        startThread(threads.length === 0 ? scriptThatDoes(statement) : WORKER),
      );
      await assert.rejects(service.prepare(DOCUMENT, EXACT), cause);
      await service.prepare(DOCUMENT, EXACT);
      assert.equal(longestIn(service), LARGE.length - 2);
    });
  }

  it('fails when a message from its thread cannot be read', async () => {
    const service = serviceWith([LARGE], startThread);
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = postMessage;
      this.emit('messageerror', new Error('no room for it'));
    };
    await assert.rejects(service.prepare(DOCUMENT, EXACT), /worker stopped: no room for it/);
  });

  it('can be asked for, and superseded, from another thread', async () => {
    const remote = connect(startThread());
    await remote.open(DOCUMENT, LARGE);
    await Promise.all([
      assert.rejects(remote.prepare(DOCUMENT, EXACT), { name: 'Superseded' }),
      remote.edit(DOCUMENT, appendTo(LARGE)),
      remote.prepare(DOCUMENT, EXACT),
    ]);
    assert.equal((await remote.spans(DOCUMENT, longestRepeat(), 0)).length, LARGE.length);
  });
});
