import assert from 'node:assert/strict';
import { encodeTexts } from '../../../../src/domains/reading';
import { lines } from '../../../../src/domains/text/lenses/lines';
import { createIndex } from '../../../../src/library';
import { keysOf, textsOf } from '../reading';

describe('the lines lens', () => {
  it('takes a no-break space for a space', async () => {
    assert.equal((await createIndex('a b\na\u00a0b', { lens: 'lines' })).count('a b'), 2);
  });

  const distinct = (texts, mask) => new Set(keysOf(lines, texts.join('\n'), { mask })).size;

  it('ignores indentation, blank lines and the kind of line break', async () => {
    const text = 'open\rshut\nwait\r\n\t open \r\n\r\nshut';
    const { length, spans } = (await createIndex(text, { lens: 'lines' })).longestRepeat();
    assert.equal(length, 2);
    assert.deepEqual(textsOf(text, spans), ['open\rshut', 'open \r\n\r\nshut']);
  });

  it('makes numbers, hex ids and UUIDs equal, with mask only', () => {
    const values = [
      '7',
      '-120',
      '3.25',
      '0x1F',
      '9fceb0',
      '9fceb02',
      'DEADBEEF',
      '123e4567-e89b-12d3-a456-426614174000',
    ];
    const texts = values.map((value) => `got ${value}.`);
    assert.equal(distinct(texts, true), 1);
    assert.equal(distinct(texts, false), values.length);
  });

  it('masks timestamps, and digits inside names', () =>
    assert.equal(distinct(['2031-01-02T09:00:01Z part_2_1 v7', '2031-11-30T23:59:59Z part_30_12 v10'], true), 1));

  it('does not mask words that are spelt with hex digits', () =>
    assert.equal(distinct(['a decade', 'a facade', 'a 1', 'a #'], true), 4));
});

describe('the judge of blocks', () => {
  /** Each routine message follows each other one now and then, and "shut" always follows "open". */
  const routine = ['open\nshut', 'ping', 'poll', 'sync'];
  const log = routine.flatMap((first) => routine.flatMap((second) => [first, second])).join('\n');
  const accepts = (block, mask = true) =>
    lines.judge(encodeTexts([`${block.join('\n')}\n${log}`], { lens: 'lines', mask }), 1)(0, block.length) !==
    undefined;

  it('accepts a single message, and messages that keep together', () =>
    assert.ok(accepts(['ping']) && accepts(['open', 'shut'])));

  it('passes over routine messages that happen to meet', () => assert.ok(!accepts(['open', 'shut', 'sync'])));

  it('accepts a block with a rare line in it', () => assert.ok(accepts(['crash', 'open', 'shut', 'sync'])));

  it('accepts stack traces that share their frames', () => {
    const frames = (name) => Array.from('abcdefghij', (frame) => `at ${name}.${frame}`);
    const traces = [...'pqr'].flatMap((top) => [...'xyz'].flatMap((bottom) => [...frames(top), ...frames(bottom)]));
    const encoding = encodeTexts([`${traces.join('\n')}\n`.repeat(5)], { lens: 'lines', mask: true });
    assert.ok(lines.judge(encoding, 1)(0, 20));
  });

  it('accepts anything without mask', () => assert.ok(accepts(['open', 'shut', 'sync'], false)));
});
