import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FORMAT_NAMES } from '../../../src/reports/formats/registry';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { LENS_OPTIONS } from '../../hard-texts';
import { forAll, textOf } from '../property';
import { applied, editedTexts } from './random-edits';
import { serviceWith } from './sample-service';

const PIECES = ['ac', 'ac', 'gt', 'ac gt\n', ' ', '\n', '>', 'N', '"', '1', '😀'];
const QUERY = { order: 'saving', ignored: [] };
const ID = 1;

/** Every answer about a document and a report on it. `at` may lie past the end, as a page's old zoom does. */
function askAll(service, report, lens, at) {
  const span = { start: at, end: at + 3 };
  const request = { columns: 120, range: span, x: span };
  const entries = ['repeats', 'tandems'].flatMap((section) => service.reportFindings(report, section, QUERY, 3));
  const sources = [
    { kind: 'longest', lens, overlap: at % 2 === 0 },
    { kind: 'selection', lens, span },
    ...entries.map(({ fingerprint }) => ({ kind: 'repeat', lens, report, fingerprint })),
  ];
  const documentAnswers = [
    service.tableRows(ID, lens, at, 5),
    ...sources.flatMap((source) => [
      service.highlight(ID, source, [{ visible: [span], near: span, cursor: at }], span),
      service.spans(ID, source, 2, at),
      service.spanAt(ID, source, at),
      service.neighbour(ID, source, span, -1),
    ]),
  ];
  const otherAnswers = [
    entries,
    service.tableSummary(ID, lens),
    service.tableRowAt(ID, lens, at),
    service.reportSummary(report, QUERY),
    service.reportDocuments(report, QUERY),
    service.reportOwnCopies(report, { ...QUERY, filter: 'a' }, 5),
    service.reportRepeats(report, QUERY, 5),
    [0, 1, 99].map((ordinal) => entries.map(({ fingerprint }) => service.reportText(report, fingerprint, ordinal))),
    service.reportCopies(report, 12345, 5),
    FORMAT_NAMES.map((format) => service.reportExport(report, QUERY, format).bytes.length),
    [request, { columns: 120 }].map((it) => [
      service.documentMap(ID, QUERY, it, sources[0]),
      service.dotPlot(report, QUERY, it),
    ]),
  ];
  return { documentAnswers, otherAnswers };
}

function assertSound({ documentAnswers, otherAnswers }, text) {
  JSON.stringify([documentAnswers, otherAnswers], (key, value) => {
    assert.ok(typeof value !== 'number' || (Number.isFinite(value) && value >= 0), `${key} is ${value}`);
    return value;
  });
  JSON.stringify(documentAnswers, (_, value) => {
    if (value?.end !== undefined) assert.ok(value.start <= value.end && value.end <= text.length);
    return value;
  });
}

describe('every question to the worker has a sound answer, before and after edits, under', () => {
  for (const lens of LENS_OPTIONS) {
    it(lens.lens, () =>
      forAll(
        [editedTexts(PIECES), textOf(PIECES, 20), fc.nat(40)],
        async ({ text, batches }, other, at) => {
          const service = serviceWith([]);
          const file = (name, content) => ({ uri: `file:///${name}`, name, lens, minLength: 2, content });
          service.open(ID, text);
          await service.prepareReport(ID, file('a'));
          service.repeatAt(ID, lens, at);
          const ticket = service.beginSearch();
          service.addToSearch(ticket, [file('a', ID), file('b', other)]);
          await service.runSearch(ticket, 'compare');

          for (const changes of [undefined, ...batches, 'all']) {
            const edit = changes === 'all' ? [{ offset: 0, length: text.length, text: '' }] : changes;
            if (edit) service.edit(ID, edit);
            text = applied(text, edit ?? []);
            for (const report of [ID, FILES_REPORT]) assertSound(askAll(service, report, lens, at), text);
          }
        },
        30,
      ),
    );
  }
});
