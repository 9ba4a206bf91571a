import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { domainOf } from '../../src/domains/registry';
import { FORMATS } from '../../src/reports/formats/registry';

const ROOT = 'file:///home/a%20b/project';

const copyAt = (uri, line = 0, locus = undefined) => ({
  ...{ document: 0, uri, name: 'é.txt', start: 0, end: 4 },
  ...{ line, column: 0, endLine: line, endColumn: 4, length: 3, locus },
});
function repeatOf(copies, period = undefined, lens = 'words') {
  const facts = {
    lens: { lens },
    unit: 'word',
    length: 3,
    text: 'café',
    period,
    count: copies.length,
    documentCount: 1,
  };
  return { ...facts, ...domainOf(facts.lens).describe(facts), fingerprint: 255, first: copies[0], copies };
}
const describeReport = (repeats, tandems = []) => ({
  parts: [],
  documents: [],
  texts: [],
  repeats,
  sections: [{ name: 'tandems', title: 'Tandem repeats', field: 'tandemRepeats', findings: tandems }],
});
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

describe('SARIF', () => {
  const schema = 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json';
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(
    JSON.parse(readFileSync(schema, 'utf8')),
  );
  function runOf(listing) {
    const log = JSON.parse(FORMATS.sarif.write(listing, [ROOT]));
    assert.ok(validate(log), JSON.stringify(validate.errors));
    return log.runs[0];
  }

  it('gives paths from the root, links to each other copy, and explains each rule', () => {
    const uris = [`${ROOT}/src/a%23b.ts`, `${ROOT}/c.ts`, `${ROOT}-old/c.ts`];
    const run = runOf(describeReport([repeatOf(uris.map((uri) => copyAt(uri)))], [repeatOf([copyAt(uris[1])], 1)]));
    const [{ message, locations, relatedLocations }] = run.results;
    assert.deepEqual(
      [...locations, ...relatedLocations].map(({ physicalLocation }) => physicalLocation.artifactLocation.uri),
      ['src/a%23b.ts', 'c.ts', uris[2]],
    );
    assert.deepEqual(
      Array.from(message.text.matchAll(/\]\((\d+)\)/g), ([, id]) => Number(id)),
      relatedLocations.map(({ id }) => id),
    );
    for (const { ruleId } of run.results) {
      const rule = run.tool.driver.rules.find(({ id }) => id === ruleId);
      assert.ok(rule.shortDescription.text && rule.fullDescription.text && rule.help.text, ruleId);
    }
    assert.equal(run.invocations, undefined);
  });

  it("keeps to GitHub's limits, and says what it cut", () => {
    const copies = (count) => many(count, (line) => copyAt(`${ROOT}/a.ts`, line));
    const listing = describeReport([repeatOf(copies(1002)), ...many(25_000, () => repeatOf(copies(2)))]);
    const { results, invocations } = runOf(listing);
    assert.equal(results.length, 25_000);
    assert.equal(results[0].locations.length + results[0].relatedLocations.length, 1000);
    assert.match(results[0].message.text, /\[copy 1000\]\(999\), and 2 more/);
    const notice = invocations[0].toolExecutionNotifications[0].message.text;
    assert.match(notice, /first 25,000 of 25,001 repeats, and the first 1,000 copies of 1 repeat/);
    assert.equal(FORMATS.sarif.omissions(listing), notice);
  });
});

describe('BED', () => {
  it('is sorted by record, and then by start as a number', () => {
    const at = (record, from) => copyAt(ROOT, 0, { record, from, to: from + 2, strand: '+' });
    const listing = describeReport(
      [repeatOf([at('b', 100), at('a', 21)]), repeatOf([at('b', 9), at('a', 101)])],
      [repeatOf([at('a', 3)], 1)],
    );
    const lines = FORMATS.bed.write(listing, []).trim().split('\n');
    assert.deepEqual(
      lines.map((line) => line.split('\t', 2).join(' ')),
      ['a 2', 'a 20', 'a 100', 'b 8', 'b 99'],
    );
  });
});

describe('CSV for Excel', () => {
  it('is the CSV after a byte order mark, which the CSV lacks', () => {
    const listing = describeReport([repeatOf([copyAt(ROOT), copyAt(ROOT, 1)])]);
    const [plain, marked] = ['csv', 'excel'].map((format) => Buffer.from(FORMATS[format].write(listing, [])));
    assert.equal(plain.toString('latin1', 0, 6), 'group,');
    assert.deepEqual(marked, Buffer.concat([Buffer.of(0xef, 0xbb, 0xbf), plain]));
  });
});
