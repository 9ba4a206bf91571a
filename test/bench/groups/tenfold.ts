// Here the other side is Repeat Lens itself, on a tenth of the input. A ratio near 10 is linear growth.

import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../../scripts/lib/exit.mjs';
import { bible, dna, typescript } from '../inputs';
import { createIndex } from '../library';
import { timed } from '../measure';
import { savedText } from '../saved';
import { sourceTree } from '../source-tree';
import { ourCommand, ourProgram } from '../whole-process';

const TENTH = 3.2e6;
const TEN = [...Array(10).keys()];

/** The text with each small letter that many further on in the alphabet: as repetitive, and no copy of the original. */
const shifted = (text, by) =>
  text.replace(/[a-z]/g, (letter) => String.fromCharCode(97 + ((letter.charCodeAt(0) - 97 + by) % 26)));

const enlarged = (input) => () => {
  const text = input.read().toString().slice(0, TENTH);
  return TEN.map((by) => shifted(text, by)).join('');
};
const wrappedBases = () =>
  dna(32)
    .read()
    .toString()
    .replace(/.{80}/g, '$&\n')
    .slice(0, 10 * TENTH);

function documentRow([name, read, lens]) {
  const side = (text) => ourProgram('editor-questions', [savedText(text), JSON.stringify(lens)]);
  return {
    name: `${name}, \`${lens.lens}\``,
    async prepare() {
      const text = read();
      return {
        bytes: text.length,
        mostRuns: 1,
        ours: await side(text),
        peer: await side(text.slice(0, TENTH)),
        remark: () => undefined,
      };
    },
  };
}

const workspace = {
  name: 'Workspace',
  async prepare() {
    let bytes = 0;
    const files = [...sourceTree().texts].filter(([, text]) => (bytes += text.length) <= 4e6);
    const side = (shifts) => {
      const folder = temporaryFolder();
      for (const by of shifts) {
        mkdirSync(path.join(folder, String(by)));
        files.forEach(([name, text], i) =>
          writeFileSync(path.join(folder, String(by), i + path.extname(name)), shifted(text, by)),
        );
      }
      return ourCommand(folder, ['--min-length', '50']);
    };
    bytes = 10 * files.reduce((sum, [, text]) => sum + text.length, 0);
    return {
      bytes,
      mostRuns: 1,
      ours: await side(TEN),
      peer: await side([0]),
      remark: () => `${10 * files.length} files`,
    };
  },
};

const pattern = {
  name: 'A pattern, counted in the Bible',
  async prepare() {
    const text = bible.read().toString();
    const index = await createIndex(text);
    const side = (length) => () => timed(() => index.count(text.slice(0, length)));
    return { bytes: 4e6, ours: side(4e6), peer: side(4e5) };
  },
};

export const tenfold = {
  name: 'tenfold',
  title: 'Ten times the usual size',
  peer: 'On a tenth',
  rows: [
    ...[
      ['Prose', enlarged(bible), { lens: 'exact' }],
      ['Prose', enlarged(bible), { lens: 'words' }],
      ['Prose', enlarged(bible), { lens: 'lines', mask: true }],
      ['Source', enlarged(typescript), { lens: 'code', languageId: 'javascript' }],
      ['Genomes', wrappedBases, { lens: 'dna' }],
    ].map(documentRow),
    workspace,
    pattern,
  ],
};
