import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { generatedText } from '../generated-text';
import { assertRefused, closeAll, open, replace, run, select, selected } from './editor';

describe('occurrences', () => {
  beforeEach(closeAll);

  it('counts overlapping ones, and returns the first spans', async () => {
    await open('aaaa');
    assert.deepEqual(await run('highlightOccurrences', { pattern: 'aa', limit: 2 }), {
      count: 3,
      spans: [
        { start: 0, end: 2 },
        { start: 1, end: 3 },
      ],
    });
  });

  it('counts past the limit of Find, and returns 1,000 spans unless told otherwise', async () => {
    await open(generatedText(25_000));
    const { count, spans } = await run('highlightOccurrences', { pattern: 'the' });
    assert.deepEqual([count, spans.length], [25_000, 1000]);
  });

  it('uses a selection of many lines', async () => {
    const passage = generatedText(30);
    await select(await open(`${passage}---\n${passage}`), 0, passage.length);
    assert.equal((await run('highlightOccurrences')).count, 2);
  });

  it('answers for the edited text right after an edit', async () => {
    const editor = await open(generatedText(5000));
    await run('showLongestRepeat');
    await replace(editor, 4, 4, 'the the ');
    assert.equal((await run('highlightOccurrences', { pattern: 'the' })).count, 5002);
  });

  it('stays right through a change of line endings, and its undoing', async () => {
    const editor = await open('ab\ncd\nab\ncd');
    const spans = async () => (await run('highlightOccurrences', { pattern: 'b\nc' })).spans;
    await spans();
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    assert.deepEqual(await spans(), [
      { start: 1, end: 5 },
      { start: 9, end: 13 },
    ]);
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.LF));
    assert.deepEqual(await spans(), [
      { start: 1, end: 4 },
      { start: 7, end: 10 },
    ]);
  });

  it('walks forwards and backwards, round the ends', async () => {
    const editor = await open('ab ab ab');
    await run('highlightOccurrences', { pattern: 'ab' });
    const starts = [];
    for (const step of ['next', 'next', 'next', 'next', 'previous', 'previous']) {
      await run(`${step}Occurrence`);
      starts.push(selected(editor)[0][0]);
    }
    assert.deepEqual(starts, [0, 3, 6, 0, 6, 3]);
  });

  it('selects all that do not overlap', async () => {
    const editor = await open('aaa-aa');
    await run('highlightOccurrences', { pattern: 'aa' });
    await run('selectAllOccurrences');
    assert.deepEqual(selected(editor), [
      [0, 2],
      [4, 6],
    ]);
  });

  it('rejects wrong arguments, and names the cause', async () => {
    await open('text');
    await assert.rejects(run('highlightOccurrences', { pattern: 3 }), /"pattern" must be a string/);
    await assert.rejects(run('highlightOccurrences', { pattern: 't', limit: -1 }), /"limit" must be a whole number/);
    await assert.rejects(run('highlightOccurrences', { patern: 't' }), /no argument "patern"/);
    await assert.rejects(run('highlightOccurrences', 'text'), /must be an object/);
    await assert.rejects(run('showLongestRepeat', { lens: 'fuzzy' }), /"lens" must be one of/);
  });
});

describe('the longest repeat', () => {
  beforeEach(closeAll);

  it('may overlap itself, unless told not to', async () => {
    await open('banana');
    assert.deepEqual(await run('showLongestRepeat'), {
      length: 3,
      count: 2,
      spans: [
        { start: 1, end: 4 },
        { start: 3, end: 6 },
      ],
    });
    assert.equal((await run('showLongestRepeat', { overlap: false })).length, 2);
    assert.equal((await run('showLongestRepeatWithoutOverlap')).length, 2);
  });

  it('is undefined where nothing repeats', async () => {
    await open('abc');
    await assertRefused(/Nothing repeats/, 'showLongestRepeat');
  });

  it('answers for an edit that arrives during the build', async () => {
    const text = generatedText(30_000);
    const editor = await open(text);
    const answer = run('showLongestRepeat');
    await replace(editor, text.length, text.length, `#${text.slice(0, 700)}`);
    assert.equal((await answer).length, 700);
  });
});
