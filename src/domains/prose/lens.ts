import type { Lens } from '../../engine/encoding/lens';
import { forEachWord, words } from '../text/lenses/words';
import { isProgram } from './formats/comments';
import { Seen } from './formats/marking';
import { proseFormatOf, seenIn } from './formats/seen';

/** The flags in a word's mark. The first four say what stands between it and the word before. */
export const Word = {
  /** Punctuation, such as a comma, a dash or a quotation mark. */
  afterMark: 1 << 0,
  /** A formula, a URL or some code. */
  afterObject: 1 << 1,
  startsSentence: 1 << 2,
  /** A paragraph, a heading, an item or a cell. */
  startsBlock: 1 << 3,
  capital: 1 << 4,
  /** The word has a digit, or touches punctuation as part of an identifier or a path does. */
  technical: 1 << 5,
  /** The text from this word on reads the same on its own. */
  restarts: 1 << 6,
  /** Set for every word, since 0 means that a position has no mark. */
  any: 1 << 7,
} as const;

const ABBREVIATION = /^(?:\p{L}|mr|mrs|ms|dr|prof|st|mme|mlle|vs|cf|fig|eq|sec|no|al|bzw|ca|nr)$/u;
const FULL_STOP = /[.!?…。！？؟।]/;
const JOINER = /[/\\_=<>{}|#$%@^`]/;

/** A symbol is a word outside the markup, folded as the `words` lens folds it. */
export const prose: Lens = {
  ...words,
  local: false,
  restart: Word.restarts,
  formatOf: (text, { languageId = '' }) => (isProgram(languageId) ? undefined : proseFormatOf(text, languageId)),
  // A pattern is words, and not a program with those words in a comment.
  forPatterns: (options) => (isProgram(options.languageId ?? '') ? {} : options),
  read(text, sink, { languageId }, part): void {
    const { seen, restartsAt } = seenIn(text, part?.format ?? proseFormatOf(text, languageId), part?.offset ?? 0);
    let previous = { key: '', end: -1 };
    forEachWord(text, (key, start, end) => {
      if (seen[start] !== Seen.text) return;
      let mark: number = Word.any | (previous.end < 0 ? Word.startsSentence | Word.startsBlock : 0);
      for (let offset = Math.max(0, previous.end); offset < start; offset++) {
        const character = text[offset];
        if (seen[offset] === Seen.break) mark |= Word.startsSentence | Word.startsBlock;
        else if (seen[offset] === Seen.object) mark |= Word.afterObject;
        else if (seen[offset] === Seen.text && character !== ' ' && /[^\s_*\u200b]/.test(character)) {
          mark |= Word.afterMark;
          const isInner =
            character === '.' && offset === previous.end && (offset + 1 === start || ABBREVIATION.test(previous.key));
          if (FULL_STOP.test(character) && !isInner) mark |= Word.startsSentence;
        }
      }
      if (text[start] !== text[start].toLowerCase()) mark |= Word.capital;
      const touches = (offset: number, beyond: number): boolean =>
        seen[offset] === Seen.text &&
        (JOINER.test(text[offset])
          ? text[offset] !== '_' || /\w/.test(text.charAt(beyond))
          : text[offset] === '.' && /\w/.test(text.charAt(beyond)));
      if (/\d/.test(key) || touches(start - 1, start - 2) || touches(end, end + 1)) mark |= Word.technical;
      if (restartsAt(start)) mark |= Word.restarts;
      sink.token(key, start, end, mark);
      previous = { key, end };
    });
  },
};
