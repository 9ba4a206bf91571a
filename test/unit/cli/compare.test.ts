import assert from 'node:assert/strict';
import { jsonOf, repeatLens, tree } from '../../command';
import { FUNCTION, OTHER } from './samples';

const PASSAGE =
  'The keeper of the northern light trimmed every wick before dusk and wrote the weather in a green book.\n';
const namesIn = ({ repeats, documents }) =>
  repeats.map(({ spans }) => spans.map(({ document }) => documents[document].name));

describe('compare', () => {
  const files = {
    'one/a.js': FUNCTION,
    'one/b.js': OTHER,
    'one/c.js': OTHER,
    'two/d.js': FUNCTION,
    'two/e.js': 'e();\n',
  };

  it('lists only what two folders share', () => {
    const folder = tree({ ...files, 'one/x.md': PASSAGE, 'one/y.md': PASSAGE });
    assert.deepEqual(namesIn(jsonOf(folder, 'compare one two')), [['one/a.js', 'two/d.js']]);
    assert.match(
      repeatLens(folder, 'compare one two').stdout,
      /1 shared repeat, covering \d+% of one and \d+% of two\./,
    );
    assert.deepEqual(namesIn(jsonOf(tree({ 'two/z.md': PASSAGE }, folder), 'compare one two'))[1], [
      'one/x.md',
      'one/y.md',
      'two/z.md',
    ]);
  });

  it('compares a file with the rest of its folder', () => {
    assert.deepEqual(namesIn(jsonOf(tree(files), 'compare one/b.js .')), [['one/b.js', 'one/c.js']]);
  });

  it("finds a snippet from standard input, in the other side's language", () => {
    const input = `// From a chat.\n${FUNCTION.replace('total', 'sumUp')}`;
    assert.deepEqual(namesIn(jsonOf(tree(files), 'compare - one', { input })), [['-', 'one/a.js']]);
    assert.deepEqual(namesIn(jsonOf(tree(files), 'compare - one/a.js', { input })), [['-', 'one/a.js']]);
  });
});
