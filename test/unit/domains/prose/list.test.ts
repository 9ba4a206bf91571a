import assert from 'node:assert/strict';

import { jsonOf, repeatLens, tree } from '../../../command';

const listOf = (name, text, more = {}) => jsonOf(tree({ [name]: text, ...more }), [name]);
const doubledIn = (name, text, more?) =>
  listOf(name, text, more).tandemRepeats.flatMap(({ spans }) => spans.map(({ line }) => line));

const HABIT = [
  'She crossed the yard with a weary sigh and fed the hens.',
  'Nobody answered, so with a weary sigh he locked up.',
  'The ferry left at noon, with a weary sigh from its boiler.',
  'Then, with a weary sigh, winter gave way.',
].join('\n\n');
const PASSAGE =
  'Pack the lantern before dusk, check every strap on the sledge, and tell the warden which valley you mean to cross tomorrow morning.';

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

  for (const [verdict, count, texts] of [
    [
      'a slip',
      1,
      [
        'There there is a key.',
        'I wonder if there there are more.',
        'You can do do it later.',
        'It is a setting that that may slow it.',
        'Note that that the pot is hot.',
        'They refer to refer to the map.',
        'It is caused by caused by the rain.',
      ],
    ],
    [
      'no slip',
      0,
      [
        'Finish the check-in in the lobby.',
        'It is kept in in-memory tables.',
        'They go hand in hand in most teams.',
        'It was built piece by piece by the crew.',
        'They came in arm in arm.',
        'We are going to have to have a talk.',
        'I know that that is true.',
        'I like the fact that that is true.',
        'Over there there is a key.',
        'We do do that at times.',
      ],
    ],
  ]) {
    it(`tells ${verdict} by the words around it`, () => {
      const lines = doubledIn('a.md', texts.join('\n\n'));
      assert.deepEqual(
        texts.filter((_, i) => lines.filter((line) => line === 2 * i + 1).length !== count),
        [],
      );
    });
  }

  it('has a word that is doubled across two comments, unless code or a blank line parts them', () => {
    const source = '// In the\n// the room, or the\n//\n// the hall, or the\nrun(); // the end\n';
    for (const text of [source, source.replaceAll('\n', '\r\n')]) {
      const { tandemRepeats } = jsonOf(tree({ 'a.js': text }), ['a.js', '--lens', 'prose']);
      assert.deepEqual(
        tandemRepeats.map(({ spans }) => spans[0].line),
        [1],
      );
    }
  });

  it('counts every occurrence of a phrase and of a word, also those in a pasted passage', () => {
    const pasted = `Perhaps ${PASSAGE.replace('Pack', 'with a weary sigh')}`;
    const hedges = ['it is so', 'they are out', 'we can go', 'he has it', 'she will not'].map((it) => `Perhaps ${it}.`);
    const { repeats, overusedWords } = listOf('a.md', [pasted, HABIT, pasted, hedges.join(' ')].join('\n\n'));
    assert.deepEqual(
      repeats.map(({ kind, count }) => [kind, count]),
      [
        ['passage', 2],
        ['phrase', 6],
      ],
    );
    assert.deepEqual(
      overusedWords.map(({ title, count }) => [title, count]),
      [['perhaps', 7]],
    );
  });

  it('has no phrase that comes twice, names the subject, or is one Japanese word', () => {
    const uses = ['Open', 'Shut', 'Test', 'Mend'].map(
      (verb, i) => `${verb} it with a brass valve ${['now', 'soon', 'too', 'again'][i]}.`,
    );
    const subject = 'No valve lasts. Each valve leaks. One valve broke. Which valve was it?';
    const japanese = ['この', '別の', '古い', '新しい'].map((it) => `${it}ディストリビューション。`).join('\n\n');
    assert.equal(listOf('a.md', uses.join(' ')).repeats.length, 1);
    for (const text of [uses.slice(2).join(' '), `${uses.join(' ')} ${subject}`, japanese])
      assert.deepEqual(listOf('a.md', text).repeats, [], text);
  });

  it('takes no entry of a table of contents for a pasted passage', () => {
    for (const heading of [PASSAGE.toUpperCase(), PASSAGE.replace('.', '')])
      assert.deepEqual(listOf('a.txt', `${heading}\n\nIt snowed.\n\n${heading}\n\nIt thawed.`).repeats, []);
  });

  const HEDGED =
    'It is perhaps so, or perhaps not. We perhaps know, as they perhaps do. It will perhaps rain on the the hill.';
  const DRAFT = [PASSAGE, HABIT, HEDGED, 'She ran to it. She fell on it. She rose from it.', PASSAGE].join('\n\n');
  const headingsOf = (files) => repeatLens(tree(files), ['a.md']).stdout.match(/^[A-Z][\w ]+(?= \(\d)/gm);

  it('shows what is surest first, and openings only on request or in an export', () => {
    const sure = ['Doubled words', 'Pasted passages', 'Overused words', 'Phrases'];
    const settings = { '.vscode/settings.json': '{ "repeatLens.prose.extraSections": ["openings"] }' };
    assert.deepEqual(headingsOf({ 'a.md': DRAFT }), sure);
    assert.deepEqual(headingsOf({ 'a.md': DRAFT, ...settings }), [...sure, 'Sentences that open alike']);
    assert.equal(listOf('a.md', DRAFT).openings.length, 1);
  });

  it('has the doubled and overused words of a folder', () => {
    const list = jsonOf(tree({ 'a.md': HEDGED, 'b.md': 'It is perhaps in in the shed.' }), ['.']);
    assert.deepEqual([list.tandemRepeats.length, list.overusedWords.map(({ count }) => count)], [2, [6]]);
  });

  it('leaves out what the project allows', () => {
    const settings = { '.vscode/settings.json': '{ "repeatLens.prose.allow": ["With a weary sigh"] }' };
    assert.deepEqual(listOf('a.md', HABIT, settings).repeats, []);
  });
});
