import type { Lens } from '../../../engine/encoding/lens';
import { endOfRun, Kind, kindAt, kindOf, widthOf } from '../../../text/character-kind';
import { WORD_TUNING } from '../tuning';
import { fold } from './fold';
import { judgePhrases } from './phrase-judge';
import { segment } from './segment';

/** Part of a word only between two letters: apostrophes, the soft hyphen, and the zero-width joiner and non-joiner. */
const INNER = new Set([0x27, 0x2019, 0xad, 0x200c, 0x200d]);
const NOT_ASCII = /[\x80-\uffff]/;

/** A symbol is a word, folded as in `text`. */
export const words: Lens = {
  unit: 'word',
  joiner: ' ',
  local: true,
  cutsAt: (text, offset) => /[\s,.;:、。，]/.test(text.slice(offset - 1, offset)),
  ...WORD_TUNING,
  judge: judgePhrases,
  read: (text, sink) => forEachWord(text, (key, start, end) => sink.token(key, start, end)),
};

export function forEachWord(text: string, visit: (key: string, start: number, end: number) => void): void {
  // Folding is slow, and most words have been seen before.
  const keys = new Map<string, string>();
  const addWord = (start: number, end: number): void => {
    const word = text.slice(start, end);
    let key = NOT_ASCII.test(word) ? keys.get(word) : word.toLowerCase();
    if (key === undefined) keys.set(word, (key = fold(word.replaceAll('’', "'").replaceAll('\xad', ''))));
    visit(key, start, end);
  };

  for (let start = 0, end; start < text.length; start = end) {
    const codePoint = text.codePointAt(start)!;
    const kind = kindOf(codePoint);
    if (kind === Kind.letter) {
      end = endOfWord(text, start);
      addWord(start, end);
    } else if (kind === Kind.unspaced) {
      end = endOfRun(text, start, Kind.unspaced, true);
      segment(text, start, end, addWord);
    } else {
      end = start + widthOf(codePoint);
    }
  }
}

function endOfWord(text: string, start: number): number {
  let end = endOfRun(text, start, Kind.letter, true);
  while (INNER.has(text.charCodeAt(end)) && kindAt(text, end + 1) === Kind.letter) {
    end = endOfRun(text, end + 1, Kind.letter, true);
  }
  return end;
}
