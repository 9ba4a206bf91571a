import assert from 'node:assert/strict';
import { jsonOf, repeatLens, tree } from '../../../command';
import { seeded } from '../../../generated-text';

function bases(length, seed) {
  const next = seeded(seed);
  return Array.from({ length }, () => 'ACGT'[next(4)]).join('');
}
const reversed = (text) => [...text].reduce((all, base) => 'TGCA'['ACGT'.indexOf(base)] + all, '');
const numbered = (text, line) =>
  text
    .toLowerCase()
    .match(/.{1,60}/g)
    .map((letters, i) => line(letters.match(/.{1,10}/g).join(' '), 60 * i))
    .join('\n');

const FILES = {
  'a.fa': (text) => `>one a note\n${text.replace(/.{70}/g, '$&\n')}\n`,
  'a.fastq': (text) => `@one\n${text}\n+\n${'G'.repeat(text.length)}\n`,
  'a.gb': (text, shape = 'linear', features = '') =>
    `LOCUS       one   ${text.length} bp    DNA     ${shape}\nFEATURES             Location/Qualifiers\n${features}ORIGIN\n${numbered(text, (letters, at) => `${String(at + 1).padStart(9)} ${letters}`)}\n//\n`,
  'a.embl': (text) =>
    `ID   one; SV 1; linear; DNA; STD; UNC; ${text.length} BP.\nSQ   Sequence ${text.length} BP;\n${numbered(text, (letters, at) => `     ${letters} ${at + 60}`)}\n//\n`,
};
const ELEMENT = bases(300, 1);
const GENOME = `${bases(199, 2)}N${ELEMENT}N${bases(198, 3)}N${reversed(ELEMENT)}N${bases(99, 4)}`;
const run = (name, text, args = []) => jsonOf(tree({ [name]: text }), [...args, name]);
const placesOf = ({ spans }) => spans.map(({ record, from, to, strand }) => `${record} ${from}-${to} ${strand}`);

describe('a sequence file', () => {
  for (const [name, write] of Object.entries(FILES)) {
    it(`lists an inverted repeat by record, base and strand: ${name}`, () => {
      for (const text of [write(GENOME), `\ufeff${write(GENOME).replaceAll('\n', '\r\n')}`]) {
        const { repeats } = run(name, text);
        assert.deepEqual(repeats.map(placesOf), [['one 201-500 +', 'one 701-1000 -']]);
        assert.equal(repeats[0].orientation, 'inverted');
      }
    });
  }

  it('titles a finding from its annotations', () => {
    const features = '     gene            211..490\n                     /gene="tnpA"\n';
    assert.equal(run('a.gb', FILES['a.gb'](GENOME, 'linear', features)).repeats[0].title, 'tnpA');
  });

  it('names a record that is cut, and reads the others', () => {
    const text = `${FILES['a.fastq'](GENOME)}@broken\nACGTACGTAC\n+\nGG`;
    const { status, stdout, stderr } = repeatLens(tree({ 'a.fastq': text }), 'a.fastq');
    assert.equal(status, 0);
    assert.match(stdout + stderr, /broken/);
    assert.equal(run('a.fastq', text).repeats.length, 1);
  });

  it('finds what a scan finds, for ambiguity codes with mismatches on both strands', () => {
    const text = bases(3000, 5);
    const allowed = ['G', 'AG', 'ACGT', 'T', 'CT', 'C', 'A', 'AT'];
    const fits = (site) => allowed.filter((letters, i) => !letters.includes(site[i])).length <= 1;
    const expected = [...text.slice(7)].flatMap((_, i) => {
      const site = text.slice(i, i + 8);
      return [fits(site) && '+', fits(reversed(site)) && '-']
        .filter(Boolean)
        .map((strand) => `one ${i + 1}-${i + 8} ${strand}`);
    });
    assert.ok(expected.length > 10);
    assert.deepEqual(placesOf(run('a.fa', FILES['a.fa'](text), ['--mismatches', '1', 'find', 'GRNTYCAW'])), expected);
  });

  it('has a site and a repeat across the origin only if it is circular', () => {
    const text = `${ELEMENT.slice(100)}N${bases(198, 6)}N${ELEMENT}N${bases(198, 7)}N${ELEMENT.slice(0, 100)}`;
    const site = ['find', ELEMENT.slice(90, 110)];
    assert.equal(run('a.gb', FILES['a.gb'](text), site).count, 1);
    assert.equal(run('a.gb', FILES['a.gb'](text, 'circular'), site).count, 2);
    assert.equal(run('a.fa', FILES['a.fa'](text), ['--circular', ...site]).count, 2);
    assert.deepEqual(run('a.gb', FILES['a.gb'](text, 'circular')).repeats.map(placesOf), [
      ['one 401-700 +', 'one 901-200 +'],
    ]);
  });

  it('lists a tandem repeat whose units differ once, with its consensus', () => {
    const unit = 'GATTCAGCCTAGGCATTGAC';
    const units = [unit, unit, unit.replace('CAG', 'CTG'), unit, unit.replace('GCA', 'GAA'), unit];
    const { repeats, tandemRepeats } = run(
      'a.fa',
      FILES['a.fa'](`${bases(200, 8)}N${units.join('')}N${bases(200, 9)}`),
    );
    assert.deepEqual(repeats, []);
    assert.deepEqual(
      tandemRepeats.map(({ period, consensus, copyNumber }) => [period, consensus, copyNumber]),
      [[20, unit, 6]],
    );
  });

  it("lists microsatellites from MISA's thresholds", () => {
    const periodsOf = (short) => {
      const runs = [
        ['A', 10],
        ['CT', 6],
        ['GAT', 5],
      ].map(([unit, copies]) => unit.repeat(copies - short));
      return run('a.fa', FILES['a.fa'](runs.join('NNNNNNNNNN')))
        .tandemRepeats.map(({ period }) => period)
        .sort();
    };
    assert.deepEqual([periodsOf(0), periodsOf(1)], [[1, 2, 3], []]);
  });

  it('is exported as GFF3 with the strand and the family', () => {
    const { stdout } = repeatLens(tree({ 'a.fa': FILES['a.fa'](GENOME) }), 'a.fa --format gff3');
    const attributes = 'Name=300 bp%2C inverted;family=repeat_1;identity=1';
    assert.deepEqual(stdout.split('\n'), [
      '##gff-version 3',
      `one\tRepeatLens\tinverted_repeat\t201\t500\t.\t+\t.\tID=repeat_1.1;${attributes}`,
      `one\tRepeatLens\tinverted_repeat\t701\t1000\t.\t-\t.\tID=repeat_1.2;${attributes}`,
      '',
    ]);
  });
});
