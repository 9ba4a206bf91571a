import path from 'node:path';
import { uncoveredClones } from '../clone-coverage';
import { typescript } from '../inputs';
import { jscpd, jscpdClones } from '../peers/jscpd';
import { saved } from '../saved';
import { pythonTree, sourceTree } from '../source-tree';
import { ourCommand } from '../whole-process';

const MIN_TOKENS = 50;

export const clones = {
  name: 'clones',
  title: `Equal copies of ${MIN_TOKENS} tokens or more under \`code\`, whole process`,
  peer: 'jscpd',
  rows: [
    {
      name: typescript.name,
      async prepare() {
        const text = typescript.read().toString();
        const file = saved(typescript.name, text);
        return besideJscpd(path.dirname(file), new Map([[typescript.name, text]]));
      },
    },
    ...Object.entries({ 'JavaScript tree': sourceTree, SymPy: pythonTree }).map(([name, tree]) => ({
      name,
      prepare() {
        const { folder, texts } = tree();
        return besideJscpd(folder, texts);
      },
    })),
  ],
};

export const similarClones = {
  name: 'similar',
  title: 'The default list of code, whole process',
  peer: 'jscpd --similarity',
  rows: [
    {
      name: 'SymPy',
      prepare() {
        const { folder, texts } = pythonTree();
        return {
          bytes: sizeOf(texts),
          mostRuns: 3,
          ours: ourCommand(folder, ['.']),
          peer: jscpd(folder, MIN_TOKENS, ['--similarity']),
          remark: ({ repeats }) => `${repeats.length} families. jscpd leaves the tests out of its similar functions`,
        };
      },
    },
  ],
};

const sizeOf = (texts) => [...texts.values()].reduce((sum, text) => sum + text.length, 0);

/** jscpd lists pairs and we list repeats with all their copies, so the answers are compared by how much of one the other covers. */
function besideJscpd(folder, texts) {
  return {
    bytes: sizeOf(texts),
    ours: ourCommand(folder, [
      texts.size > 1 ? '.' : [...texts.keys()][0],
      '--min-length',
      String(MIN_TOKENS),
      '--similarity',
      '1',
    ]),
    peer: jscpd(folder, MIN_TOKENS),
    remark({ documents, repeats }) {
      const copies = repeats.flatMap(({ spans }) =>
        spans.map((span) => ({ ...span, name: documents[span.document].name })),
      );
      const pairs = jscpdClones(folder, MIN_TOKENS);
      const covered = pairs.length - uncoveredClones(texts, pairs, copies).length;
      const share = ((100 * covered) / pairs.length).toFixed(1);
      const files = texts.size > 1 ? ` in ${texts.size} files` : '';
      return `${repeats.length} repeats${files} cover ${covered} of jscpd's ${pairs.length} clones (${share}%)`;
    },
  };
}
