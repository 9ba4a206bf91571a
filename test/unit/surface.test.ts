// What programs and stored data rely on. Add to these lists freely, but take nothing out of them.

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import manifest from '../../package.json';
import { ALGORITHM_IDS, METHOD_IDS } from '../../src/algorithms/registry';
import { createProgram } from '../../src/cli/program';
import { encodeTexts } from '../../src/domains/reading';
import { LENS_NAMES } from '../../src/domains/registry';
import { IgnoredRepeats } from '../../src/editor/repeats/ignored-repeats';
import { Fingerprinter } from '../../src/engine/fingerprint';
import { FORMAT_NAMES } from '../../src/reports/formats/registry';
import { repeatLens, tree } from '../command';

const words = (text) => text.trim().split(/\s+/);
const assertHas = (actual, expected) =>
  assert.deepEqual(
    words(expected).filter((name) => !actual.includes(name)),
    [],
  );

describe('the public surface keeps', () => {
  it('the exports of the library, and the members of an index', async () => {
    const core = createRequire(path.resolve('package.json'))('repeat-lens/core');
    assertHas(Object.keys(core), 'createIndex suffixArrayBy');
    assertHas(
      Object.keys(await core.createIndex('')),
      'suffixArray lcp count find longestRepeat distinctSubstrings maximalRepeats repeats tandemRepeats longestCommon',
    );
  });

  it('its commands, scripts and export formats', () => {
    assertHas(
      manifest.contributes.commands.map(({ command }) => command.replace('repeatLens.', '')),
      `highlightOccurrences nextOccurrence previousOccurrence selectAllOccurrences clearHighlights showLongestRepeat
       showLongestRepeatWithoutOverlap showRepeatAtCursor openSuffixTable chooseLens findRepeats exportRepeats restoreIgnored
       compareWith findInWorkspace showRepeatMap showConstruction cancelIndexing openSample
       view.chooseLens view.setMinLength view.setOrder view.refresh view.export view.peekCopies view.diffCopies
       view.selectCopies view.ignore view.closeFiles view.showEqualOnly view.showSimilar view.allow view.searchFile
       pinHighlight removePins pins.next pins.previous pins.remove searchWorkspace
       view.filter view.clearFilter view.showSearch view.filterByLevel view.hideMessage view.showOnlyMessages`,
    );
    assertHas(Object.keys(manifest.scripts), 'start test test:desktop build package bench');
    assertHas(FORMAT_NAMES, 'json csv markdown sarif bed excel gff3 html codeclimate');
  });

  it('the name, subcommands and flags of the command line', () => {
    assert.equal(manifest.bin['repeat-lens'], 'dist/cli.js');
    const program = createProgram('', async () => {});
    assertHas(
      program.commands.map((command) => command.name()),
      'find longest compare',
    );
    assertHas(
      program.options.flatMap(({ long, short, required }) =>
        [long, short].map((flag) => `${flag}${required ? '=' : ''}`),
      ),
      `--version --lens= --language= --min-length= --similarity= --mismatches= --renamed --no-renamed --mask --no-mask
       --both-strands --no-both-strands --circular --include= --exclude= --format= -f= --output= -o= --limit=
       --show-left-out --threshold= --baseline= --update-baseline --since= --show-skipped --level= --details`,
    );
  });

  it('the baseline that 0.2.0 wrote, which knows its repeats after an edit too, and no others', () => {
    const folder = tree({});
    cpSync('test/fixtures/0.1.0/documents', folder, { recursive: true });
    const args = ['orders.ts', '--baseline', path.resolve('test/fixtures/0.2.0/baseline.json')];
    const text = readFileSync(path.join(folder, 'orders.ts'), 'utf8');
    const statusOf = (changed) => repeatLens(tree({ 'orders.ts': changed }, folder), args).status;
    assert.deepEqual([text, text.replaceAll('subtotal =', 'net ='), text + text].map(statusOf), [0, 0, 1]);
  });

  it('the baseline that 0.2.0 wrote of a log, a story and a plasmid, though their lists have changed', () => {
    const folder = tree({});
    cpSync('test/fixtures/0.1.0/documents', folder, { recursive: true });
    const baseline = path.resolve('test/fixtures/0.2.0/baseline-of-texts.json');
    const status = () => repeatLens(folder, ['server.log', 'prose.txt', 'plasmid.fa', '--baseline', baseline]).status;
    assert.equal(status(), 0);
    const story = readFileSync(path.join(folder, 'prose.txt'), 'utf8');
    tree({ 'prose.txt': `${story}\n${story.slice(0, 300)}` }, folder);
    assert.equal(status(), 1);
  });

  it('its lenses, algorithms and colours', () => {
    assertHas(LENS_NAMES, 'exact text words code lines dna protein log prose');
    assertHas(ALGORITHM_IDS, 'naive hash doubling radix-doubling bpr ko-aluru dc3 sa-is ksp');
    assertHas(METHOD_IDS, 'search kasai lcs');
    assertHas(
      manifest.contributes.colors.map(({ id }) => id.replace('repeatLens.', '')),
      `occurrenceBackground occurrenceBorder occurrenceRuler selectionBackground selectionBorder selectionRuler
       repeatBackground repeatBorder repeatRuler alternateRepeatBackground alternateRepeatBorder
       differenceBackground differenceBorder duplicateMark`,
    );
  });

  it('its settings and their types, each with a description, and bounds if it is a number', () => {
    const settings = manifest.contributes.configuration.properties;
    assertHas(
      Object.entries(settings).map(([name, { type }]) => `${name.replace('repeatLens.', '')}:${type}`),
      `lens:string minLength:integer code.renamed:boolean lines.mask:boolean dna.bothStrands:boolean
       problems.enabled:boolean problems.limit:integer highlightSelection:boolean index.autoIndexLimitMB:number
       index.memoryBudgetMB:number workspace.include:array workspace.exclude:array workspace.maxFileSizeMB:number
       workspace.maxTotalSizeMB:number similarity:number prose.allow:array
       prose.markDoubledWords:boolean workspace.followChanges:boolean workspace.markCopies:boolean showOnStartup:boolean
       workspace.keepSearch:boolean log.values:array log.notValues:array prose.extraSections:array`,
    );
    assert.deepEqual(new Set(settings['repeatLens.lens'].enum), new Set(['auto', ...LENS_NAMES]));
    for (const [name, { description, type, minimum, maximum }] of Object.entries(settings)) {
      assert.ok(description && (!['number', 'integer'].includes(type) || minimum < maximum), name);
    }
  });

  it('the ignored repeats that a workspace has stored', () => {
    const stored = [{ fingerprint: 8859898876298424, label: 'Red foxes hunt' }];
    assert.deepEqual(new IgnoredRepeats(new Map([['ignoredRepeats.v1', stored]])).all, stored);
  });

  it('the fingerprints that workspaces store for their ignored repeats', () => {
    assert.equal(
      new Fingerprinter(encodeTexts(['Red foxes hunt'], { lens: 'words' })).of(0, 3, false),
      8859898876298424,
    );
  });
});
