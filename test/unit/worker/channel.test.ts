import assert from 'node:assert/strict';
import { MessageChannel } from 'node:worker_threads';
import { connect, moving } from '../../../src/threads/channel';

describe('a call through a channel', () => {
  let ports;

  function call(answer) {
    const [near, far] = ports.map((port) => ({
      post(message, transfer) {
        // Node 20 takes anything for a list of transfers. Later ones, and browsers, do not.
        assert.ok(Array.isArray(transfer));
        port.postMessage(message, transfer);
      },
      listen: (receive) => port.on('message', receive),
    }));
    connect(far, { answer });
    return connect(near).answer();
  }

  beforeEach(() => {
    ports = Object.values(new MessageChannel());
  });
  afterEach(() => ports[0].close());

  for (const result of [0, false, '', null, undefined, NaN]) {
    it(`can answer ${result === '' ? 'an empty string' : result}`, async () =>
      assert.equal(await call(() => result), result));
  }

  it('moves the arrays that are marked', async () => {
    const bytes = Uint8Array.of(1, 2);
    assert.deepEqual(await call(() => moving(bytes, [bytes])), Uint8Array.of(1, 2));
    assert.equal(bytes.length, 0);
  });

  it('rejects when its result cannot be sent', () =>
    assert.rejects(
      call(() => Symbol('unsendable')),
      /could not be cloned/,
    ));
});
