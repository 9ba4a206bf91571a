import assert from 'node:assert/strict';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { serviceWith } from './sample-service';

const QUERY = { order: 'saving', ignored: [] };

/** A service that has searched these files, each `[name, text, lens, minLength]`. */
async function searched(...files) {
  const service = serviceWith([]);
  const ticket = service.beginSearch();
  service.addToSearch(
    ticket,
    files.map(([name, content, lens, minLength]) => ({
      uri: `file:///${encodeURIComponent(name)}`,
      name,
      lens,
      minLength,
      content,
    })),
  );
  await service.runSearch(ticket, 'search');
  return service;
}

const exported = (service, format) => new TextDecoder().decode(service.reportExport(FILES_REPORT, QUERY, format).bytes);

describe('a report across files', () => {
  const WORDS = { lens: 'words' };

  it('tells two entries apart that have one text under different minimum lengths', async () => {
    const text = 'red foxes hunt, then red foxes hunt';
    const service = await searched(['a', text, WORDS, 2], ['b', text, WORDS, 3]);
    const names = service
      .reportFindings(FILES_REPORT, 'repeats', QUERY, 9)
      .map(({ fingerprint }) => service.reportCopies(FILES_REPORT, fingerprint, 9).map(({ name }) => name));
    assert.deepEqual(names, [
      ['a', 'a'],
      ['b', 'b'],
    ]);
  });

  it('ranks only the files that hold a repeat, even if there are two', async () => {
    const service = await searched(['a', 'nothing', WORDS, 2], ['b', 'red foxes, then red foxes', WORDS, 2]);
    assert.deepEqual(
      service.reportDocuments(FILES_REPORT, QUERY).map(({ name }) => name),
      ['b'],
    );
  });
});

// Programs read these files, so every field here stays, with its meaning.
describe('an export, with markup in its names and its text,', () => {
  const NAME = '=[a](command:b)<i>\u202e.fa';
  const URI = `file:///${encodeURIComponent(NAME)}`;
  const FASTA = '>@SUM(1) first\nCCGATTACAGG\nTTGCA\n>#`two\nTTTGCAACCTGTAATCAA\n';
  let service;

  before(async () => {
    service = await searched([NAME, FASTA, { lens: 'dna', bothStrands: true }, 10]);
  });

  it('is JSON of version 1', () => {
    assert.deepEqual(JSON.parse(exported(service, 'json')), {
      format: 'repeat-lens',
      version: 1,
      lenses: [{ lens: 'dna', bothStrands: true, minLength: 10, similarity: 0.85 }],
      documents: [{ uri: URI, name: NAME, symbols: 34, repeated: 28 }],
      repeats: [
        {
          lens: 'dna',
          unit: 'base',
          length: 14,
          count: 2,
          title: '14 bp, inverted',
          orientation: 'inverted',
          identity: 1,
          similarity: 1,
          text: 'GATTACAGG\nTTGCA',
          spans: [
            {
              document: 0,
              start: 17,
              end: 32,
              line: 2,
              column: 3,
              endLine: 3,
              endColumn: 6,
              record: '@SUM(1)',
              from: 3,
              to: 16,
              length: 14,
              similarity: 1,
              strand: '+',
            },
            {
              document: 0,
              start: 42,
              end: 56,
              line: 5,
              column: 3,
              endLine: 5,
              endColumn: 17,
              record: '#`two',
              from: 3,
              to: 16,
              length: 14,
              similarity: 1,
              strand: '-',
            },
          ],
        },
      ],
      tandemRepeats: [],
    });
  });

  it('is CSV without a formula', () => {
    assert.deepEqual(exported(service, 'csv').split('\r\n'), [
      'group,kind,copies,length,unit,period,file,line,column,end_line,end_column,start,end,record,from,to,strand,text',
      `1,repeat,2,14,base,,'${NAME},2,3,3,6,17,32,'@SUM(1),3,16,forward,GATTACAGG TTGCA`,
      `1,repeat,2,14,base,,'${NAME},5,3,5,17,42,56,#\`two,3,16,reverse,GATTACAGG TTGCA`,
      '',
    ]);
  });

  it('is Markdown without a link, a tag or a change of direction', () => {
    const name = '`=[a](command:b)<i>‹U+202E›.fa`';
    assert.deepEqual(exported(service, 'markdown').split('\n\n'), [
      '# Repeat Lens report',
      `- ${name}: 82% repeated`,
      '## Repeats',
      '### 1. 2 copies, 14 bases',
      '`14 bp, inverted`',
      '```text\nGATTACAGG\nTTGCA\n```',
      `- ${name}: \`@SUM(1):3–16 (+)\`\n- ${name}: \`\` #\`two:3–16 (-) \`\`\n`,
    ]);
  });

  it('is SARIF whose messages hold none of them', () => {
    const place = (startLine, startColumn, endLine, endColumn) => ({
      physicalLocation: { artifactLocation: { uri: URI }, region: { startLine, startColumn, endLine, endColumn } },
    });
    const [{ fingerprint }] = service.reportFindings(FILES_REPORT, 'repeats', QUERY, 1);
    const [{ tool, columnKind, results }] = JSON.parse(exported(service, 'sarif')).runs;
    assert.deepEqual(
      [columnKind, ...tool.driver.rules.map(({ id }) => id)],
      ['utf16CodeUnits', 'repeat', 'tandem-repeat'],
    );
    assert.deepEqual(results, [
      {
        ruleId: 'repeat',
        level: 'note',
        message: { text: 'Repeat: 2 copies, 14 bases. See [copy 2](1).' },
        locations: [place(2, 3, 3, 6)],
        relatedLocations: [{ id: 1, ...place(5, 3, 5, 17), message: { text: 'Copy 2' } }],
        partialFingerprints: {
          'repeatLens/v1': fingerprint.toString(16),
          primaryLocationLineHash: results[0].partialFingerprints.primaryLocationLineHash.match(/^[\da-f]+:1$/)[0],
        },
      },
    ]);
  });

  it('is BED without a formula or a comment', () => {
    assert.equal(exported(service, 'bed'), '%23`two\t2\t16\trepeat_1\t14\t-\n%40SUM(1)\t2\t16\trepeat_1\t14\t+\n');
  });
});

describe('a copy that crosses the origin of a circular record', () => {
  const UNIT = 'GATTACAGGTTGCACCTAGTCCGATAAGCT';
  const TEXT = `>plasmid\n${UNIT.slice(12)}TTTTCCCC${UNIT}AAAAGGGG${UNIT.slice(0, 12)}\n`;
  const lens = { lens: 'dna', circular: true };
  const textsOf = (service, text) =>
    service
      .reportRepeats(1, QUERY, 9)
      .flatMap(({ spans }) => spans)
      .map((span) =>
        [span, span.wrapped ?? []]
          .flat()
          .map(({ start, end }) => text.slice(start, end))
          .join(''),
      );

  it('has its rest in a result, which follows edits, and is out of date once that rest is edited', async () => {
    const service = serviceWith(['', TEXT]);
    await service.prepareReport(1, { uri: 'file:///a', name: 'a', lens, minLength: 15, similarity: 1 });
    assert.deepEqual(textsOf(service, TEXT), [UNIT, UNIT]);
    service.edit(1, [{ offset: 1, length: 0, text: 'my ' }]);
    assert.deepEqual(textsOf(service, TEXT.replace('>', '>my ')), [UNIT, UNIT]);
    service.edit(1, [{ offset: 15, length: 1, text: '' }]);
    assert.deepEqual(textsOf(service, ''), []);
  });
});
