import assert from 'node:assert/strict';
import { createIndex } from '../../../../src/library';
import { seeded } from '../../../generated-text';
import { bases, reversed, run } from './sample';

const RESIDUES = 'ACDEFGHIKLMNPQRSTVWY';
const listOf = (sequence, args?) => run('a.fa', `>s\n${sequence}\n`, args);
const unitsOf = ({ tandemRepeats }) => tandemRepeats.map(({ consensus, copyNumber }) => [consensus, copyNumber]);

/** About `percent` of its letters are replaced, and `gaps` percent are dropped or doubled. */
function mutated(text, seed, percent, gaps = 0, letters = 'ACGT') {
  const next = seeded(seed);
  const changed = (letter) => letters.replace(letter, '')[next(letters.length - 1)];
  return text.replace(/./g, (it) =>
    next(100) < percent ? changed(it) : next(100) < gaps ? it.repeat(2 * next(2)) : it,
  );
}

/** The fewest edits that turn a copy into some part of a consensus. */
function editsToPart(copy, consensus) {
  let row = Array(consensus.length + 1).fill(0);
  for (const letter of copy) {
    const next = [row[0] + 1];
    [...consensus].forEach((other, j) =>
      next.push(Math.min(row[j] + Number(letter !== other), row[j + 1] + 1, next[j] + 1)),
    );
    row = next;
  }
  return Math.min(...row);
}

describe('an old family', () => {
  const ancestor = bases(280, 1);
  const copies = Array.from({ length: 30 }, (_, i) => mutated(ancestor.slice(i % 5 ? 0 : 120), 100 + i, 12, 2));
  const genome =
    copies.map((copy, i) => bases(300, 200 + i) + (i % 3 ? copy : reversed(copy))).join('') + bases(300, 2);

  it('is one finding, with its consensus and the true identity of each copy to that', () => {
    const { repeats } = listOf(genome);
    const [{ consensus, spans }] = repeats;
    assert.deepEqual(
      repeats.map(({ count }) => count),
      [30],
    );
    assert.ok(Math.min(...[ancestor, reversed(ancestor)].map((it) => editsToPart(it, consensus))) < 8);
    for (const { from, to, strand, similarity } of spans) {
      const copy = genome.slice(from - 1, to);
      const edits = editsToPart(strand === '+' ? copy : reversed(copy), consensus);
      assert.ok(Math.abs(similarity - (1 - edits / copy.length)) < 0.01, `${from}: ${similarity}, ${edits} edits`);
    }
  });

  it('keeps to a similarity that the user has chosen', () => {
    const { repeats } = listOf(genome, ['--similarity', '0.87']);
    assert.ok(repeats.length > 0 && repeats.every(({ similarity }) => similarity >= 0.87));
  });

  it('of protein domains is one finding', () => {
    const domain = bases(60, 3, RESIDUES);
    const parts = [1, 2, 3, 4, 5].map(
      (i) => bases(20 + 25 * i, 10 + i, RESIDUES) + mutated(domain, 20 + i, 22, 0, RESIDUES),
    );
    assert.deepEqual(
      listOf(parts.join('')).repeats.map(({ count }) => count),
      [5],
    );
  });
});

describe('a CRISPR array', () => {
  const repeat = bases(29, 4);
  const arrayOf = (repeats) =>
    repeats.map((it, i) => (i ? `${'ACGT'[i % 4]}${bases(32 + (i % 3), 30 + i)}${'CGTA'[i % 4]}` : '') + it).join('');

  for (const count of [3, 9]) {
    it(`of ${count} repeats is one finding, and no tandem repeat`, () => {
      const { repeats, tandemRepeats } = listOf(bases(900, 5) + arrayOf(Array(count).fill(repeat)) + bases(900, 6));
      assert.deepEqual(
        repeats.map(({ consensus, spacers }) => [consensus, spacers]),
        [[repeat, count - 1]],
      );
      assert.deepEqual(tandemRepeats, []);
    });
  }

  it('keeps a last repeat that has lost a base', () => {
    const array = arrayOf([...Array(4).fill(repeat), repeat.slice(0, 14) + repeat.slice(15)]);
    assert.deepEqual(
      listOf(bases(900, 5) + array + bases(900, 6)).repeats.map(({ spacers }) => spacers),
      [4],
    );
  });
});

describe('a tandem repeat', () => {
  it('does not swallow the exact run of another unit', () => {
    const gene = `${bases(200, 7)}TT${'CAG'.repeat(19)}TAACAGCCGCCA${'CCG'.repeat(9)}TT${bases(200, 8)}`;
    assert.deepEqual(unitsOf(listOf(gene)), [
      ['CAG', 19],
      ['CCG', 9],
    ]);
    assert.deepEqual(
      unitsOf(listOf(`NNN${'CAG'.repeat(19)}${'CTG'.repeat(9)}NNN`, ['--no-both-strands'])).map(([unit]) => unit),
      ['CAG', 'GCT'],
    );
  });

  it('at a telomere is listed once, at its true period', () => {
    for (let seed = 0; seed < 6; seed++) {
      const { tandemRepeats } = listOf(`${bases(500, 9)}N${mutated('TTAGGG'.repeat(150), seed, seed, 3)}`);
      assert.deepEqual(
        tandemRepeats.map(({ consensus }) => consensus.length === 6 && 'TTAGGGTTAGGG'.includes(consensus)),
        [true],
        `seed ${seed}`,
      );
    }
  });

  it('of two units has their similarity to each other', () => {
    const unit = bases(100, 12);
    const other = unit.replace(/(.{15}).(.{4})/g, (_, before, after, at) => before + reversed(unit[at + 15]) + after);
    assert.deepEqual(
      listOf(`N${unit}${other}N`).tandemRepeats.map(({ identity }) => identity),
      [0.95],
    );
  });

  it('in a protein is listed once, though its units differ', () => {
    const unit = bases(28, 13, RESIDUES);
    for (const percent of [0, 18]) {
      const { repeats, tandemRepeats } = listOf(
        bases(80, 14, RESIDUES) + mutated(unit.repeat(10), 15, percent, 0, RESIDUES),
      );
      assert.deepEqual([repeats, tandemRepeats.map(({ period }) => period)], [[], [28]]);
    }
  });

  it('never runs from one text into the next', async () => {
    const unit = bases(60, 16);
    for (const lens of ['dna', 'exact']) {
      const index = await createIndex([`${bases(50, 17)}${unit}`, `${unit}${bases(50, 18)}`], { lens });
      assert.deepEqual(index.tandemRepeats({ similarity: 0.85, minLength: 40 }), []);
    }
  });
});
