import assert from 'node:assert/strict';
import { jsonOf, tree } from '../../../command';
import { seeded } from '../../../generated-text';

const USERS = ['ada', 'brook', 'cyril', 'dara', 'emil', 'fern', 'gus', 'hana', 'ivo', 'jun'];
const timeOf = (i) => `2031-04-05T10:${10 + (i % 50)}:${10 + ((7 * i) % 50)}Z`;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const messageOf = (i) =>
  i % 3 ? ['INFO', `session opened for ${USERS[i % 10]} from 10.0.${i}.7`] : ['WARN', `disk read took ${i + 3} ms`];
const plain = (i, [level, message] = messageOf(i)) => `${timeOf(i)} ${level} ${message}\n`;
const listOf = (lines, name = 'a.log') => jsonOf(tree({ [name]: lines.join('') }), [name]);
const countsOf = ({ repeats }) => repeats.map(({ count }) => count);

const SPELLINGS = {
  'plain lines': plain,
  'colour codes': (i, [level, message] = messageOf(i)) => plain(i, [`\x1b[3${i % 7}m${level}\x1b[0m`, message]),
  'JSON Lines': (i, [level, msg] = messageOf(i)) => `${JSON.stringify({ time: timeOf(i), level, msg })}\n`,
  logfmt: (i, [level, message] = messageOf(i)) => `ts=${timeOf(i)} level=${level} msg="${message}"\n`,
  syslog: (i) => `${['Jan', 'Feb'][i % 2]} ${1 + (i % 28)} 10:11:12 gate door[${900 + i}]: ${messageOf(i)[1]}\r\n`,
};

describe('the list of a log', () => {
  for (const [name, line] of Object.entries(SPELLINGS)) {
    it(`has each pattern once, with its count: ${name}`, () => {
      const list = listOf(times(60, line), 'output.txt');
      assert.equal(list.lenses[0].lens, 'log');
      assert.deepEqual(countsOf(list), [40, 20]);
      assert.match(list.repeats[0].title, /session opened for/);
      assert.doesNotMatch(list.repeats[0].title, new RegExp(USERS.join('|')));
    });
  }

  it('is not made of plain records', () => {
    const records = times(20, (i) => `${JSON.stringify({ name: USERS[i % 10], age: i })}\n`);
    assert.equal(listOf(records, 'people.jsonl').lenses[0].lens, 'lines');
  });

  it('keeps levels, verbs and statuses apart', () => {
    const levels = times(30, (i) => plain(i, [i % 3 ? 'INFO' : 'ERROR', `job ${i} ended`]));
    const verbs = times(30, (i) => plain(i, ['INFO', `backup of volume ${i} ${i % 3 ? 'succeeded' : 'failed'}`]));
    const access = times(
      30,
      (i) => `10.0.0.${i} - - [05/Apr/2031:10:11:12 +0000] "GET /p/${i} HTTP/1.1" ${i % 3 ? 200 : 503} ${i}\n`,
    );
    for (const lines of [levels, verbs, access]) assert.deepEqual(countsOf(listOf(lines)).sort(), [10, 20]);
  });

  it('takes a stack trace as part of one record', () => {
    const trace = (i) =>
      `${plain(i, ['ERROR', 'lookup failed'])}\tat a.Store.get(Store.java:${i})\n\tat a.Main.run(Main.java:9)\n`;
    const { repeats } = listOf(times(5, trace));
    assert.deepEqual(
      repeats.map(({ count, spans }) => [count, spans[0].line, spans[0].endLine]),
      [[5, 1, 3]],
    );
  });

  it('lists rare patterns, errors first', () => {
    const odd = [plain(1, ['INFO', 'settings reloaded']), plain(2, ['ERROR', 'certificate has expired'])];
    const { rareMessages } = listOf([...times(60, plain), ...odd]);
    assert.deepEqual(
      rareMessages.map(({ spans }) => spans[0].line),
      [62, 61],
    );
  });

  it('lists a loop as one sequence, however many times it turns in a row', () => {
    const step = (message) => plain(0, ['INFO', message]);
    const turn = ['fetching a parcel', 'checking the seal', 'parcel stored'].map(step);
    const breaks = ['door opened', 'lights off', 'shift begins', 'van arrived'].map(step);
    const next = seeded(1);
    const lines = times(40, () => [...times(1 + next(4), () => turn).flat(), breaks[next(4)]]).flat();
    const titles = listOf(lines).sequences.map(({ title }) => title);
    assert.equal(
      titles.filter((title) => title.includes('checking the seal → parcel stored')).length,
      1,
      titles.join('\n'),
    );
  });

  it('says what is new, gone and changed in another run', () => {
    const run = (own, retries) =>
      [...times(60, plain), plain(0, own), ...times(retries, (i) => plain(i, ['WARN', `retry number ${i}`]))].join('');
    const folder = tree({ 'good.log': run(['INFO', 'all done'], 2), 'bad.log': run(['ERROR', 'out of memory'], 40) });
    const { newMessages, goneMessages, changedMessages } = jsonOf(folder, 'compare good.log bad.log');
    assert.match(newMessages.map(({ title }) => title).join(), /^[^,]*out of memory$/);
    assert.match(goneMessages.map(({ title }) => title).join(), /^[^,]*all done$/);
    assert.match(changedMessages[0].title, /retry number/);
  });
});
