// Classifies the words of a text: function words of its language, names, and terms of its subject.

import { stemmer } from 'stemmer';
import { dan, deu, eng, fra, ita, jpn, nld, pol, por, rus, spa, swe, zho } from 'stopword';
import englishWords from '../../../../out/english-words.txt';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { Encoding } from '../../../engine/encoding/lens';
import { ENGLISH, functionWords } from '../../text/lenses/function-words';
import { Word } from '../lens';
import { ASSUMED_FREQUENCY, MIN_LANGUAGE_SHARE, NAME_SHARE, STEM_LETTERS, TERM } from '../tuning';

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

let perMillion: Map<string, number> | undefined;

/** How often an English word occurs per million words, or 0 if it is too rare to be in the list. */
export function usualFrequency(word: string): number {
  perMillion ??= new Map(
    englishWords.split('\n').flatMap((line) => {
      const [frequency, ...words] = line.split(' ');
      return words.map((it) => [it, Number(frequency)] as const);
    }),
  );
  return perMillion.get(word) ?? 0;
}

export class Vocabulary {
  readonly language: Language | undefined;
  readonly counts: Int32Array;
  readonly isFunctionWord: Uint8Array;
  readonly isName: Uint8Array;
  readonly isTerm: Uint8Array;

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
    // A contraction is classed by its main part: `l'homme` is a noun, and `qu'il` is a function word.
    const isListed = (word: string): boolean =>
      listed.has(word) || (word.includes("'") && listed.has(word.replace(this.language === 'eng' ? /'.*/ : /.*'/, '')));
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
    this.isTerm = Uint8Array.from(alphabet, (word, symbol) => {
      if (!isContent(symbol) || counts[symbol] < TERM.count) return 0;
      const own = (1e6 * counts[symbol]) / symbols.length;
      const { english, other } = ASSUMED_FREQUENCY;
      return Number(own >= TERM.ratio * (this.language === 'eng' ? Math.max(english, usualFrequency(word)) : other));
    });
  }

  /** The stem that the forms of a word share. Outside English it is only the word's first letters. */
  stemOf(symbol: number): string {
    const word = this.encoding.alphabet[symbol];
    return this.language === 'eng' ? stemmer(word.replace(/'s$/, '')) : word.replace(/.*'/, '').slice(0, STEM_LETTERS);
  }
}
