import assert from 'node:assert/strict';
import { serviceWith } from './sample-service';

/** Not 0, which as the id of a report means the one across files. */
const DOCUMENT = 1;

describe('the map of a document', () => {
  async function mapOf(text, columns) {
    const service = serviceWith(['', text]);
    await service.prepareReport(DOCUMENT, { uri: 'file:///a', name: 'a', lens: { lens: 'lines' }, minLength: 2 });
    return service.documentMap(DOCUMENT, { order: 'saving', ignored: [] }, { columns });
  }

  it('numbers the lines of its axis from 1', async () => {
    const { axis } = await mapOf('a\nb\nc\n', 6);
    assert.equal(axis.unit, 'line');
    assert.deepEqual(axis.values, [1, 1, 2, 2, 3, 3]);
  });

  it('names the first and last line of both ends of an arc', async () => {
    const { links } = await mapOf('a\nb\nc\na\nb\n', 10);
    assert.deepEqual(
      links.map(({ explanation }) => explanation),
      ['Lines 1–2 and lines 4–5. 2 copies, 2 lines: a b'],
    );
  });
});
