import type { Encoding } from '../encoding';
import { IN_DATA, IN_IMPORT, Kind, KIND_BITS } from './marks';

/** The keywords and operators that tables of constants are written with. Any other does something. */
const INERT = new Set(
  `, ; : = . :: - => # \\ | true false null nil undefined None True False NULL void case const let var val static final
   public private readonly export define int`.split(/\s+/),
);

/** A block does something if one token in this many does, or if `ENOUGH_ACTIONS` do in all. */
const TOKENS_PER_ACTION = 14;
const ENOUGH_ACTIONS = 8;
/** Commands and prose are nearly all words, whereas a table has a separator for each. */
const MOSTLY_WORDS = 0.6;
/** With fewer words and literals than this share, a stretch is only brackets. */
const LEAST_CONTENT = 0.2;

/** Returns a test, in O(1), of whether tokens are more than imports, closing brackets or a table of constants. */
export function substanceTest({ symbols, alphabet, marks }: Encoding): (start: number, end: number) => boolean {
  const isInert = alphabet.map((key) => INERT.has(key));
  const kindAt = (position: number): number => marks[position] & KIND_BITS;
  const isWord = (position: number): boolean => kindAt(position) === Kind.name || kindAt(position) === Kind.keyword;
  const isAction = (position: number): boolean => {
    const kind = kindAt(position);
    if (kind === Kind.keyword || kind === Kind.operator) return !isInert[symbols[position]];
    if (position === 0) return false;
    if (kind === Kind.name) return alphabet[symbols[position - 1]] === '=';
    return kind === Kind.open && kindAt(position - 1) === Kind.name;
  };

  const counter = (counts: (position: number) => boolean): ((start: number, end: number) => number) => {
    const before = new Int32Array(marks.length + 1);
    for (let p = 0; p < marks.length; p++) before[p + 1] = before[p] + (!(marks[p] & IN_IMPORT) && counts(p) ? 1 : 0);
    return (start, end) => before[end] - before[start];
  };
  const content = counter((position) => isWord(position) || kindAt(position) === Kind.literal);
  const words = counter(isWord);
  const actions = counter(isAction);

  return (start, end) => {
    const length = end - start;
    if (content(start, end) < LEAST_CONTENT * length) return false;
    if (marks[start] & IN_DATA) return true;
    return (
      actions(start, end) >= Math.min(ENOUGH_ACTIONS, length / TOKENS_PER_ACTION) ||
      words(start, end) > MOSTLY_WORDS * length
    );
  };
}
