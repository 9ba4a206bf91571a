// What programs and stored data rely on. Add to these lists freely, but take nothing out of them.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import manifest from '../../package.json';
import { encode } from '../../src/lenses/encode';
import { fingerprinter } from '../../src/reports/fingerprint';
import { FORMAT_NAMES } from '../../src/reports/formats/registry';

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
       compareWith findInWorkspace showRepeatMap showConstruction cancelIndexing openSample`,
    );
    assertHas(Object.keys(manifest.scripts), 'start test test:desktop build package bench');
    assertHas(FORMAT_NAMES, 'json csv markdown sarif bed');
  });

  it('its settings, each with a description, and bounds if it is a number', () => {
    const settings = manifest.contributes.configuration.properties;
    assertHas(
      Object.keys(settings).map((name) => name.replace('repeatLens.', '')),
      `lens minLength code.renamed lines.mask dna.bothStrands problems.enabled problems.limit highlightSelection
       index.autoIndexLimitMB index.memoryBudgetMB workspace.include workspace.exclude workspace.maxFileSizeMB workspace.maxTotalSizeMB`,
    );
    for (const [name, { description, type, minimum, maximum }] of Object.entries(settings)) {
      assert.ok(description && (!['number', 'integer'].includes(type) || minimum < maximum), name);
    }
  });

  it('the fingerprints that workspaces store for their ignored repeats', () => {
    assert.equal(fingerprinter(encode(['Red foxes hunt'], { lens: 'words' }))(0, 3, false), 8859898876298424);
  });
});
