import assert from 'node:assert/strict';
import { DOMAINS, lensOf } from '../../../src/domains/registry';
import { createIndex } from '../../../src/library';
import * as exact from '../exact-oracle';
import { forAll, textOf } from '../property';
import { applied, editedTexts } from './random-edits';
import { DOCUMENT, EXACT, indexed, longestRepeat, occurrencesOf, serviceWith } from './sample-service';

const ALPHABETS = {
  'LF line breaks': ['a', 'a', 'b', '\n'],
  'CRLF line breaks': ['a', 'a', 'b', '\r\n'],
  'mostly blank lines': ['a', '\n', '\n', '\n'],
  'surrogate pairs that edits split and join': ['😀', '😀', '\ud83d', '\ude00', '\n'],
};

/** Between them, they hold what each lens skips, joins, folds or divides. */
const LENS_ALPHABETS = [
  ['a', 'a', 'A', ' ', '\n', '\n', '\r\n'],
  ['a', 's', 'ß', '\u0301', "'", '中', '文', '\ufeff', ' ', '\n'],
  ['A', 'A', 'T', 'T', 'N', '>', ';', '\n', '\n'],
  ['a', '1', '2', '.', '"', '/*', '*/', ' ', '\n', '\n'],
];

/** Each lens as it comes, and with each of its flags. */
const LENS_CHOICES = DOMAINS.flatMap(({ lenses }) => Object.entries(lenses)).flatMap(([lens, { options }]) => [
  { lens },
  ...options
    .filter((option) => option !== 'languageId')
    .map((flag) => ({ lens, [flag]: /values$/i.test(flag) ? ['a'] : true })),
]);

async function assertFreshAfterEveryEdit(lens, { text, batches }, pattern) {
  const service = serviceWith([text]);
  await service.prepare(DOCUMENT, lens);
  for (const changes of batches) {
    service.edit(DOCUMENT, changes);
    text = applied(text, changes);
    const spans = (await createIndex(text, lens)).find(pattern);
    assert.deepEqual(service.spans(DOCUMENT, { ...occurrencesOf(pattern), lens }, Infinity), {
      count: spans.length,
      spans,
      updating: false,
      unit: lensOf(lens).unit,
    });
  }
  assert.equal(service.statistics().builds, 1);
}

describe('the occurrences of a selection', () => {
  it('are those of the text that it holds now', async () => {
    const service = await indexed('ab ab cd');
    const count = () =>
      service.spans(DOCUMENT, { kind: 'selection', lens: EXACT, span: { start: 0, end: 2 } }, 0).count;
    assert.equal(count(), 2);
    service.edit(DOCUMENT, [{ offset: 0, length: 0, text: 'cd cd ' }]);
    assert.equal(count(), 3);
  });
});

describe('the occurrences of a pattern', () => {
  for (const [name, pieces] of Object.entries(ALPHABETS)) {
    it(`are those of a fresh index after every edit, in a text with ${name}`, () =>
      forAll([editedTexts(pieces), textOf(pieces, 5, 1)], (edited, pattern) =>
        assertFreshAfterEveryEdit(EXACT, edited, pattern),
      ));
  }

  for (const lens of LENS_CHOICES) {
    it(`are those of a fresh index after every edit, under ${JSON.stringify(lens)}`, async () => {
      for (const pieces of LENS_ALPHABETS) {
        await forAll([editedTexts(pieces), textOf(pieces, 3, 1)], (edited, pattern) =>
          assertFreshAfterEveryEdit(lens, edited, pattern),
        );
      }
    });
  }

  it('are exact before there is any index', () => {
    const pieces = ['a', 'a', 'b', '\r\n', '😀'];
    return forAll([textOf(pieces, 200), textOf(pieces, 5)], (text, pattern) => {
      assert.deepEqual(
        serviceWith([text]).spans(DOCUMENT, occurrencesOf(pattern), Infinity).spans,
        exact.find(text, pattern),
      );
    });
  });
});

describe('the longest repeat', () => {
  const shown = (service) => {
    const { spans, updating } = service.spans(DOCUMENT, longestRepeat(), Infinity);
    return { starts: spans.map(({ start }) => start), updating };
  };

  it('is said to be updating until there is an index', () => {
    assert.deepEqual(shown(serviceWith(['one1one'])), { starts: [], updating: true });
  });

  it('moves with the text, and loses a copy that is edited', async () => {
    const service = await indexed('one1one2one');
    service.edit(DOCUMENT, [{ offset: 5, length: 1, text: 'xyz' }]);
    assert.deepEqual(shown(service), { starts: [0, 10], updating: true });
  });

  it('is not shown once a single copy is left', async () => {
    const service = await indexed('one1one');
    service.edit(DOCUMENT, [{ offset: 0, length: 1, text: '' }]);
    assert.deepEqual(shown(service), { starts: [], updating: true });
  });

  it('is that of the edited text after a rebuild', () =>
    forAll(
      [editedTexts(['a', 'b', '\n'])],
      async ({ text, batches }) => {
        const service = await indexed(text);
        for (const changes of batches) service.edit(DOCUMENT, changes);
        await service.prepare(DOCUMENT, EXACT);
        const fresh = await createIndex(applied(text, batches.flat()));
        for (const overlap of [true, false]) {
          const { spans, updating } = service.spans(DOCUMENT, longestRepeat(overlap), Infinity);
          assert.deepEqual(spans, fresh.longestRepeat({ overlap })?.spans ?? []);
          assert.equal(updating, false);
        }
      },
      50,
    ));
});
