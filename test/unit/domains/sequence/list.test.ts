import assert from 'node:assert/strict';
import { repeatLens, tree } from '../../../command';
import { bases, FILES, placesOf, reversed, run } from './sample';

const ELEMENT = bases(300, 1);
const GENOME = `${bases(199, 2)}N${ELEMENT}N${bases(198, 3)}N${reversed(ELEMENT)}N${bases(99, 4)}`;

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

  const feature = (key, range, qualifier) => `     ${key.padEnd(16)}${range}\n${' '.repeat(21)}/${qualifier}\n`;
  for (const [title, first, second] of [
    ['tufA, tufB', ['gene', '201..500', 'gene="tufA"'], ['gene', '701..1000', 'gene="tufB"']],
    [
      'IS9',
      ['gene', '1..650', 'gene="host"'],
      ['mobile_element', '701..1000', 'mobile_element_type="insertion sequence:IS9"'],
    ],
    ['in host', ['CDS', '201..500', 'product="hypothetical protein"'], ['gene', '502..1400', 'gene="host"']],
    ['CMV promoter', ['primer_bind', '210..230', 'label=M13'], ['promoter', '701..1000', 'label=CMV promoter']],
  ]) {
    it(`takes the best name among the copies: ${title}`, () => {
      const text = FILES['a.gb'](GENOME, 'linear', feature(...first) + feature(...second));
      assert.equal(run('a.gb', text).repeats[0].title, title);
    });
  }

  it("keeps two files' records of one name apart in BED and GFF3", () => {
    const folder = tree({ 'a.fa': `>chr1\n${ELEMENT}\n`, 'b.fa': `>chr1\nNN${ELEMENT}\n>chr2\n${ELEMENT}\n` });
    for (const format of ['bed', 'gff3']) {
      const { stdout } = repeatLens(folder, `a.fa b.fa --format ${format}`);
      assert.deepEqual(stdout.match(/^[^#\s]+/gm), ['a.fa:chr1', 'b.fa:chr1', 'chr2']);
    }
  });

  const [left, right] = [ELEMENT.slice(0, 40), ELEMENT.slice(40, 80)];
  const blocks = [`one  ${left}\ntwo  ${left.slice(0, 35)}---${left.slice(38)}\n`, `one  ${right}\ntwo  ${right}\n`];
  for (const [name, text] of Object.entries({
    'a.aln': `CLUSTAL W (1.83) multiple sequence alignment\n\n${blocks.join('     ** *\n\n')}`,
    'a.sto': `# STOCKHOLM 1.0\n#=GF DE a catalase\n${blocks.join('#=GC RF xxxx\n\n')}//\n`,
  })) {
    it(`has the whole sequences of an alignment, without their gaps: ${name}`, () => {
      const site = ELEMENT.slice(38, 52);
      assert.deepEqual(placesOf(run(name, text, ['find', site])), ['one 39-52 +', 'two 36-49 +']);
      assert.equal(repeatLens(tree({ [name]: text }), ['find', site, name]).stdout.split(`  ${site}\n`).length, 3);
    });
  }

  it('has each sequence of a MAF block under its region', () => {
    const text = `##maf version=1\na score=1\ns hg.chr1 100 40 + 900 ${left}\nq hg.chr1 999\ns mm.chr2 7 40 + 900 --${left}\n`;
    assert.deepEqual(run('a.maf', text).repeats.map(placesOf), [['hg.chr1:101-140 1-40 +', 'mm.chr2:8-47 1-40 +']]);
  });

  it('lists what is over-represented in reads, and not their overlaps', () => {
    const [genome, adapter] = [bases(3000, 10), bases(33, 11)];
    const reads = Array.from({ length: 290 }, (_, i) => genome.slice(10 * i, 10 * i + 80));
    const listed = (all) =>
      run('a.fastq', all.map(FILES['a.fastq']).join('')).repeats.map(({ title, count }) => [title, count]);
    assert.deepEqual(listed(reads), []);
    assert.deepEqual(listed(reads.map((read, i) => (i % 5 ? read : read.slice(0, 40) + adapter))), [[adapter, 58]]);
  });

  it('takes X in a peptide for any residue', () => {
    assert.deepEqual(placesOf(run('a.faa', '>s\nMSEPYKCPECGKSFSQKLPYRCDLCGRAFEQ\n', ['find', 'CXXCG'])), [
      's 7-11 +',
      's 22-26 +',
    ]);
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
