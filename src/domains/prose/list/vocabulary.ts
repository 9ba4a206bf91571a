// Classifies the words of a text: function words of its language, names, and terms of its subject.

import { stemmer } from 'stemmer';
import { dan, deu, eng, fra, ita, jpn, nld, pol, por, rus, spa, swe, zho } from 'stopword';
import englishWords from '../../../../out/english-words.txt';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { Encoding } from '../../../engine/encoding/lens';
import { ENGLISH, functionWords } from '../../text/lenses/function-words';
import { Word } from '../lens';
import { ASSUMED_FREQUENCY, LONGEST_WORD, MIN_LANGUAGE_SHARE, NAME_SHARE, STEM_LETTERS, TERM, ZIPF } from '../tuning';

const FUNCTION_WORDS = {
  eng: [...eng, ...ENGLISH],
  fra: [...fra, 'les', 'comme', 'tout', 'si', 'plus'],
  deu,
  nld,
  spa,
  ita,
  por,
  swe,
  dan,
  pol,
  rus,
  jpn,
  zho,
};

export type Language = keyof typeof FUNCTION_WORDS;

/** Scripts that are written without spaces between words, or that double words freely. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Hang}\p{sc=Deva}]/u;

let ranks: Map<string, number> | undefined;

/** About how often an English word occurs per million words, by Zipf's law, or 0 if it is too rare to be in the list. */
export function usualFrequency(word: string): number {
  ranks ??= new Map(englishWords.split('\n').map((it, i) => [it, i + 1]));
  return ZIPF.scale / (ranks.get(word) ?? Infinity) ** ZIPF.exponent;
}

export class Vocabulary {
  readonly language: Language | undefined;
  readonly counts: Int32Array;
  readonly isFunctionWord: Uint8Array;
  readonly isName: Uint8Array;

  constructor(private readonly encoding: Encoding) {
    const { alphabet, symbols, marks } = encoding;
    const counts = (this.counts = new Int32Array(alphabet.length));
    const [inner, capitals] = [new Int32Array(alphabet.length), new Int32Array(alphabet.length)];
    symbols.forEach((symbol, position) => {
      counts[symbol]++;
      if (marks[position] & Word.startsSentence) return;
      inner[symbol]++;
      if (marks[position] & Word.capital) capitals[symbol]++;
    });

    const symbolOf = new Map(alphabet.map((word, symbol) => [word, symbol]));
    const shares = Object.entries(FUNCTION_WORDS).map(([language, list]) => ({
      language: language as Language,
      share:
        [...new Set(list)].reduce((sum, word) => sum + (counts[symbolOf.get(word) ?? -1] ?? 0), 0) / symbols.length,
    }));
    const best = shares.reduce((a, b) => (b.share > a.share ? b : a));
    this.language = best.share >= MIN_LANGUAGE_SHARE ? best.language : undefined;

    const listed = new Set(this.language && FUNCTION_WORDS[this.language]);
    // Japanese writes its endings in hiragana. A contraction is classed by its main part: `l'homme` is a noun, and `qu'il` is a function word.
    const isListed = (word: string): boolean =>
      listed.has(word) ||
      /^\p{sc=Hira}+$/u.test(word) ||
      (word.includes("'") && listed.has(word.replace(this.language === 'eng' ? /'.*/ : /^.*'/, '')));
    this.isFunctionWord = this.language
      ? Uint8Array.from(alphabet, (word) => Number(isListed(word)))
      : functionWords(encoding);
    const isContent = (symbol: number): boolean => symbol >= FIRST_SYMBOL && !this.isFunctionWord[symbol];
    // German gives every noun a capital.
    this.isName = Uint8Array.from(alphabet, (_, symbol) =>
      Number(
        isContent(symbol) &&
          this.language !== 'deu' &&
          inner[symbol] > 0 &&
          capitals[symbol] >= NAME_SHARE * inner[symbol],
      ),
    );
  }

  /** Whether a word belongs to the text's subject, leaving aside so many of its uses. */
  isTerm(symbol: number, aside: number): boolean {
    const { alphabet, symbols } = this.encoding;
    const count = this.counts[symbol] - aside;
    const { english, other } = ASSUMED_FREQUENCY;
    const usual = this.language === 'eng' ? Math.max(english, usualFrequency(alphabet[symbol])) : other;
    return count >= TERM.count && (1e6 * count) / symbols.length >= TERM.ratio * usual;
  }

  /** The stem that the forms of a word share. Outside English it is only the word's first letters. */
  stemOf(symbol: number): string {
    const word = this.encoding.alphabet[symbol];
    return this.language === 'eng' && word.length <= LONGEST_WORD
      ? stemmer(word.replace(/'s$/, ''))
      : word.replace(/^.*'/, '').slice(0, STEM_LETTERS);
  }
}
