import assert from 'node:assert/strict';
import { jsonOf, repeatLens, tree } from '../../../command';
import { clock, countsOf, listOf, rowsOf, textOf, times } from './sample';

const said = (level, messages) => messages.map((message, i) => `${clock(i)} ${level} ${message}`);
const status = (i) => (i % 3 ? 200 : 500);
const BOOKS = ['Ulysses', 'Cold Comfort Farm', 'Little Women', 'The Mill on the Floss', 'Kim', 'Dead Souls'];

describe('messages stay apart', () => {
  const CASES = {
    'in Chinese': said(
      'INFO',
      times(6, (i) => (i % 3 ? `包裹${i}已经送达` : `司机${i}无法出发`)),
    ),
    'in Japanese': said(
      'INFO',
      times(6, (i) => (i % 3 ? `荷物${i}を配達しました` : `運転手${i}が遅れています`)),
    ),
    'by their status in IIS': times(
      6,
      (i) =>
        `${clock(i)} 10.0.0.1 GET /a b=${'xyz'[i % 3]}&c=d 443 - 10.0.0.${i} Mozilla/5.0+(X11;+Linux) - ${status(i)} 0 0 ${200 + i}`,
    ),
    'by their status in Gin': times(
      6,
      (i) => `[GIN] 2031/04/05 - 10:11:1${i} | ${status(i)} |  ${i}.5ms |  10.0.0.${i} | GET      "/a/${i}"`,
    ),
    'by their status in pino': times(6, (i) =>
      JSON.stringify({
        level: 30,
        time: 1.9e12 + i,
        res: { statusCode: status(i) },
        responseTime: 200 + i,
        msg: 'request completed',
      }),
    ),
    'by a numbered level': times(6, (i) => JSON.stringify({ level: i % 3 ? 30 : 50, time: 1.9e12 + i, msg: 'tick' })),
    'by their exit code': said(
      'INFO',
      times(6, (i) => `job ${i} exited with code ${i % 3 ? 0 : 137}`),
    ),
    'by a count of no failures': said(
      'INFO',
      times(6, (i) => `suite ${i} ended with ${i % 3 ? 0 : i + 1} failures`),
    ),
    'by the exception that a Python chain starts with': times(6, (i) => [
      `${clock(i)} ERROR no page\nTraceback (most recent call last):\n  File "a.py", line 1, in a\n    a()`,
      i % 3 ? "KeyError: 'x'" : 'db.Gone: closed',
      '\nDuring handling of the above exception, another exception occurred:\n',
      'Traceback (most recent call last):\n  File "b.py", line 2, in b\n    b()\nValueError: no',
    ]),
    'by a root cause below ten others': times(6, (i) => [
      `${clock(i)} ERROR no page`,
      ...times(10, () => 'Caused by: a.WrappedException: again\n\tat a.B.c(B.java:1)'),
      `Caused by: a.${i % 3 ? 'S3' : 'Http2'}Exception: closed`,
    ]),
  };
  for (const [name, lines] of Object.entries(CASES)) it(name, () => assert.deepEqual(countsOf(listOf(lines)), [4, 2]));

  it('by an error code or a state, however many there are', () => {
    const codes = ['EPIPE', 'ENOSPC', 'EROFS', 'EMFILE', 'NXDOMAIN', 'SIGKILL'].map(
      (code) => `the upload stopped with ${code}`,
    );
    const states = ['Ready', 'Slow', 'Unhealthy', 'Stale', 'Cold'].map((state) => `the north node is ${state}`);
    assert.deepEqual(countsOf(listOf([said('ERROR', codes), said('INFO', states)])), Array(11).fill(1));
  });
});

describe('one message is not split', () => {
  const CASES = {
    'by a query string': said(
      'INFO',
      ['a=x', 'b=y&c=z', 'q=a,b;c', 'page=last'].map((query) => `served /find?${query} from the cache`),
    ),
    'by commas in a path': said(
      'INFO',
      ['a', 'a,b', 'x,y,z', 'w_10,h_20/b'].map((path) => `resized /img/${path}.png for the shop`),
    ),
    'by optional or reordered keys': [{ a: 1 }, { b: 'x', a: 2 }, { a: 3, b: 'y' }, {}].map((fields, i) =>
      JSON.stringify({ time: clock(i), level: 'warn', ...fields, msg: 'cart is old' }),
    ),
    'by optional keys in logfmt': ['', ' a=b', ' c="d e" a=f', ' g=1'].map(
      (fields, i) => `ts=${i} level=warn msg="cart is old"${fields}`,
    ),
    'by a quoted value': said(
      'INFO',
      BOOKS.map((book) => `lent '${book}' to a reader`),
    ),
    'by a name of several words': said(
      'INFO',
      ['Ann Lee', 'Bo', 'Cy', 'Di Van Horn', 'Ed Oak'].map((name) => `sent a card to ${name} by post`),
    ),
    "by a test's name": ['handles an error', 'adds', 'fails on a full disk', 'is quick (3 ms)'].map(
      (name) => `    ✓ ${name}`,
    ),
    "by a test's name in Rust": ['a::b', 'a::error_case', 'c', 'd::e::f'].map((name) => `test ${name} ... ok`),
    'by true and false': said(
      'INFO',
      times(4, (i) => `the door is checked: locked=${i % 2 === 0}`),
    ),
  };
  for (const [name, lines] of Object.entries(CASES))
    it(name, () => assert.deepEqual(countsOf(listOf(lines)), [lines.length]));
});

describe('a title', () => {
  for (const [line, title, level] of [
    ['2031-04-05T10:11:12.1Z 3 checks failed', '3 checks failed', 'error'],
    ['W0405 10:11:12.123456    9 mount.go:12] disk is slow', 'disk is slow', 'warning'],
    ['[    0.000000] BIOS-e820: 0000a000 - 0000b000 (reserved)', 'BIOS-e820: 0000a000 - 0000b000 (reserved)'],
    ['[2031-04-05 10:11:12] staging.WARNING: Disk is slow', 'Disk is slow', 'warning'],
    ['2031-04-05 10:11:12 UTC [9]: [1-1] user=a,db=b,app=c,client=::1 ERROR:  no such table', 'no such table', 'error'],
    ['2031-04-05 10:11:12 [Information] Door opened', 'Door opened', 'info'],
    ['2031-04-05 10:11:12.1  WARN 7 --- [main] a.b.Door   : Door is stuck', 'Door is stuck', 'warning'],
    ['Warning\t4/5/2031 10:11:12 AM\tDisk\t51\tNone\tPaging is slow', 'Paging is slow', 'warning'],
    ['2031-04-05 10:11:12 Error connecting to the bank', 'Error connecting to the bank', 'error'],
    ['2031-04-05 10:11:12 GET /a took long', 'GET /a took long'],
    ['/home/a/src/door.c:3:4: error: no such member', 'door.c:3:4: error: no such member', 'error'],
    ['2031-04-05 10:11:12 wrote the error log', 'wrote the error log'],
  ]) {
    it(`of ${line}`, () => {
      const [row] = listOf([line]).rareMessages;
      assert.deepEqual([row.title, row.level], [title, level]);
    });
  }

  it('keeps the words that all its values start with', () =>
    assert.deepEqual(rowsOf(listOf(times(3, (i) => `[    0.00000${i}] BIOS-e820: ${i}000 - ${i}fff (reserved)`))), [
      '3 BIOS-e820: <*> (reserved)',
    ]));

  it('finds its records, at every level, and so does a message without its header', () => {
    const lines = times(
      6,
      (i) => `${clock(i)} ${i % 3 ? 'INFO' : 'WARN'} [pool-${i}] parcel ${i} left depot 7 in ${i} ms`,
    );
    const folder = tree({ 'a.log': textOf([lines, `${clock(9)} INFO parcel 9 left depot 7 in 3 ms by air`]) });
    const [{ title }] = jsonOf(folder, 'a.log').repeats;
    assert.deepEqual(
      [title, 'parcel 77 left depot 7 in 9 ms', 'parcel 1 was lost'].map(
        (text) => jsonOf(folder, ['find', text, 'a.log', '--lens', 'log']).count,
      ),
      [6, 6, 0],
    );
  });
});

describe('the settings of a log', () => {
  const lines = said(
    'ERROR',
    times(6, (i) => `tenant-${i % 2 ? 'oak' : 'elm'} got ORA-0094${Number(i % 3 === 0)}`),
  );
  const settings = (values) => ({ '.vscode/settings.json': JSON.stringify(values) });

  it('name the patterns that are values, and the words that are none', () => {
    assert.deepEqual(countsOf(listOf(lines)), [3, 3]);
    const own = settings({ 'repeatLens.log.values': ['tenant-[a-z]+'], 'repeatLens.log.notValues': ['ORA-00941'] });
    assert.deepEqual(rowsOf(listOf(lines, 'a.log', own)), ['4 <*> got ORA-00940', '2 <*> got ORA-00941']);
  });

  it('are named if a pattern is invalid', () => {
    const { status, stderr } = repeatLens(
      tree({ 'a.log': textOf(lines), ...settings({ 'repeatLens.log.values': ['('] }) }),
      'a.log',
    );
    assert.deepEqual([status, /repeatLens\.log\.values has an invalid value/.test(stderr)], [0, true]);
  });
});
