import assert from 'node:assert/strict';
import { createIndex } from '../../../../src/library';
import { jsonOf, tree } from '../../../command';

const listOf = (name, text, more = {}) => jsonOf(tree({ [name]: text, ...more }), [name]);
const doubledIn = (name, text, more?) => listOf(name, text, more).tandemRepeats.map(({ spans }) => spans[0].line);

const HABIT = [
  'She crossed the yard with a weary sigh and fed the hens.',
  'Nobody answered, so with a weary sigh he locked up.',
  'The ferry left at noon, with a weary sigh from its boiler.',
  'Then, with a weary sigh, winter gave way.',
].join('\n\n');
const PASSAGE =
  'Pack the lantern before dusk, check every strap on the sledge, and tell the warden which valley you mean to cross tomorrow morning.';

describe('the prose lens', () => {
  const hidden = {
    markdown:
      '---\ntitle: kiwi\n---\n\nA *ripe* plum, `kiwi` and [a link](https://example.com/kiwi) $kiwi$.\n\n```\nkiwi\n```\n',
    latex: '% kiwi\nA \\emph{ripe} plum \\label{kiwi} $kiwi$.\n\\begin{equation}kiwi\\end{equation}\n',
    restructuredtext: 'A *ripe* plum, ``kiwi``.\n\n.. code-block:: python\n\n   kiwi\n',
    asciidoc: ':fruit: kiwi\n\nA _ripe_ plum.\n\n----\nkiwi\n----\n',
    html: '<p class="kiwi">A <b>ripe</b> plum.</p><script>kiwi</script><!-- kiwi -->',
    srt: '1\n00:00:01,000 --> 00:00:02,000\nA ripe\n\n2\n00:00:03,000 --> 00:00:04,000\n<font face="kiwi">plum</font>.\n',
  };
  for (const [languageId, text] of Object.entries(hidden)) {
    it(`reads only what the reader sees in ${languageId}`, async () => {
      const index = await createIndex(text, { lens: 'prose', languageId });
      assert.deepEqual([index.count('a ripe plum'), index.count('kiwi')], [1, 0]);
    });
  }

  it('loses no later paragraph to broken markup', async () => {
    for (const [languageId, broken] of [
      ['markdown', 'It costs $5'],
      ['markdown', 'An open `span'],
      ['latex', 'An odd $ sign'],
      ['html', '<p>a < b</p>'],
    ]) {
      const index = await createIndex(`${broken}\n\nA ripe plum.\n\n${broken}`, { lens: 'prose', languageId });
      assert.equal(index.count('a ripe plum'), 1, broken);
    }
  });
});

describe('the list of prose', () => {
  it('has a phrase that the writer leans on, however the file was saved', () => {
    for (const text of [HABIT, `\ufeff${HABIT.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${HABIT}`, 'utf16le')]) {
      const findings = listOf('a.md', text).repeats.map(({ title, count, kind }) => [title, count, kind]);
      assert.deepEqual(findings, [['with a weary sigh', 4, 'phrase']]);
    }
  });

  it('has no phrase that runs across the end of a sentence', () => {
    const text = ['Ships', 'Gulls', 'Clouds'].map(
      (word, i) => `${word} left harbour. Evening ${['fell', 'came', 'passed'][i]}.`,
    );
    assert.deepEqual(listOf('a.md', text.join('\n\n')).repeats, []);
  });

  it('has a reworded passage as one finding', () => {
    const { repeats } = listOf(
      'a.md',
      `${PASSAGE}\n\nIt snowed.\n\n${PASSAGE.replace('every strap', 'each strap').replace('mean', 'plan')}`,
    );
    assert.deepEqual(
      repeats.map(({ kind, length, count }) => [kind, length, count]),
      [['passage', 23, 2]],
    );
  });

  it('has doubled words that are slips, and none that are grammar', () => {
    assert.deepEqual(doubledIn('a.md', 'We saw the\nthe sea.\n\nIt was *in* in time.'), [1, 4]);
    assert.deepEqual(doubledIn('a.md', 'She had had enough of it. Well, well. It is over. Over there it is not.'), []);
    assert.deepEqual(
      doubledIn('a.md', 'Nous nous levons dans la nuit et nous partons\n\navec le le chien de la ferme.'),
      [3],
    );
  });

  it('leaves out what the project allows', () => {
    const settings = { '.vscode/settings.json': '{ "repeatLens.prose.allow": ["With a weary sigh"] }' };
    assert.deepEqual(listOf('a.md', HABIT, settings).repeats, []);
  });
});
