import assert from 'node:assert/strict';
import { jsonOf, repeatLens, tree } from '../../../command';
import { clock, inJob, listOf, shownIn, textOf, times } from './sample';

const SERVICE = times(
  200,
  (i) =>
    `${clock(i)} ${i % 70 === 9 ? 'ERROR bank is gone' : i % 2 ? `INFO sold item ${i}` : i % 4 ? 'WARN shelf is low' : 'DEBUG tick'}`,
);
const step = (script, ...output) => [
  `##[group]Run ${script}`,
  `${script} || echo "error: it failed"`,
  '##[endgroup]',
  ...output,
];
const NOISE = times(30, (i) => `fetched part ${i}`);
const EXIT = '##[error]Process completed with exit code 1.';

describe("a log's errors", () => {
  it('come first, however often they occur, with one line for each message', () =>
    assert.deepEqual(shownIn(SERVICE), ['bank is gone', 'sold item <*>', 'tick', 'shelf is low']));

  it('stay in the sections of the export', () => {
    const list = listOf([SERVICE, `${clock(200)} FATAL till is gone`]);
    assert.deepEqual(
      [list.repeats[0].title, list.rareMessages[0].title, list.errors],
      ['bank is gone', 'till is gone', undefined],
    );
  });

  it('start with the cause of a failed job, and end with what it survived', () => {
    const job = [
      ...step('setup', 'error: no cache', ...NOISE),
      ...step(
        'make',
        'a.c:3:1: error: unknown type',
        'b.c:9:1: error: too few arguments',
        'make: *** [all] Error 2',
        'Rerun with -v to see the failure',
        EXIT,
      ),
      ...step('clean', 'error: nothing to remove'),
    ];
    assert.deepEqual(shownIn(inJob(job), '--level', 'error'), [
      'a.c:3:1: error: unknown type',
      'b.c:9:1: error: too few arguments',
      'make: *** [all] Error 2',
      'Process completed with exit code 1.',
      'no cache',
      'nothing to remove',
    ]);
  });

  it("are a step's last words, if it has no others", () =>
    assert.ok(
      shownIn(inJob(step('lint', ...NOISE, 'one', 'two', 'two files are untidy', EXIT)))
        .slice(0, 3)
        .includes('two files are untidy'),
    ));

  it('are its last complaint, if that lies a little further back', () =>
    assert.equal(
      shownIn(inJob(step('run', 'this version is not supported', ...NOISE.slice(0, 9), EXIT)))[0],
      'this version is not supported',
    ));

  it('have their root cause in their title', () =>
    assert.deepEqual(shownIn(['Error: no page', '', 'Caused by:', '    0: no template', '    1: no disk']), [
      'Error: no page ⏎ 1: no disk',
    ]));

  it('are not the tests that pass, counts of zero or flags', () =>
    assert.deepEqual(
      shownIn(
        [
          '  ✓ fails on an error',
          '9 passed, 0 failed',
          'cc -Werror src/error.c',
          'checking for error.h... no',
          'errors: 0',
        ],
        '--level',
        'error',
      ),
      [],
    ));

  it('have an exception before the failed requests that it led to', () => {
    const requests = times(9, (i) => `${clock(i)} INFO GET /a 503 in ${i} ms`);
    assert.match(
      shownIn([requests, `${clock(9)} ERROR no page\njava.io.IOException: closed`, SERVICE])[0],
      /IOException/,
    );
  });
});

describe('the list of a log', () => {
  it('is filtered by level, in every format', () => {
    assert.deepEqual(shownIn(SERVICE, '--level', 'warning'), ['bank is gone', 'shelf is low']);
    assert.equal(jsonOf(tree({ 'a.log': textOf(SERVICE) }), 'a.log --level info').repeats.length, 3);
    assert.match(repeatLens(tree({ 'a.js': 'a' }), 'a.js --level info').stderr, /--level is for logs/);
  });

  it('gives values and times on request', () =>
    assert.match(
      repeatLens(tree({ 'a.log': textOf(SERVICE) }), 'a.log --details').stdout,
      /First at 2031-04-05 10:10:11, last at .*\n +Value 1: 1, 3/,
    ));

  it('shows when a message came, by the clock and not by the line', () => {
    const lines = [
      ...times(50, () => `${clock(0)} INFO rush`),
      `${clock(1)} INFO lull`,
      `${clock(1)} INFO lull`,
      `${clock(2000)} INFO end`,
    ];
    const binsOf = ({ timeline }) => timeline.flatMap((count, bin) => (count > 0 ? `${bin}:${count}` : []));
    const { repeats, rareMessages } = listOf(lines);
    assert.deepEqual([...repeats, ...rareMessages].map(binsOf), [['0:50'], ['0:2'], ['23:1']]);
  });
});

describe('a comparison of two runs', () => {
  const news = (good, bad) =>
    jsonOf(tree({ 'a.log': textOf(good), 'b.log': textOf(bad) }), 'compare a.log b.log').newMessages?.map(
      ({ title }) => title,
    );

  it('sees a check that has turned, and no news in one that always varied', () => {
    const run = (...checks) => checks.map((check, i) => `${clock(i)} INFO disk ${i} checked: healthy=${check}`);
    assert.deepEqual(news(run(true, true), run(true, false)), ['disk 1 checked: healthy=false']);
    assert.equal(news(run(true, false), run(false, false)), undefined);
    const json = (fields) => [{}, fields].map((it) => JSON.stringify({ level: 'info', ts: 1, msg: 'checked', ...it }));
    assert.deepEqual(news(json({ up: true }), json({ up: false })), ['checked up=false']);
  });

  it('has the cause before its consequences', () =>
    assert.deepEqual(
      news(inJob(step('make', 'linking')), inJob(step('make', 'linking', 'a new remark', 'ld: cannot find -lz', EXIT))),
      ['ld: cannot find -lz', 'Process completed with exit code 1.', 'a new remark'],
    ));
});
