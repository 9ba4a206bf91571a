import assert from 'node:assert/strict';
import { DOCUMENT, occurrencesOf, serviceWith } from '../../worker/sample-service';

const TEXT = 'CLUSTAL W\n\none  TTTTGACC\ntwo  GAC-CGTA\n\none  GTAAAAAA\ntwo  CCCCCCCC\n';
const LENS = { lens: 'dna' };

describe('an alignment in the editor', () => {
  it('has an occurrence drawn only on the lines of its own sequence', async () => {
    const service = serviceWith([TEXT]);
    await service.prepare(DOCUMENT, LENS);
    const all = { start: 0, end: TEXT.length };
    const source = { ...occurrencesOf('GACCGTA'), lens: LENS };
    const { count, drawn } = service.highlight(DOCUMENT, source, [{ visible: [all], near: all, cursor: 0 }]);
    assert.equal(count, 2);
    assert.deepEqual(
      drawn[0].map(({ start, end, ordinal }) => [TEXT.slice(start, end), ordinal]),
      [
        ['GACC', 0],
        ['GAC-CGTA', 1],
        ['GTA', 0],
      ],
    );
  });
});
