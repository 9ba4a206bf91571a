import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { encodeTexts } from '../../../src/domains/reading';
import { scanned } from '../../../src/worker/highlights/live-occurrences';
import { remerged, reread } from '../../../src/worker/highlights/reread';
import { toArray } from '../../../src/worker/highlights/span-list';
import { forAll, listOf, textOf } from '../property';
import { applied } from './random-edits';
import { DOCUMENT, occurrencesOf, serviceWith, startInThisThread } from './sample-service';

/** Whole lines that leave the lexer as they found it, and marks that do not. */
const LANGUAGES = {
  javascriptreact: [
    ['a = b / a / 1\n', 'if (a) /a/.b\n', 'a(`b\na ${a}`)\n', 'a = <b>\na "a</b>\n', '/* a\na */\n', '"a" + a\n'],
    ['`', '${', '}', '/*', '*/', '<b>', '</b>', '<', '"', '/', 'if (', ')', '\n', '// CPD-OFF\n', '// CPD-ON\n', 'a'],
  ],
  python: [
    ['a = b\n', 'if a:\n', '  """a\na"""\n', 'f"{a} a"\n', 'a # a\n'],
    ['"""', "'", 'f"{', 'f"""{', '}', '#', '\\', '\n', 'a'],
  ],
  ruby: [
    ['a = b / a\n', 'if a\n', 'a(b) / a /\n', '<<EOT\na\nEOT\n', '"a\n#{a}"\n'],
    ['<<EOT', 'EOT', '"', '#{', '}', '=begin', '=end', '%w(', ')', '/', '\n', 'a'],
  ],
};

/** Whole blocks that leave the markup as they found it, and marks that do not. */
const PROSE = {
  plaintext: [
    ['a b a.\n', '1. a b\n', 'a http://a/b a\n\n'],
    ['WEBVTT', '1', '. ', '://', '@', '.', '\n', ' ', 'a'],
  ],
  markdown: [
    [
      'a b\n\n',
      'a `b` a\n\n',
      '```\na\n\na b\n```\n\n',
      '<!-- a\n\na b -->\n\n',
      '- a\n\n  a b\n\n',
      'a $$b\n\na$$\n\n',
    ],
    [
      '\n```\n',
      '\n~~~\n',
      '`',
      '<!--',
      '-->',
      '\n<pre>',
      '</pre>',
      '\n<?',
      '$$',
      '---\n',
      '    ',
      '\n\n',
      '[',
      '](a)',
      'a',
    ],
  ],
  latex: [
    [
      'a b\n\n',
      'a $b$ a\n\n',
      '\\begin{verbatim}\n\na b\n\\end{verbatim}\n\n',
      '\\cite{a\n\na b}\n\n',
      '\\footnote{a\n\na b} a\n\n',
    ],
    ['\\begin{verbatim}', '\\end{verbatim}', '\n\\begin{document}', '\\cite{', '}', '$', '%', '\n', 'a'],
  ],
  restructuredtext: [
    ['a b\n\n', 'a::\n\n  a b\n\n', '.. code:: a\n\n   a\n\n', '``a\n\na``\n\n'],
    ['::', '\n.. ', '  ', '``', '>>> ', '\n', 'a'],
  ],
  asciidoc: [
    ['a b\n\n', '----\n\na b\n----\n\n', '= a\n\n', 'a <<a\n\na>>\n\n'],
    ['\n----\n', '\n....\n', '//', '<<', '>>', '\n', 'a'],
  ],
  html: [
    ['<p>a b</p>\n', '<code>a b</code> a ', '<!-- a b -->', '<a b="a">a</a>'],
    ['<code>', '</code>', '<!--', '-->', '<a ', '>', '"', '1. ', 'a'],
  ],
  vtt: [
    ['1\n00:01.0 --> 00:02.0\na b\na\n\n', 'NOTE a\na b\n\n', 'a\n00:03.0 --> 00:04.0\n<i>a</i>\n\n'],
    ['NOTE ', '-->', '\n', '<', '>', 'a'],
  ],
};

/** Four names in one place make it a value, so an edit to one record can merge or split others far from it. */
const LOGS = {
  'with headers': [
    ['ann', 'bob', 'cyd']
      .map((name) => `10:00:01 INFO door opened by ${name} today\n`)
      .concat('10:00:02 ERROR a b\n  at a\n'),
    ['\n10:00:03 ', '\n', 'x', 'yz', '  '],
  ],
  'without headers': [
    ['ann', 'bob', 'cyd']
      .map((name) => `door opened by ${name} today\n`)
      .concat('error a b\n  at a\nAError: a\n', '  a b\n'),
    ['\n', 'x', 'yz', '  ', 'error ', '\n10:00:03 '],
  ],
};

/** Blocks of a text with a few marks among them. `filler` makes it longer than any lookahead. */
function assertFreshAfterEdits(lens, [blocks, marks], patterns, runs, filler = []) {
  const text = textOf([...Array(8).fill(blocks).flat(), ...marks, ...filler], 40, 10);
  const edit = fc.record({ place: fc.nat(1000), length: fc.nat(4), text: textOf(marks, 2) });
  const law = async (text, edits, pattern) => {
    const service = serviceWith([text], startInThisThread);
    await service.prepare(DOCUMENT, lens);
    for (const { place, length, text: added } of edits) {
      // An edit inside the filler would seldom meet a mark.
      const places = [...text.matchAll(/z+|[^]|$/g)];
      const offset = places[place % places.length].index;
      const changes = [{ offset, length: Math.min(length, text.length - offset), text: added }];
      service.edit(DOCUMENT, changes);
      text = applied(text, changes);
      assert.deepEqual(
        service.spans(DOCUMENT, { ...occurrencesOf(pattern), lens }, Infinity).spans,
        toArray(scanned(encodeTexts([text], lens), pattern)),
      );
    }
  };
  return forAll([text, listOf(edit, 2, 1), fc.constantFrom(...patterns)], law, runs);
}

describe('after an edit', () => {
  for (const [languageId, pieces] of Object.entries(LANGUAGES)) {
    it(`the occurrences are those of a fresh reading, in ${languageId}`, () =>
      assertFreshAfterEdits({ lens: 'code', languageId }, pieces, ['a', 'a a', 'b / a', 'a = b'], 1000));
  }

  for (const [languageId, pieces] of Object.entries(PROSE)) {
    it(`the occurrences are those of a fresh reading, in prose in ${languageId}`, () =>
      assertFreshAfterEdits(
        { lens: 'prose', languageId },
        pieces,
        ['a', 'a b', 'b a'],
        300,
        [1500, 4000, 9000, 21_000].flatMap((size) => Array(2).fill(`${'z'.repeat(size)}\n\n`)),
      ));
  }

  for (const [kind, pieces] of Object.entries(LOGS)) {
    it(`the occurrences are those of a fresh reading, in a log ${kind}`, () =>
      assertFreshAfterEdits({ lens: 'log' }, pieces, [pieces[0][0], pieces[0][3], pieces[0][0] + pieces[0][1]], 300));
  }

  it('the top of a FASTA file is read again alone, unless the edit may have changed its format', () => {
    const bases = 'GATTACA\n'.repeat(2000);
    const after = (text, at, added) =>
      reread(
        encodeTexts([text], { lens: 'dna' }),
        text.slice(0, at) + added + text.slice(at),
        { start: at, end: at, shift: added.length },
        5,
      );
    assert.ok(after(`>a\n${bases}`, 5, 'A').encoding.forwardLength < 100);
    assert.equal(after(`LOCUS a 14000 bp\nORIGIN\n${bases}`, 0, '>'), undefined);
    assert.equal(after(`${'\n'.repeat(300)}LOCUS a 14000 bp\nORIGIN\n${bases}`, 300, '>'), undefined);
  });

  it('a log is merged again from the records around the edit', () => {
    const text = '10:00:01 INFO a door opened\n'.repeat(5000);
    const old = encodeTexts([text], { lens: 'log' });
    const read = [];
    const lens = { ...old.lens, read: (part, ...rest) => (read.push(part.length), old.lens.read(part, ...rest)) };
    const edit = { start: 70_020, end: 70_020, shift: 1 };
    const { alphabet, forwardLength } = remerged(
      { ...old, lens },
      `${text.slice(0, 70_020)}x${text.slice(70_020)}`,
      edit,
    );
    assert.deepEqual([alphabet.length - old.alphabet.length, forwardLength], [1, 5000]);
    assert.ok(read.length === 1 && read[0] < 500, `${read}`);
  });

  const code = readFileSync('media/samples/orders.ts', 'utf8').repeat(50);
  for (const [lens, text] of [
    [{ lens: 'code', languageId: 'typescript' }, code],
    [{ lens: 'code', languageId: 'json' }, JSON.stringify(Array(9000).fill({ a: 1 }), undefined, 1)],
    [{ lens: 'log' }, '10:00:01 INFO a door opened\n'.repeat(5000)],
    [{ lens: 'prose', languageId: 'plaintext' }, 'One line. '.repeat(10_000)],
    ...['markdown', 'latex', 'restructuredtext', 'asciidoc', 'html', 'srt'].map((languageId) => [
      { lens: 'prose', languageId },
      `One ${'long'.repeat(100)} paragraph.\n\n`.repeat(1000),
    ]),
    [{ lens: 'exact' }, 'x'.repeat(100_000)],
    [{ lens: 'text' }, 'One line. '.repeat(10_000)],
    [{ lens: 'words' }, 'One line. '.repeat(10_000)],
    [{ lens: 'dna', bothStrands: true }, `>a\n${'GATTACA'.repeat(20_000)}`],
  ]) {
    it(`only a little is read again, under ${JSON.stringify(lens)}`, () => {
      const at = text.length >> 1;
      const edited = `${text.slice(0, at)}a${text.slice(at)}`;
      const { encoding } = reread(encodeTexts([text], lens), edited, { start: at, end: at, shift: 1 }, 5);
      assert.ok(encoding.forwardLength < 200, `${encoding.forwardLength} symbols`);
    });
  }
});
