import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as exact from '../exact-oracle';
import * as oracle from '../oracles';
import { forAll, textOf } from '../property';
import { DOCUMENT, EXACT, indexed, serviceWith } from './sample-service';

const PIECES = ['a', 'b', '\r\n', '😀'];
const texts = textOf(PIECES, 30);

function naiveRows(text) {
  const { symbols, span } = exact.read(text);
  const spell = (from, to) => String.fromCodePoint(...symbols.slice(from, to));
  const lcps = oracle.lcpArray(symbols);
  return oracle.suffixArray(symbols).map((position, row) => ({
    position,
    span: span(position, Math.max(1, lcps[row])),
    lcp: lcps[row],
    before: position === 0 ? undefined : spell(position - 1, position),
    shared: spell(position, position + lcps[row]),
    rest: spell(position + lcps[row]),
    complete: true,
  }));
}

describe('the suffix table', () => {
  it('gives any page of the rows of a naive sort', () =>
    forAll([texts, fc.nat(15), fc.nat(40)], async (text, from, count) => {
      assert.deepEqual(
        (await indexed(text)).tableRows(DOCUMENT, EXACT, from, count),
        naiveRows(text).slice(from, from + count),
      );
    }));

  it('sums the text up', () =>
    forAll([texts], async (text) => {
      const { symbols } = exact.read(text);
      const lcps = oracle.lcpArray(symbols);
      const { summary } = (await indexed(text)).tableSummary(DOCUMENT, EXACT);
      assert.equal(summary.rowCount, symbols.length);
      assert.equal(summary.alphabetSize, new Set(symbols).size);
      assert.equal(summary.distinctSubstrings, String(oracle.distinctSubstrings(symbols)));
      assert.equal(summary.longestRepeat, Math.max(0, ...lcps));
      assert.equal(lcps[summary.largestLcpRow] ?? 0, summary.longestRepeat);
      assert.equal(summary.lastSymbol, String.fromCodePoint(...symbols.slice(-1)));
    }));

  it('finds the rows that start with a pattern', () =>
    forAll([texts, textOf(PIECES, 2, 1)], async (text, pattern) => {
      const rows = naiveRows(text);
      const { from, count } = (await indexed(text)).tableSearch(DOCUMENT, EXACT, pattern);
      const matches = ({ shared, rest }) => (shared + rest).startsWith(pattern.replaceAll('\r', ''));
      assert.deepEqual(rows.slice(from, from + count), rows.filter(matches));
    }));

  it('finds the row of the symbol at an offset', () =>
    forAll([texts], async (text) => {
      const service = await indexed(text);
      naiveRows(text).forEach(({ span }, row) => assert.equal(service.tableRowAt(DOCUMENT, EXACT, span.start), row));
    }));

  it('cuts a long suffix short, between characters', async () => {
    const [first] = (await indexed('a' + '😀'.repeat(500))).tableRows(DOCUMENT, EXACT, 0, 1);
    assert.equal(first.complete, false);
    assert.match(first.rest, /^a😀{1,499}$/u);
  });

  it('is missing until there is an index', () => {
    const service = serviceWith(['banana']);
    assert.equal(service.tableSummary(DOCUMENT, EXACT), undefined);
    assert.deepEqual(service.tableRows(DOCUMENT, EXACT, 0, 10), []);
  });

  it('keeps its rows after an edit, with their places moved, until the rebuild', async () => {
    const service = await indexed('abc');
    const { summary } = service.tableSummary(DOCUMENT, EXACT);
    service.edit(DOCUMENT, [{ offset: 1, length: 1, text: 'xyz' }]);

    assert.deepEqual(service.tableSummary(DOCUMENT, EXACT), { summary, updating: true });
    assert.deepEqual(
      service.tableRows(DOCUMENT, EXACT, 0, 10).map(({ span }) => span?.start),
      [0, undefined, 4],
    );
    assert.equal(service.tableRowAt(DOCUMENT, EXACT, 4), 2);

    await service.prepare(DOCUMENT, EXACT);
    assert.notEqual(service.tableSummary(DOCUMENT, EXACT).summary.id, summary.id);
    assert.deepEqual(service.tableRows(DOCUMENT, EXACT, 0, 10), naiveRows('axyzc'));
  });
});
