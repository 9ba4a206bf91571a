import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { lineOf } from '../../../../src/domains/log/lines/line';
import { timeOf } from '../../../../src/domains/log/lines/time';
import { Outliner, outlineOf } from '../../../../src/domains/log/records/outline';
import { TELLING_WORDS } from '../../../../src/domains/log/words/numbers';
import { detectLens } from '../../../../src/domains/registry';
import { jsonOf, tree } from '../../../command';
import { forAll } from '../../property';
import { clock, countsOf, inJob, listOf, textOf, times } from './sample';

const TRACES = {
  Java: 'java.io.IOException: closed\n\tat a.B.c(B.java:1)\nCaused by: java.net.SocketException: reset\n\t... 3 more',
  Python: 'Traceback (most recent call last):\n  File "a.py", line 1, in a\n    a()\nshop.NoStock: sold out',
  Node: 'TypeError: a is not a function\n    at b (/a.js:1:2)\n    at /a.js:3:4',
  PHP: 'PHP Fatal error:  Uncaught Exception: no in /a.php:3\nStack trace:\n#0 /a.php(5): b()\n#1 {main}\n  thrown in /a.php on line 3',
  Go: 'panic: no stock\n\ngoroutine 1 [running]:\nmain.(*Shop).sell(0xc01)\n\t/a/shop.go:12 +0x1d\nmain.main()\n\t/a/main.go:5 +0x2f',
  Rails:
    "NoMethodError (undefined method `a' for nil):\n\napp/models/b.rb:5:in `c'\nactionpack (7.0.1) lib/d.rb:9:in `e'",
};
const each = (prefix) => (lines) => lines.flatMap((it) => it.split('\n')).map((line, i) => prefix(line, i));
const PREFIXES = {
  nothing: (lines) => lines,
  'a runner': inJob,
  'docker compose': each((line) => `shop-1  | ${line}`),
  'docker compose with times': (lines) => inJob(lines).map((line) => `shop  | ${line}`),
  Kubernetes: each((line, i) => `${clock(i).replace(' ', 'T')}.1Z stderr F ${line}`),
  "Docker's JSON": each((line, i) =>
    JSON.stringify({ log: `${line}\n`, stream: 'stderr', time: `${clock(i).replace(' ', 'T')}Z` }),
  ),
  logcat: each((line, i) => `${clock(i).slice(5)}.123  77  78 E Shop: ${line}`),
  syslog: each((line, i) => `Apr  5 ${clock(i).slice(11)} gate shop[77]: ${line}`),
};

describe('a stack trace is one record', () => {
  for (const [prefix, prefixed] of Object.entries(PREFIXES)) {
    it(`behind ${prefix}`, () => {
      const list = listOf(prefixed(times(3, () => Object.values(TRACES)).flat()));
      assert.deepEqual(countsOf(list), Array(6).fill(3));
      assert.deepEqual(
        list.repeats.map(({ spans: [it] }) => it.endLine - it.line + 1).sort(),
        Object.values(TRACES)
          .map((it) => it.split('\n').length)
          .sort(),
      );
    });
  }
});

describe('the records of a log', () => {
  const saved = times(8, (i) => `${clock(i)} INFO saved row ${i}`);

  it('take in a line without a header, but not one that tells of a crash', () => {
    const { repeats, rareMessages } = listOf([saved, 'Bus error (core dumped)', `${clock(9)} INFO ran\nselect 1`]);
    assert.deepEqual(
      [repeats[0].count, rareMessages.map(({ text }) => text.replace(/.*INFO /, ''))],
      [8, ['Bus error (core dumped)', 'ran\nselect 1']],
    );
  });

  it('are not made of marks', () => assert.deepEqual(countsOf(listOf(inJob(['a', '  |', '=====', 'a', '|']))), [2]));

  it('name a slow query by its statement', () => {
    const entry = (i) =>
      `# Time: 2031-04-05T10:11:1${i}Z\n# User@Host: a[a] @ b []\n# Query_time: ${i}.5\nSET timestamp=${i};\nDELETE FROM carts WHERE id = ${i};`;
    assert.deepEqual(
      listOf(times(3, entry)).repeats.map(({ title }) => title),
      ['DELETE FROM carts WHERE id = <*>;'],
    );
  });

  it("have the level of the JSON behind a container's prefix", () =>
    assert.equal(
      listOf(times(2, (i) => `web-${i} | {"level":"warn","ts":${i},"msg":"slow"}`)).repeats[0].level,
      'warning',
    ));

  it('start after the zeros that a rotation has left, however many', () => {
    for (const zeros of [1, 300, 3_000_000]) {
      const { repeats } = jsonOf(tree({ 'a.log': '\0'.repeat(zeros) + textOf(saved) }), 'a.log');
      assert.deepEqual([repeats[0].count, repeats[0].spans[0].start], [8, zeros]);
    }
    assert.equal(listOf([saved.slice(0, 4), '\0\0', saved.slice(4)]).repeats[0].count, 8);
  });

  it('are read from every file of a rotated log, and are first and last by the clock', () => {
    const day = (date) => textOf(times(2, (i) => `${date} 10:00:0${i} gate shop[7]: disk is full`));
    const folder = tree({
      'a.log': day('Feb  1'),
      'a.log.1': day('Jan 31'),
      'a.log.2.gz': gzipSync(day('Jan  9')),
      'a.log.3.gz': gzipSync(day('Jan  1')).subarray(0, 30),
    });
    const {
      repeats: [{ count, firstSeen, lastSeen }],
      skipped,
    } = jsonOf(folder, '.');
    assert.deepEqual([count, firstSeen, lastSeen], [6, 'Jan  9 10:00:00', 'Feb  1 10:00:01']);
    assert.deepEqual(skipped, [{ name: 'a.log.3.gz', reason: 'unreadable: its gzip data is damaged or cut short' }]);
  });
});

describe('a time stamp', () => {
  it('is the same time in each format', () => {
    const stamps = [
      '2031-04-05T13:11:12Z',
      '2031-04-05 15:11:12+02:00',
      '05/Apr/2031:13:11:12 +0000',
      '4/5/2031 1:11:12 PM',
      '20310405 131112',
      '1933161072',
      '1933161072000',
    ];
    assert.deepEqual(
      [...stamps.map((it) => timeOf(it)), timeOf('05.04.2031 13:11:12', true)],
      Array(8).fill(Date.UTC(2031, 3, 5, 13, 11, 12)),
    );
  });
});

describe("a line's shape", () => {
  const fresh = (line) => outlineOf(lineOf(line), {});

  it('decides how it is read, whatever its numbers', () => {
    const forms = [
      ...readFileSync('media/samples/server.log', 'utf8')
        .split('\n')
        .slice(0, 40)
        .map((line) => line.replace(/(?<= .*)\b\d+\b/g, '#')),
      ...TELLING_WORDS.map((word) => `10:00:00 INFO ended with ${word} #`),
      '10:00:00 GET /a/# # in # ms',
      '[GIN] 10:00:00 | # | #ms | GET "/a"',
      '{"level":#,"time":1,"msg":"a # b","statusCode":#}',
      '\x1b[31mERROR\x1b[0m # tests, # failed',
      '\x1b[32mINFO\x1b[0m # tests, # failed',
    ];
    const outliner = new Outliner({}, Infinity);
    const number = fc.oneof(fc.constantFrom(0, 1, 30, 50, 137, 200, 404, 500), fc.nat(9999));
    return forAll([fc.constantFrom(...forms), fc.array(number, { minLength: 9, maxLength: 9 })], (form, numbers) => {
      let i = 0;
      const line = form.replaceAll('#', () => numbers[i++ % 9]);
      assert.equal(outliner.of(line).kind, fresh(line).kind);
    });
  });
});

describe('plain text is taken for a log', () => {
  const CASES = {
    'of Go tests': times(4, (i) => `=== RUN   TestDoor${i}\n--- PASS: TestDoor${i} (0.00s)`),
    'of a compiler': times(4, (i) => `src/a.c:${i}:2: warning: unused variable\n    ${i} | int a;\n      |     ^`),
    'of Jenkins': ['Started by user Ann', 'Running in a durable way', '[Pipeline] node'],
    'of IIS': ['#Software: Internet Information Services 10.0', '#Version: 1.0'],
    'of Laravel': [
      '[2031-04-05 10:11:12] local.ERROR: No mailer',
      '[stacktrace]',
      ...times(60, (i) => `#${i} /srv/app/Mail.php(${i}): App\\Mail->send()`),
    ],
    'of logcat': times(4, (i) => `W/Door( ${i}): the door is open`),
    'of Windows events': [
      'Level\tDate and Time\tSource\tEvent ID\tTask Category',
      'Error\t4/5/2031 10:11:12 AM\tDisk\t7\tNone\tBad block',
    ],
  };
  for (const [name, lines] of Object.entries(CASES))
    it(name, () => assert.equal(detectLens('plaintext', textOf(lines)).lens, 'log'));

  it('but not if it is a list, a dialogue or a manual', () => {
    for (const lines of [
      ['Error handling is hard.', 'Warning signs were ignored.', 'Information wants to be free.', 'Notice the door.'],
      [
        'Passed the bakery at noon',
        'Skipped lunch again',
        'ok so that was all',
        'Failed to sleep',
        'at last it rained',
      ],
      times(5, (i) => `${i}\n00:00:0${i},000 --> 00:00:0${i},900\nHello there\n`),
    ])
      assert.notEqual(detectLens('plaintext', textOf(lines)).lens, 'log', lines[0]);
  });
});
