import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { assertRefused, closeAll, open, openFile, replace, run, select, withSetting, write } from './editor';

const PROSE = 'Red foxes hunt mice. Owls sleep.\nRED foxes\nhunt mice, and and hide.';
const BLOCK = (name) =>
  `let ${name} = 0;\nfor (const row of rows) {\n  if (row.price > limit(row)) ${name} += row.price * row.count;\n}\n`;
const FASTA = '>one first\nCCGATTACAGG\nTTGCA\n>two\nTTTGCAACCTGTAATCAA\n';

const starts = (repeats) => repeats.map(({ spans }) => spans.map(({ start }) => start));

describe('the auto lens', () => {
  beforeEach(closeAll);

  it('lists phrases in prose, and searches it exactly', async () => {
    await open(PROSE);
    assert.deepEqual(starts(await run('findRepeats')), [[0, 33]]);
    assert.equal((await run('highlightOccurrences', { pattern: 'red' })).count, 0);
  });

  it('lists blocks in code, whatever their layout', async () => {
    await open(`${BLOCK('sum')}first();\n${BLOCK('sum').replaceAll('\n', ' // note\n')}`, 'typescript');
    assert.deepEqual(
      (await run('findRepeats')).map(({ count }) => count),
      [2],
    );
  });

  it('lists messages in a log, timestamps aside', async () => {
    await open('10:00:01 retry 7\n10:00:02 up\n10:03:59 retry 12\n');
    assert.deepEqual(starts(await run('findRepeats')), [[0, 29]]);
  });

  it('reads FASTA across line wraps, as bases or as residues', async () => {
    await openFile('bases.fa', FASTA);
    assert.equal(vscode.window.activeTextEditor.document.languageId, 'fasta');
    assert.equal((await run('highlightOccurrences', { pattern: 'aggttg' })).count, 1);
    await openFile('residues.faa', '>p\nMKVLEEQW\nPLFHMKVL\nEEQWPS\n');
    assert.equal((await run('showLongestRepeat')).length, 9);
  });
});

describe('similar copies', () => {
  const TEXT = 'one two three four five six seven eight nine; one two three four 5 six seven eight nine';
  const lengths = (repeats) => repeats.map(({ length, similarity }) => [length, similarity]);
  const ASKED = { lens: 'words', similarity: 0.8 };
  const [EQUAL, SIMILAR] = [
    [
      [4, undefined],
      [4, undefined],
    ],
    [[9, 1 - 1 / 9]],
  ];

  beforeEach(closeAll);
  after(() => run('view.closeFiles'));

  it('are returned only to a program that asks for them, whatever the setting', () =>
    withSetting('repeatLens.similarity', 0.8, async () => {
      const [first, second] = TEXT.split(';');
      const uri = write('asked/b.txt', second);
      await openFile('asked/a.txt', first);
      for (const [name, args] of [
        ['compareWith', { uri }],
        ['findInWorkspace', { include: 'asked' }],
      ]) {
        assert.deepEqual(lengths((await run(name, { ...args, minLength: 3 })).repeats), EQUAL);
        assert.deepEqual(lengths((await run(name, { ...args, ...ASKED, minLength: 3 })).repeats), SIMILAR);
      }
      await open(TEXT);
      assert.deepEqual(lengths(await run('findRepeats')), EQUAL);
      assert.deepEqual(lengths(await run('findRepeats', ASKED)), SIMILAR);
    }));

  it('are searched for with mismatches or a similarity, also right after an edit', async () => {
    const editor = await open('color colour dolor');
    const count = async (args) => (await run('highlightOccurrences', { pattern: 'color', ...args })).count;
    assert.deepEqual([await count({}), await count({ mismatches: 1 }), await count({ similarity: 0.82 })], [1, 3, 2]);
    await replace(editor, 0, 0, 'colon ');
    assert.equal(await count({ mismatches: 1 }), 4);
    await assertRefused(/would match everywhere/, 'highlightOccurrences', { pattern: 'co', mismatches: 2 });
    await assert.rejects(count({ mismatches: 1, similarity: 0.9 }), /not both/);
  });
});

describe('choosing a lens', () => {
  beforeEach(closeAll);

  it('applies it to every command, until it is auto again', async () => {
    await open(PROSE);
    await run('chooseLens', { lens: 'words' });
    assert.equal((await run('highlightOccurrences', { pattern: 'red' })).count, 2);
    assert.equal((await run('showLongestRepeat')).length, 4);
    await run('chooseLens', { lens: 'auto' });
    assert.equal((await run('highlightOccurrences', { pattern: 'red' })).count, 0);
  });

  it('takes its options beside it', async () => {
    await open(`${BLOCK('sum')}first();\n${BLOCK('total')}`, 'typescript');
    assert.equal((await run('findRepeats', { lens: 'code', minLength: 30 })).length, 0);
    assert.equal((await run('findRepeats', { lens: 'code', minLength: 30, renamed: true })).length, 1);
    await open(FASTA);
    const { spans } = await run('highlightOccurrences', { pattern: 'GATTACA', lens: 'dna', bothStrands: true });
    assert.deepEqual(
      spans.map(({ strand }) => strand),
      ['+', '-'],
    );
  });

  it('can be set for a language, with the minimum length', () =>
    withSetting('[markdown]', { 'repeatLens.lens': 'exact', 'repeatLens.minLength': 9 }, async () => {
      await open(PROSE, 'markdown');
      assert.deepEqual(
        (await run('findRepeats')).map(({ length }) => length),
        [9],
      );
      await open(PROSE);
      assert.deepEqual(
        (await run('findRepeats')).map(({ length }) => length),
        [4],
      );
    }));
});

describe('a repeat in the editor', () => {
  beforeEach(closeAll);

  it('is found at the cursor, and its hover links to the other copies', async () => {
    const editor = await open('longest one, longest one\nabc-\nabc+');
    await select(editor, 26, 26);
    assert.deepEqual(starts([await run('showRepeatAtCursor')]), [[24, 29]]);
    const hovers = await vscode.commands.executeCommand(
      'vscode.executeHoverProvider',
      editor.document.uri,
      new vscode.Position(1, 1),
    );
    assert.match(hovers[0].contents[0].value, /1 other copy[^]*\[Line 2, column 5\]\(command:_repeatLens\.goTo/);
  });

  it('is a problem only if the user wants it, and only while it lasts', async () => {
    const editor = await open(PROSE);
    await run('chooseLens', { lens: 'words' });
    const problems = () => vscode.languages.getDiagnostics(editor.document.uri);
    await run('findRepeats');
    assert.deepEqual(problems(), []);
    await withSetting('repeatLens.problems.enabled', true, async () => {
      await eventually(() => assert.equal(problems().length, 1));
      assert.equal(editor.document.getText(problems()[0].relatedInformation[0].location.range), 'RED foxes\nhunt mice');
      await replace(editor, 4, 9, 'wolves');
      await eventually(() => assert.deepEqual(problems(), []));
    });
  });
});

describe('an export', () => {
  beforeEach(closeAll);

  async function exported(format) {
    const uri = write(`export.${format}`, '');
    await run('exportRepeats', { uri, format });
    return readFileSync(uri.fsPath, 'utf8');
  }

  it('as JSON is versioned, and places every copy', async () => {
    await openFile('export-json.txt', PROSE);
    await run('chooseLens', { lens: 'words' });
    const { format, version, repeats, tandemRepeats } = JSON.parse(await exported('json'));
    assert.deepEqual([format, version], ['repeat-lens', 1]);
    assert.deepEqual(repeats, [
      {
        lens: 'words',
        unit: 'word',
        length: 4,
        count: 2,
        title: 'Red foxes hunt mice',
        similarity: 1,
        text: 'Red foxes hunt mice',
        spans: [
          { document: 0, start: 0, end: 19, line: 1, column: 1, endLine: 1, endColumn: 20, length: 4, similarity: 1 },
          { document: 0, start: 33, end: 52, line: 2, column: 1, endLine: 3, endColumn: 10, length: 4, similarity: 1 },
        ],
      },
    ]);
    assert.deepEqual(
      tandemRepeats.map(({ text, period }) => [text, period]),
      [['and and', 1]],
    );
  });

  it('as CSV has no cell that runs as a formula', async () => {
    await openFile('=name.txt', '=SUM(A1,"x")\nother\n=SUM(A1,"x")');
    await run('chooseLens', { lens: 'lines' });
    assert.deepEqual((await exported('csv')).split('\r\n').slice(0, 2), [
      'group,kind,copies,length,unit,period,file,line,column,end_line,end_column,start,end,record,from,to,strand,text',
      `1,repeat,2,1,line,,'=name.txt,1,1,1,13,0,12,,,,,"'=SUM(A1,""x"")"`,
    ]);
  });

  it('as Markdown keeps the text inside its fence', async () => {
    await openFile('export-md.txt', '``` <b>[a](b)\nother\n``` <b>[a](b)');
    await run('chooseLens', { lens: 'lines' });
    assert.ok(
      (await exported('markdown')).includes(
        '### 1. 2 copies, 1 line\n\n````text\n``` <b>[a](b)\n````\n\n- `export-md.txt`: Line 1\n',
      ),
    );
  });

  it('as SARIF has the other copies as related locations', async () => {
    await openFile('export sarif#1.txt', PROSE);
    await run('chooseLens', { lens: 'words' });
    const { version, runs } = JSON.parse(await exported('sarif'));
    assert.equal(version, '2.1.0');
    assert.deepEqual(runs[0].results[0].relatedLocations[0].physicalLocation, {
      artifactLocation: { uri: 'export%20sarif%231.txt', uriBaseId: '%SRCROOT%' },
      region: { startLine: 2, startColumn: 1, endLine: 3, endColumn: 10 },
    });
  });

  it('as BED gives records, bases and strands, and is refused for prose', async () => {
    await openFile('export.fa', FASTA);
    await run('findRepeats', { minLength: 10, bothStrands: true });
    assert.equal(await exported('bed'), 'one\t2\t16\trepeat_1\t14\t+\ntwo\t2\t16\trepeat_1\t14\t-\n');
    await open(PROSE);
    const uri = write('refused.bed', '');
    await assertRefused(/BED is for sequences/, 'exportRepeats', { uri });
    assert.equal(readFileSync(uri.fsPath, 'utf8'), '');
  });

  it('never overwrites the document', async () => {
    const { document } = await openFile('precious.txt', PROSE);
    await assertRefused(/would overwrite/, 'exportRepeats', { uri: document.uri, format: 'json' });
    assert.equal(readFileSync(document.uri.fsPath, 'utf8'), PROSE);
    await assertRefused(/would overwrite/, 'exportRepeats', { uri: 'PRECIOUS.txt', format: 'json' });
    assert.ok(!readdirSync(path.dirname(document.uri.fsPath)).includes('PRECIOUS.txt'));
  });
});
