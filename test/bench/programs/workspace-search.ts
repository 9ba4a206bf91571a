// Arguments: a folder, and a minimum length. Prints every copy that Find Repeats in Workspace would list.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { knownLanguage } from '../../../src/workspace/languages';
import { fittingLens, SAMPLE_LENGTH } from '../../../src/lenses/auto';
import { searchTexts } from '../../../src/reports/search';

const [folder, minLength] = process.argv.slice(2);

const names = readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
  .sort();

const texts = names.map((name) => {
  const text = readFileSync(path.join(folder, name), 'utf8');
  const lens = fittingLens(knownLanguage(name, text), text.slice(0, SAMPLE_LENGTH));
  return { text, lens, minLength: Number(minLength) };
});

searchTexts(texts, 'search').then(({ report: { entries, copies } }) => {
  const spans = Array.from(copies.document, (document, i) => ({
    name: names[document],
    start: copies.start[i],
    end: copies.end[i],
  }));
  console.log(JSON.stringify({ groups: entries.length.length, copies: spans }));
});
