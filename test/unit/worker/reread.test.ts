import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { encodeTexts } from '../../../src/domains/reading';
import { scanned } from '../../../src/worker/highlights/live-occurrences';
import { reread } from '../../../src/worker/highlights/reread';
import { toArray } from '../../../src/worker/highlights/span-list';
import { forAll, listOf, textOf } from '../property';
import { applied } from './random-edits';
import { DOCUMENT, occurrencesOf, serviceWith } from './sample-service';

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

describe('after an edit', () => {
  for (const [languageId, [lines, marks]] of Object.entries(LANGUAGES)) {
    it(`the occurrences are those of a fresh reading, in ${languageId}`, () => {
      const lens = { lens: 'code', languageId };
      const text = textOf([...Array(8).fill(lines).flat(), ...marks], 40, 10);
      const edit = fc.record({ place: fc.nat(1000), length: fc.nat(4), text: textOf(marks, 2) });
      const pattern = fc.constantFrom('a', 'a a', 'b / a', 'a = b');
      const law = async (text, edits, pattern) => {
        const service = serviceWith([text]);
        await service.prepare(DOCUMENT, lens);
        for (const { place, length, text: added } of edits) {
          const offset = place % (text.length + 1);
          const changes = [{ offset, length: Math.min(length, text.length - offset), text: added }];
          service.edit(DOCUMENT, changes);
          text = applied(text, changes);
          assert.deepEqual(
            service.spans(DOCUMENT, { ...occurrencesOf(pattern), lens }, Infinity).spans,
            toArray(scanned(text, lens, pattern)),
          );
        }
      };
      return forAll([text, listOf(edit, 2, 1), pattern], law, 1000);
    });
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

  const code = readFileSync('media/samples/orders.ts', 'utf8').repeat(50);
  for (const [lens, text] of [
    [{ lens: 'code', languageId: 'typescript' }, code],
    [{ lens: 'code', languageId: 'json' }, JSON.stringify(Array(9000).fill({ a: 1 }), undefined, 1)],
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
