import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { LogDigester } from '../../../src/domains/log/digest';
import { RecordReader, textOf as recordText } from '../../../src/domains/log/records/reader';
import { describeReport } from '../../../src/reports/describe-report';
import { reportOnPattern } from '../../../src/reports/find';
import { LiveReport } from '../../../src/reports/live-report';
import { searchTexts } from '../../../src/reports/search';
import { Mirror } from '../../../src/text/mirror';
import { StreamSearch } from '../../../src/text/stream-search';
import { filteredLines } from '../../../src/worker/lists/filtered-lines';
import { jsonOf, repeatLens, tree } from '../../command';
import { largeLog } from '../../large-log';
import { find } from '../exact-oracle';
import { forAll, textOf } from '../property';

const LOG = { lens: { lens: 'log' } };

/** Feeds the text to the digester in pieces of about `size`, without splitting a CRLF. */
function digestOf(digester, text, size) {
  for (const [piece] of text.matchAll(new RegExp(`[^]{1,${size}}(?:(?<=\\r)\\n)?`, 'g'))) digester.add(piece);
  return digester.finish();
}

function described(report, texts) {
  const sources = texts.map(({ text, digest }) => {
    const mirror = new Mirror(text);
    return { uri: '', name: '', digest, mirror, revision: mirror.revision };
  });
  const { repeats, sections } = describeReport(new LiveReport(report, sources, true), { order: 'saving', ignored: [] });
  return { repeats, more: Object.fromEntries(sections.map(({ name, findings }) => [name, findings])) };
}

const listOf = async (texts, kind = 'search') =>
  described(
    (
      await searchTexts(
        texts.map((it) => ({ ...it, ...LOG })),
        kind,
      )
    ).report,
    texts,
  );

const countsOf = ({ repeats, more }) =>
  [...repeats, ...['rare', 'new', 'gone', 'changed'].flatMap((name) => more[name] ?? [])].map(
    ({ section, fingerprint, count, note, exported }) => [
      section,
      fingerprint,
      count,
      note,
      exported.firstSeen,
      exported.lastSeen,
    ],
  );

const placeOf = ({ start, end, line, column, endLine, endColumn }) =>
  [start, end, line, column, endLine, endColumn].join();

/** A different word for each number, with no digit in it. */
const nameOf = (number) => `x${number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}o`;

describe('a log that is read as a stream', () => {
  const sample = readFileSync('media/samples/server.log', 'utf8');
  const few = { places: 4, kinds: 1000, size: 1e9 };

  const recordsOf = (text, size, headers) => {
    const records = [];
    const reader = new RecordReader(
      (it) => records.push([it.kind, placeOf(it), recordText(it)]),
      {},
      text.length,
      headers,
    );
    digestOf(reader, text, size);
    return records;
  };

  it('has the records of one that is read whole', () =>
    forAll(
      [
        textOf(['10:00:00 a', 'ERROR b', '  at c', 'd', ' ', '\0', '\n', '\n', '\r\n', '\r', '\x1b[0m'], 40, 1),
        fc.integer({ min: 1, max: 9 }),
        fc.constantFrom(undefined, 0, 1),
      ],
      (text, size, headers) => assert.deepEqual(recordsOf(text, size, headers), recordsOf(text, 1e6, headers)),
    ));

  it('keeps the root cause of a trace that is too long to keep, and the start of such a line', () => {
    const frames = '\tat a.B.c(B.java:1)\n'.repeat(9000);
    const text = `10:00:00 ERROR stuck\n${frames}Caused by: a.DeepException: no\n${frames}10:00:01 INFO ${'ab '.repeat(70_000)}\n10:00:02 INFO end`;
    const [streamed, whole] = [recordsOf(text, 40_000), recordsOf(text, 1e6)];
    assert.deepEqual(
      streamed.map(([kind, place]) => [kind, place]),
      whole.map(([kind, place]) => [kind, place]),
    );
    assert.match(streamed[0][2], /^10:00:00 ERROR stuck\n[^]{1,70000}\nCaused by: a.DeepException: no$/);
    assert.ok(streamed[1][2].length < 70_000 && streamed.length === 3);
  });

  for (const lineBreak of ['\n', '\r\n']) {
    it(`gives the same patterns, counts and times, with some of the same places: ${JSON.stringify(lineBreak)}`, async () => {
      const text = sample.repeat(5).replaceAll('\n', lineBreak);
      const [whole, streamed] = [
        await listOf([{ text }]),
        await listOf([digestOf(new LogDigester({}, few), text, 3001)]),
      ];
      assert.deepEqual(countsOf(streamed), countsOf(whole));
      assert.deepEqual(streamed.documents, whole.documents);
      assert.ok(streamed.repeats[0].omitted > 0);
      const places = new Set(whole.repeats.flatMap(({ copies }) => copies.map(placeOf)));
      assert.deepEqual(
        streamed.repeats.flatMap(({ copies }) => copies.map(placeOf)).filter((it) => !places.has(it)),
        [],
      );
    });
  }

  it('is compared with another by its true counts', async () => {
    const texts = [sample.repeat(3), sample.repeat(3) + `${sample.split('\n')[3]}\n`.repeat(200)];
    const streamed = await listOf(
      texts.map((text) => digestOf(new LogDigester({}, few), text, 3001)),
      'compare',
    );
    assert.equal(streamed.more.changed.length, 1);
    assert.deepEqual(
      countsOf(streamed),
      countsOf(
        await listOf(
          texts.map((text) => ({ text })),
          'compare',
        ),
      ),
    );
  });

  it('keeps true counts in bounded room, where every line has another name', async () => {
    const line = (i) => `10:00:00 INFO ${i % 3 ? 'session opened for' : 'bad password from'} ${nameOf(i)} today\n`;
    const text = Array.from({ length: 9001 }, (_, i) => line(i)).join('');
    const kept = digestOf(new LogDigester({}, { places: 20, kinds: 300, size: 1e6 }), text, 2000);
    assert.ok(kept.digest.entries.length < 50);
    const { repeats, more } = await listOf([kept]);
    assert.deepEqual([repeats.map(({ count }) => count), more], [[6000, 3001], {}]);
  });

  for (const bounds of [few, { places: 4, kinds: 40, size: 1e6 }]) {
    it(`is filtered to the same lines, with room for ${bounds.kinds} kinds`, async () => {
      const text =
        sample + Array.from({ length: 2000 }, (_, i) => `10:00:00 INFO card of ${nameOf(i % 200)} was read\n`).join('');
      const linesOf = async (kept, keeps) => {
        const mirror = new Mirror(kept.text);
        const { report } = await searchTexts([{ ...kept, ...LOG }], 'search');
        const live = new LiveReport(
          report,
          [{ uri: '', name: '', digest: kept.digest, mirror, revision: mirror.revision }],
          true,
        );
        const patterns = [live.idOf(report.details.findIndex(({ title }) => title === 'card of <*> was read'))];
        return filteredLines(live, { patterns, keeps }, () => Readable.from([text]));
      };
      const kept = digestOf(new LogDigester({}, bounds), text, 3001);
      for (const keeps of [true, false]) assert.deepEqual(await linesOf(kept, keeps), await linesOf({ text }, keeps));
      assert.equal((await linesOf(kept, false)).text, sample.trimEnd());
    });
  }

  it('says how many records it has given up, where no two are alike', async () => {
    const line = (i) => `10:00:00 INFO ${i % 2 ? 'tick' : [i, 7 * i, 11 * i].map(nameOf).join(' ')}\n`;
    const text = Array.from({ length: 2000 }, (_, i) => line(i)).join('');
    const kept = digestOf(new LogDigester({}, { places: 20, kinds: 100, size: 1e6 }), text, 2000);
    const { report } = await searchTexts([{ ...kept, ...LOG }], 'search');
    const { repeats, more } = described(report, [kept]);
    assert.deepEqual([repeats[0].count, more.rare.length + kept.digest.lost], [1000, 1000]);
    assert.match(report.notices[0], new RegExp(`so ${kept.digest.lost} records of the rarest`));
  });
});

describe('a text that is searched as a stream', () => {
  const pieces = ['a', 'a', 'a', '.', '\n', '\r\n'];

  it('has the occurrences of one that is read whole, at their lines and columns', () =>
    forAll(
      [textOf(pieces, 400), textOf(pieces, 4, 1), fc.integer({ min: 1, max: 90 })],
      async (text, pattern, size) => {
        const kept = digestOf(new StreamSearch(pattern), text, size);
        const copiesIn = async (it) =>
          described(await reportOnPattern([{ ...it, lens: { lens: 'exact' } }], { pattern }), [it]).repeats[0]
            ?.copies ?? [];
        const copies = await copiesIn(kept);
        assert.deepEqual(
          copies.map(({ start, end }) => ({ start, end })),
          find(text, pattern),
        );
        assert.deepEqual(copies.map(placeOf), (await copiesIn({ text })).map(placeOf));
      },
    ));
});

describe('the command, on a file above 50 MB,', () => {
  let folder;
  const { text, counts, rareLine } = largeLog();
  before(() => (folder = tree({ 'app.log': text, 'app.log.2.gz': gzipSync(text, { level: 1 }) })));

  it('gives the true counts of a compressed log in a small heap, and says that it lists fewer places', () => {
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
    const { repeats, rareMessages } = jsonOf(folder, 'app.log.2.gz', { env });
    assert.deepEqual(
      repeats.map(({ count }) => count),
      counts,
    );
    assert.deepEqual(
      repeats.map(({ spans, omitted }) => spans.length + omitted),
      counts,
    );
    const [{ start, end, line }] = rareMessages[0].spans;
    assert.deepEqual([text.slice(start, end), line], [rareMessages[0].text, rareLine]);
  });

  it('counts every occurrence, from a file or a pipe', () => {
    assert.equal(jsonOf(folder, 'find served app.log').count, counts[0]);
    const { stdout } = repeatLens(folder, 'find served -', { input: text });
    assert.match(stdout, /only some places are listed/);
  });

  it("refuses one past its lens's limit without reading it", () => {
    const folder = tree({ 'a.fa': `>a\n${'ACGT'.repeat(20_000)}` });
    truncateSync(path.join(folder, 'a.fa'), 2 ** 30);
    const { status, stderr } = repeatLens(folder, 'a.fa');
    assert.equal(status, 2);
    assert.match(stderr, /Cannot read a\.fa: it holds over 128 MB, which is the most for the dna lens/);
  });
});
