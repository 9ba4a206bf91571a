// The English doublings that are right or wrong by the words around them.

import { wordSet } from '../../../text/word-set';
import { Word } from '../lens';
import { ANY_GAP, type Manuscript } from './manuscript';

const VERBS = wordSet(`is was has had does did can could may might must shall should will would cannot can't won't isn't
  doesn't didn't wasn't`);
/** Words that cannot follow the pronoun "that", so that one "that" before them is enough. */
const NEVER_AFTER_THAT =
  wordSet(`the a an this these those my your his its our their i you he she it we they there are were
  have do don't aren't`);
const DETERMINERS = wordSet('a an the any each every some no another one');
/** Nouns that a clause with "that" may explain, as in "the fact that that is true". */
const CLAUSE_NOUNS = wordSet(`fact idea sense feeling belief chance hope fear doubt view claim thought notion assumption
  impression possibility probability proof sign evidence guarantee reason conclusion opinion suspicion conviction
  knowledge extent way suggestion indication point case`);
const CONJUNCTIONS = wordSet('if that and or but because since when while so then as unless whether although though');
const SUBJECTS = wordSet('i you we they who really');
/** Verbs that can follow themselves, as in "to have to have". */
const CHAINING_VERBS = wordSet('have want need try learn like');
/** A noun on both sides of one of these is an idiom, as in "piece by piece" and "day after day". */
const IDIOM_LINKS = wordSet('by after upon');
const IDIOMS =
  /^(?:(?:hand|arm) in|(?:word|like|measure) for|(?:one|year|month) on|(?:hand|year) over|(?:face|end|side|back|day|time|door|hand|head|one|many|peer|point|place|house|year|room|person|word|step|eye|mouth|shoulder|edge) to)$/;

/** For a word typed twice at `position`: whether that is a slip, or `undefined` if its neighbours do not tell. */
export function isSlipInEnglish(manuscript: Manuscript, position: number): boolean | undefined {
  const before = (steps: number): string => {
    for (let p = position; p > position - steps; p--) if (manuscript.has(p, ANY_GAP)) return '';
    return manuscript.wordAt(position - steps);
  };
  const next =
    manuscript.has(position + 2, Word.any) && !manuscript.has(position + 2, ANY_GAP)
      ? manuscript.wordAt(position + 2)
      : '';
  switch (manuscript.wordAt(position)) {
    case 'there':
      return (
        (VERBS.has(next) || /^(?:are|were|aren't)$/.test(next)) && (before(1) === '' || CONJUNCTIONS.has(before(1)))
      );
    case 'do':
      return next === 'not' || !SUBJECTS.has(before(1));
    case 'that': {
      const isVerb = (word: string): boolean =>
        /(?:ed|ing)$/.test(word) || /^(?:says?|said|knows?|knew|thinks?|shows?|means?|sees?|saw|notes?)$/.test(word);
      const followsNoun =
        [2, 3].some((steps) => DETERMINERS.has(before(steps))) &&
        !CLAUSE_NOUNS.has(before(1)) &&
        (DETERMINERS.has(before(2)) || !isVerb(before(1)));
      return NEVER_AFTER_THAT.has(next) || (VERBS.has(next) && followsNoun);
    }
  }
  return undefined;
}

/** Whether two words that come twice are an idiom and its neighbour, as in "hand in hand in". */
export function isEnglishIdiom(first: string, second: string): boolean {
  const isIdiom = (noun: string, link: string): boolean =>
    IDIOMS.test(`${noun} ${link}`) || (IDIOM_LINKS.has(link) && !/(?:[^e]ed|ly)$|^(?:the|an?)$/.test(noun));
  return isIdiom(first, second) || isIdiom(second, first) || (first === 'to' && CHAINING_VERBS.has(second));
}
