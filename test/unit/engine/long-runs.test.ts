import assert from 'node:assert/strict';
import { encodeTexts } from '../../../src/domains/reading';
import { lensOf } from '../../../src/domains/registry';
import { startOffset } from '../../../src/engine/encoding/offset-map';
import { generatedText } from '../../generated-text';
import { readingOf } from '../domains/reading';

const PROSE = generatedText(60_000).slice(0, 300_001);
const BASES = PROSE.replace(/[^]/g, (letter) => 'ACGTacgu'[letter.charCodeAt(0) % 8]).replace(/.{70}/g, '$&\n');

describe('a long run of characters, which is copied in bulk, has the symbols that its lens gave:', () => {
  for (const [name, lens, text] of [
    ['ASCII', 'exact', `\0\x01${PROSE}\x7f`],
    ['with one other letter at its end', 'exact', `${PROSE}é`],
    ['after other letters, at an odd position', 'exact', `é😀z${PROSE}`],
    [
      'after many other letters',
      'exact',
      `${String.fromCharCode(...Array.from({ length: 250 }, (_, i) => 0x400 + i))}\r${PROSE}`,
    ],
    ['folded', 'text', PROSE.replace(/\s+/g, '-').toUpperCase()],
    ['in the lines of two records', 'dna', `>a\nT\n${BASES}N${BASES}\n>b\n${BASES.replaceAll('\n', '\r\n')}`],
  ]) {
    it(name, () => {
      assert.ok(text.length > 300_000);
      const { symbols, alphabet, offsets } = encodeTexts([text], { lens });
      const expected = readingOf(lensOf({ lens }), text).filter(({ key }) => key);
      const found = Array.from(
        symbols,
        (symbol, position) => alphabet[symbol] && `${alphabet[symbol]}${startOffset(offsets, position)}`,
      );
      assert.ok(found.filter(Boolean).join() === expected.map(({ key, start }) => `${key}${start}`).join());
      assert.deepEqual(
        alphabet.slice(2),
        [...new Set(expected.map(({ key }) => key))].sort((a, b) => a.codePointAt(0) - b.codePointAt(0)),
      );
    });
  }
});
