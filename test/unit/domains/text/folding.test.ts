import assert from 'node:assert/strict';
import { encodeTexts } from '../../../../src/domains/reading';
import { words } from '../../../../src/domains/text/lenses/words';
import { createIndex } from '../../../../src/library';
import { keysOf, textsOf } from '../reading';

const found = async (lens, text, pattern) => textsOf(text, (await createIndex(text, { lens })).find(pattern));

describe('the text lens', () => {
  for (const [what, text, pattern, expected] of [
    ['ignores case and line wraps', 'Grey  Owl, grey\r\n\towl', 'GREY OWL', ['Grey  Owl', 'grey\r\n\towl']],
    ['keeps its place after letters that grow', 'İßﬁİ then this', 'this', ['this']],
    ['composes accents', 'naïve nai\u0308ve naive', 'naïve', ['naïve', 'nai\u0308ve']],
    ['keeps an accent with its letter', 'e\u0301 q\u0301', 'q', ['q\u0301']],
    ['folds the sharp s', 'Maße MASSE MAẞE', 'masse', ['Maße', 'MASSE', 'MAẞE']],
    ['folds the final sigma', 'ΟΔΟΣ οδος', 'οδοσ', ['ΟΔΟΣ', 'οδος']],
    ['keeps the dotless i apart', 'ı I i', 'i', ['I', 'i']],
    ['composes Hangul', '한 \u1112\u1161\u11ab 하', '한', ['한', '\u1112\u1161\u11ab']],
  ]) {
    it(what, async () => assert.deepEqual(await found('text', text, pattern), expected));
  }
});

describe('the words lens', () => {
  for (const [what, text, pattern, expected] of [
    ['ignores case and punctuation', 'Slow, down! slow\ndown', 'slow down', ['Slow, down', 'slow\ndown']],
    ['matches whole words', 'écu écus écu', 'écu', ['écu', 'écu']],
    ['equates apostrophes', "it’s it's 'it' s", "it's", ['it’s', "it's"]],
    ['reads Cyrillic', 'Тихий Дон, тихий дом', 'ТИХИЙ', ['Тихий', 'тихий']],
    ['keeps marks in their word', 'किताब कि', 'कि', ['कि']],
    ['ignores soft hyphens', 'light\xadhouse', 'lighthouse', ['light\xadhouse']],
  ]) {
    it(what, async () => assert.deepEqual(await found('words', text, pattern), expected));
  }

  it('segments scripts without spaces', () => {
    assert.deepEqual(keysOf(words, '我们喜欢Linux音乐'), ['我们', '喜欢', 'linux', '音乐']);
    assert.deepEqual(keysOf(words, 'コーヒーと紅茶'), ['コーヒー', 'と', '紅茶']);
    assert.deepEqual(keysOf(words, 'แมวกินปลา'), ['แมว', 'กิน', 'ปลา']);
  });

  it('segments a long stretch as if it were read in one piece', () => {
    const text = '我们喜欢音乐和电影'.repeat(200);
    const whole = new Intl.Segmenter('zh', { granularity: 'word' }).segment(text);
    assert.deepEqual(
      keysOf(words, text),
      Array.from(whole, ({ segment }) => segment),
    );
  });
});

describe('the judge of phrases', () => {
  const padding = (pattern) => Array.from({ length: 200 }, (_, i) => pattern.replace('#', i)).join(' ');
  const accepts = (phrase, rest, minLength = 2) =>
    words.judge(encodeTexts([`${phrase} ${rest}`], { lens: 'words' }), minLength)(0, phrase.split(' ').length) !==
    undefined;

  it('wants two words that say something', () => {
    assert.equal(accepts('out of the', padding('the w#')), false);
    assert.equal(accepts('of the harbour', padding('the w#')), false);
    assert.equal(accepts('the harbour wall', padding('the w#')), true);
  });

  it('wants one if single words are asked for', () => assert.ok(accepts('harbour', padding('the w#'), 1)));

  it('accepts any long phrase', () => assert.ok(accepts('to be or not to be', padding('the w#'))));

  it('accepts anything in a tiny text', () => assert.ok(accepts('to be', 'or not to be')));

  it('learns the function words of another language', () => {
    assert.equal(accepts('de la maison', padding('de la m#')), false);
    assert.equal(accepts('la maison bleue', padding('de la m#')), true);
  });
});
