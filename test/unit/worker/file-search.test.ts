import assert from 'node:assert/strict';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { serviceWith, startInThisThread } from './sample-service';

describe('a closed file with mixed line endings', () => {
  for (const [when, content, inEditor] of [
    ['most are LF', 'fox\r\na\nb\nfox', 'fox\na\nb\nfox'],
    ['half are LF', 'fox\r\na\nfox', 'fox\na\nfox'],
    ['most are CRLF', 'fox\r\na\r\nb\nfox', 'fox\r\na\r\nb\r\nfox'],
  ]) {
    it(`has the offsets that it will have in the editor, when ${when}`, async () => {
      const service = serviceWith([]);
      const ticket = service.beginSearch();
      service.addToSearch(ticket, [{ uri: 'file:///a', name: 'a', lens: { lens: 'words' }, minLength: 1, content }]);
      await service.runSearch(ticket, 'search');
      const [{ spans }] = service.reportRepeats(FILES_REPORT, { order: 'saving', ignored: [] }, 1);
      assert.deepEqual(
        spans.map(({ start }) => start),
        [0, inEditor.lastIndexOf('fox')],
      );
    });
  }
});

const QUERY = { order: 'saving', ignored: [] };
const CODE = { lens: { lens: 'code', languageId: 'javascript' } };
const TOTAL = `function total(rows, limit) {
  let sum = 0;
  for (const row of rows) {
    if (row.price > limit) sum += row.price * row.count + tax(row);
    else log('skipped', row.id);
  }
  return round(sum, 2);
}
`;
const OTHER = `function greet(user, hour) {
  const word = hour < 12 ? 'morning' : 'evening';
  while (user.isAway()) user.wait(hour++ * 60);
  send(user.address, word.toUpperCase());
}
`;

const fileOf = (name, content) => ({ uri: name, name, ...CODE, content });

async function searched(service, files, revises) {
  const ticket = revises ? service.beginRevision(revises) : service.beginSearch();
  service.addToSearch(
    ticket,
    Object.entries(files).map(([name, content]) => fileOf(name, content)),
  );
  await service.runSearch(ticket, 'search');
  return ticket;
}

describe('a revision of a search', () => {
  const rows = (service) => service.reportFindings(FILES_REPORT, 'repeats', QUERY, 9);

  it('keeps the files that come without content, and drops those that do not come', async () => {
    const service = serviceWith([]);
    const ticket = await searched(service, { a: TOTAL, b: TOTAL, c: OTHER });
    await searched(service, { a: undefined, c: undefined, d: OTHER }, ticket);
    assert.deepEqual(
      rows(service).map(({ title }) => title),
      ['greet'],
    );
  });

  it('gives a row its old id when every copy has been edited', async () => {
    const service = serviceWith([]);
    const ticket = await searched(service, { a: TOTAL, b: TOTAL });
    const [before] = rows(service);
    for (const digits of ['3', '4']) {
      await searched(service, { a: TOTAL.replace('2', digits), b: TOTAL.replace('2', digits) }, ticket);
      const [after] = rows(service);
      assert.deepEqual([after.id, after.fingerprint === before.fingerprint], [before.id, false]);
      assert.equal(service.reportCopies(FILES_REPORT, before.id, 9).length, 2);
    }
  });

  it('searches nothing if nothing has changed', async () => {
    const service = serviceWith([]);
    const ticket = await searched(service, { a: TOTAL, b: TOTAL });
    const { serial } = service.reportSummary(FILES_REPORT, QUERY);
    await searched(service, { a: TOTAL, b: undefined }, ticket);
    assert.equal(service.reportSummary(FILES_REPORT, QUERY).serial, serial);
  });

  it('follows a file that is opened and edited while it runs', async () => {
    const service = serviceWith([`\n${TOTAL}`]);
    const ticket = await searched(service, { a: TOTAL, b: TOTAL });
    const revision = searched(service, { a: undefined, b: undefined, c: TOTAL }, ticket);
    service.updateFile('a', 0);
    service.edit(0, [{ offset: 0, length: 0, text: '\n' }]);
    await revision;
    assert.deepEqual(
      service.reportCopies(FILES_REPORT, rows(service)[0].id, 9).map(({ line }) => line),
      [2, 0, 0],
    );
  });

  it('never replaces a newer search', async () => {
    const service = serviceWith([]);
    const ticket = await searched(service, { a: TOTAL, b: TOTAL });
    const newer = service.beginSearch();
    const revision = service.beginRevision(ticket);
    service.addToSearch(newer, [fileOf('c', OTHER + OTHER)]);
    await service.runSearch(newer, 'search');
    await assert.rejects(service.runSearch(revision, 'search'), { name: 'Cancelled' });
    await assert.rejects(service.repeatSearch(ticket), { name: 'Cancelled' });
  });
});

describe('the twins of a function', () => {
  async function twinsOf(text, spans = [{ start: 0, end: text.length }]) {
    const service = serviceWith([text]);
    await searched(service, { a: OTHER + TOTAL, b: 'let a = 1;' });
    const found = await service.twins(0, { uri: 'new', name: 'new', ...CODE }, spans);
    return found.map(({ others }) =>
      others.map(({ name, line, title, similarity }) => [name, line, title, similarity < 1]),
    );
  }

  it('are its equal and its edited copies', async () => {
    assert.deepEqual(await twinsOf(TOTAL), [[['a', 5, 'total', false]]]);
    assert.deepEqual(await twinsOf(TOTAL.replace('total', 'cost').replace('+ tax(row)', '')), [
      [['a', 5, 'total', true]],
    ]);
  });

  it('are not looked for where nothing was edited', async () => {
    assert.deepEqual(await twinsOf(TOTAL + OTHER, [{ start: TOTAL.length + 20, end: TOTAL.length + 20 }]), [
      [['a', 0, 'greet', false]],
    ]);
  });

  it('do not include one that only shares a few lines', async () => {
    assert.deepEqual(
      await twinsOf(TOTAL.replace(/if \(.*\n.*/, 'while (row.next) sum = merge(sum, row = row.next, [limit]);')),
      [],
    );
  });
});

describe('a search on a thread of its own', () => {
  const padded = (text, size = 100_000) => `${text}// ${'x'.repeat(size)}\n`;

  function withSpy() {
    const spy = { texts: [], threads: 0, ended: 0 };
    const start = () => {
      const thread = startInThisThread();
      spy.threads++;
      const post = (message) => {
        if (message.m === 'standingReportJob')
          spy.texts.push(message.a[0].filter(({ text }) => text).map(({ name }) => name));
        spy.onPost?.();
        thread.post(message);
      };
      return { ...thread, post, terminate: () => spy.ended++ };
    };
    return { spy, service: serviceWith([], start) };
  }

  it('is sent only the files that have changed, in a revision and in a new search', async () => {
    const { spy, service } = withSpy();
    const ticket = await searched(service, { a: padded(TOTAL), b: OTHER });
    await searched(service, { a: undefined, b: TOTAL }, ticket);
    await searched(service, { a: padded(TOTAL), b: TOTAL, c: TOTAL });
    assert.deepEqual([spy.texts, spy.threads], [[['a', 'b'], ['b'], ['c']], 1]);
    assert.equal(service.reportFindings(FILES_REPORT, 'repeats', QUERY, 9)[0].count, 3);
  });

  it('is ended to cancel long work, and starts afresh', async () => {
    const { spy, service } = withSpy();
    const files = { a: padded(TOTAL, 1_500_000), b: TOTAL };
    spy.onPost = () => queueMicrotask(() => service.cancel());
    await assert.rejects(searched(service, files), { name: 'Cancelled' });
    spy.onPost = undefined;
    await searched(service, files);
    assert.deepEqual([spy.ended, spy.texts.at(-1)], [1, ['a', 'b']]);
    assert.ok(service.searchProgress() > 0);
  });
});
