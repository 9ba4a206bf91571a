import assert from 'node:assert/strict';
import { countIn } from '../../../src/domains/label';
import { valuesIn } from '../../../src/domains/log/values';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { FUNCTION } from '../cli/samples';
import { serviceWith } from './sample-service';

const QUERY = { order: 'saving', ignored: [] };

async function searched(lens, files) {
  const service = serviceWith([]);
  const ticket = service.beginSearch();
  service.addToSearch(
    ticket,
    Object.entries(files).map(([name, content]) => ({ uri: name, name, lens, content })),
  );
  await service.runSearch(ticket, 'search');
  return service;
}

function ignoringFirst(service) {
  const [{ signature }] = service.reportFindings(FILES_REPORT, 'repeats', QUERY, 1);
  return { ...QUERY, ignored: [signature] };
}

describe('an ignored repeat', () => {
  it('counts once, though it hides the findings inside it too, and leaves the files', async () => {
    const text = FUNCTION + FUNCTION.replace('total', 'again');
    const service = await searched({ lens: 'code', languageId: 'javascript' }, { a: text, b: text });
    assert.deepEqual(
      service.reportDocuments(FILES_REPORT, QUERY).map(({ lines }) => lines),
      [12, 12],
    );
    const query = ignoringFirst(service);
    assert.deepEqual(
      [service.reportSummary(FILES_REPORT, query).ignored, service.reportDocuments(FILES_REPORT, query)],
      [1, []],
    );
  });

  it('is still a message that the log has', async () => {
    const log = [1, 2, 3]
      .map((n) => `2031-04-05 10:00:1${n} INFO served page ${n}\n2031-04-05 10:00:2${n} WARN cache is cold\n`)
      .join('');
    const service = await searched({ lens: 'log' }, { a: log });
    assert.match(service.reportSummary(FILES_REPORT, ignoringFirst(service)).headline, /has 2 messages/);
  });
});

describe('the count of a section', () => {
  it('says when it is only the top', () => {
    assert.deepEqual(
      [99, 100].map((count) => countIn({ limit: 100 }, count)),
      ['99', 'top 100'],
    );
  });
});

describe("a log line's values", () => {
  it('leave out its header, also where the pattern starts with one', () => {
    const header = 'Dec 10 06:55:46 gate sshd[24]: ';
    assert.equal(valuesIn('user <*> from <*>', `${header}user ann from 10.0.0.1`), 'ann · 10.0.0.1');
    assert.equal(valuesIn('<*> logged out', `${header}ann logged out`), 'ann');
    assert.equal(valuesIn('ready', `${header}ready`), undefined);
  });
});

describe('the map of a GenBank file', () => {
  it('gives each column about as many bases, whatever annotations lie between the records', async () => {
    const record = (name) => {
      const features = '     misc_feature    1..10\n                     /note="a remark"\n'.repeat(200);
      const lines = Array.from(
        { length: 100 },
        (_, i) => `${String(60 * i + 1).padStart(9)}${' acgtacggtc'.repeat(6)}\n`,
      );
      return `LOCUS       ${name}  6000 bp    DNA     linear\nFEATURES             Location/Qualifiers\n${features}ORIGIN\n${lines.join('')}//\n`;
    };
    const service = await searched({ lens: 'dna' }, { a: record('one') + record('two'), b: record('three') });
    const { values } = service.dotPlot(FILES_REPORT, QUERY, { columns: 100 }).x;
    assert.ok(
      values.every((value, column) => Math.abs(value - 120 * column) < 240),
      String(values),
    );
  });
});
