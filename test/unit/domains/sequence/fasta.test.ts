import assert from 'node:assert/strict';
import fc from 'fast-check';
import { encodeTexts } from '../../../../src/domains/reading';
import { lensOf } from '../../../../src/domains/registry';
import { looksLikeProtein, sequenceKindOf } from '../../../../src/domains/sequence/detect';
import { createIndex } from '../../../../src/library';
import { forAll, textOf } from '../../property';
import * as naive from '../naive-readings';
import { textsOf } from '../reading';

const COMPLEMENTS = { A: 'T', C: 'G', G: 'C', T: 'A' };

/** One character for each symbol, with a dash for each that matches nothing. */
const spelt = (symbols) => symbols.map(({ key }) => key ?? '-').join('');

function copiesOf(symbols, motif, bothStrands) {
  if (!/^[ACGT]+$/.test(motif)) return [];
  const bases = spelt(symbols);
  const mirrored = Array.from(motif, (base) => COMPLEMENTS[base]).reverse();
  return symbols.flatMap(({ start }, position) => {
    const forward = bases.startsWith(motif, position);
    if (!forward && !(bothStrands && bases.startsWith(mirrored.join(''), position))) return [];
    const span = { start, end: symbols[position + motif.length - 1].end };
    return [bothStrands ? { ...span, strand: forward ? '+' : '-' } : span];
  });
}

function withoutOverlap(spans) {
  return spans.reduce((kept, span) => (span.start < kept.at(-1)?.end ? kept : [...kept, span]), []);
}

function longestRepeat(symbols, bothStrands, overlap) {
  const bases = spelt(symbols);
  for (let length = bases.length; length > 0; length--) {
    for (let position = 0; position + length <= bases.length; position++) {
      const copies = copiesOf(symbols, bases.slice(position, position + length), bothStrands);
      const spans = overlap ? copies : withoutOverlap(copies);
      if (spans.length > 1) return { length, count: spans.length, spans };
    }
  }
  return undefined;
}

describe('the dna lens', () => {
  const genomes = fc.oneof(
    textOf([...'AACCGGTTauN\n', '\n>r\n'], 40),
    textOf([...'AAATTT', '\r\n', '\n>r\n'], 24),
    textOf([...'AAAAC'], 8),
  );

  it('finds and counts what a naive search does', () =>
    forAll(
      [genomes, textOf([...'ACGTTaN'], 3), fc.boolean()],
      async (text, pattern, bothStrands) => {
        const index = await createIndex(text, { lens: 'dna', bothStrands });
        const spans = copiesOf(naive.dna(text), pattern.toUpperCase(), bothStrands);
        assert.deepEqual(index.find(pattern), spans);
        assert.equal(index.count(pattern), spans.length);
      },
      1000,
    ));

  it('has the longest repeat that a naive search does', () =>
    forAll(
      [genomes, fc.boolean(), fc.boolean()],
      async (text, bothStrands, overlap) => {
        const index = await createIndex(text, { lens: 'dna', bothStrands });
        assert.deepEqual(index.longestRepeat({ overlap }), longestRepeat(naive.dna(text), bothStrands, overlap));
      },
      1000,
    ));

  it('reads across wraps, soft-masking, RNA and numbering, but not headers, comments or records', async () => {
    const text = '>one TATAAT\r\n; TATAAT\r\n1 CCTAT\r\n6 aauGTAT\r\n>two\r\nAAT';
    assert.deepEqual(textsOf(text, (await createIndex(text, { lens: 'dna' })).find('TATAAT')), ['TAT\r\n6 aau']);
  });

  it('counts a site that is its own reverse complement once', async () => {
    const index = await createIndex('CCGAATTCAA', { lens: 'dna', bothStrands: true });
    assert.deepEqual(index.find('GAATTC'), [{ start: 2, end: 8, strand: '+' }]);
  });

  it('names each record by the first word of its header', () => {
    const { records } = encodeTexts(['>one the first\nACG\n> two\nT'], { lens: 'dna' });
    assert.deepEqual(records, { positions: Int32Array.of(0, 4), names: ['one', 'two'] });
  });

  it('gives a text without bases no second strand', () =>
    assert.equal(encodeTexts(['>empty\n'], { lens: 'dna', bothStrands: true }).symbols.length, 0));

  it('asks more of a repeat in a larger genome', () =>
    assert.ok(lensOf({ lens: 'dna' }).minLengths(5_000_000).repeat > lensOf({ lens: 'dna' }).minLengths(5_000).repeat));
});

describe('the protein lens', () => {
  it('reads across wraps in either case, and matches nothing to X or a stop', async () => {
    const text = '>p\nMKV\nLXXXXX*****\n>q\nmkvlXXXXX*****';
    assert.deepEqual(textsOf(text, (await createIndex(text, { lens: 'protein' })).longestRepeat().spans), [
      'MKV\nL',
      'mkvl',
    ]);
  });
});

describe('the start of a file', () => {
  it('looks like FASTA if a sequence follows a header', () => {
    for (const sample of ['>a\nACGT', '\ufeff; note\r\n>a b\r\nMKV*\r\n>c', '>a\n1 acgtacgtac gtac']) {
      assert.ok(sequenceKindOf(sample), sample);
    }
    for (const sample of ['', 'ACGT', '> a quotation\n> goes on', '> Lunch?\nYes at noon', '> 1 + 1\n2;']) {
      assert.ok(!sequenceKindOf(sample), sample);
    }
  });

  it('looks like protein only by letters that are no code for a base', () => {
    assert.ok(looksLikeProtein('>p\nMKVLAAGIVGLLLAQ'));
    assert.ok(!looksLikeProtein('>pile of peptides\nNNRYKMSWBDHVNNACGU'));
    assert.ok(!looksLikeProtein(''));
  });
});
