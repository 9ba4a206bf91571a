// A search across files: what an edit costs the editor's worker, and how a large repository fits.

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../../scripts/lib/exit.mjs';
import { connect } from '../../../src/threads/channel';
import { startNodeThread } from '../../../src/threads/node-thread';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { timed } from '../measure';
import { Missing } from '../missing';
import { pythonTree } from '../source-tree';
import { ourCommand } from '../whole-process';

const JDK_SOURCE = '/usr/lib/jvm/openjdk-17/lib/src.zip';
const EDITED = [
  'ntheory/factor_.py',
  'core/expr.py',
  'solvers/tests/test_solvers.py',
  'polys/polytools.py',
  'printing/latex.py',
];
const QUERY = { order: 'saving', ignored: [] };

export const update = {
  name: 'update',
  title: `The editor's list after one file is edited, the median of ${EDITED.length} files`,
  peer: 'The first search',
  rows: [
    {
      name: 'SymPy',
      prepare() {
        const { texts } = pythonTree();
        let first;
        return {
          bytes: [...texts.values()].reduce((sum, text) => sum + text.length, 0),
          mostRuns: 3,
          async ours() {
            let edits;
            [first, ...edits] = await searchAndEdit(texts);
            const times = edits.map(({ milliseconds }) => Math.round(milliseconds));
            return { milliseconds: times.toSorted((a, b) => a - b)[times.length >> 1], answer: times };
          },
          peer: () => first,
          remark: (times) => `In turn: ${times.join(', ')} ms`,
        };
      },
    },
  ],
};

/** Drives the built worker as the editor does. Each time ends when the view's first rows have arrived. */
async function searchAndEdit(texts) {
  const thread = startNodeThread(path.resolve('dist/worker.js'));
  const service = connect(thread);
  const untilListed = (work) =>
    timed(() => work().then(() => service.reportFindings(FILES_REPORT, 'repeats', QUERY, 100)));
  try {
    const ticket = await service.beginSearch();
    const lens = { lens: 'code', languageId: 'python' };
    await service.addToSearch(
      ticket,
      Array.from(texts, ([name, content]) => ({ uri: name, name, lens, content })),
    );
    const runs = [await untilListed(() => service.runSearch(ticket, 'search'))];
    for (const [id, name] of EDITED.map((it) => `sympy/${it}`).entries()) {
      const text = texts.get(name);
      await service.open(id, text);
      await service.updateFile(name, id);
      await service.edit(id, [{ offset: text.indexOf('\ndef '), length: 0, text: '\nprint(1)' }]);
      runs.push(await untilListed(() => service.repeatSearch(ticket)));
    }
    return runs;
  } finally {
    thread.terminate();
  }
}

export const repository = {
  name: 'repository',
  title: 'The default list of a large repository, whole process',
  peer: 'SymPy',
  rows: [
    {
      name: 'The JDK',
      prepare() {
        if (!existsSync(JDK_SOURCE)) throw new Missing("The JDK's source", 'apt-get install openjdk-17-source unzip');
        const folder = temporaryFolder();
        execFileSync('unzip', ['-q', JDK_SOURCE, '-d', folder]);
        const tokensOf = ({ documents }) => documents.reduce((sum, { symbols }) => sum + symbols, 0);
        const perToken = (side) => () => {
          const run = side();
          return { ...run, answer: { tokens: tokensOf(run.answer), each: run.milliseconds / tokensOf(run.answer) } };
        };
        return {
          bytes: Number(/^\d+/.exec(execFileSync('du', ['-sb', folder], { encoding: 'utf8' }))[0]),
          mostRuns: 1,
          ours: perToken(ourCommand(folder, ['.'])),
          peer: perToken(ourCommand(pythonTree().folder, ['.'])),
          remark: (ours, peer) =>
            `${(ours.tokens / 1e6).toFixed(1)} million tokens, each in ${(ours.each / peer.each).toFixed(2)} of the time of one of SymPy's`,
        };
      },
    },
  ],
};
