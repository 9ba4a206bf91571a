// Fillers and adverbs that an English text uses far more often than the language does.

import { wordSet } from '../../../text/word-set';
import type { Finding } from '../../finding';
import { MIN_USUAL_FREQUENCY, OVERUSE } from '../tuning';
import type { Habit } from '../wording';
import { best, copiesAt } from './habits';
import type { Manuscript } from './manuscript';
import { usualFrequency } from './vocabulary';

/** Words that seldom add meaning: hedges, intensifiers, connectives, and a story's stock gestures. */
const FILLERS =
  wordSet(`very just quite rather somewhat somehow perhaps maybe almost indeed thus hence moreover furthermore
  nevertheless anyway sort kind stuff various numerous crucial vital utter sighed nodded shrugged smiled glanced grinned
  whispered murmured seemed truly simply easily really actually basically generally usually typically totally especially
  essentially finally eventually naturally literally practically continually occasionally additionally virtually
  relatively`);
/** Those in -ally, -ively and the like mostly state a fact, as "automatically" and "recursively" do. */
const ADVERB = /[a-z]{4}(?<!mi|pp|mb|[aiou]|al|ive)ly$/;
/** Adjectives in -ly, and adverbs that a manual cannot do without. */
const NEEDED =
  wordSet(`likely unlikely lovely lonely lively friendly costly deadly elderly timely weekly monthly yearly hourly
  quarterly nightly orderly earthly heavenly worldly ghostly directly indirectly explicitly implicitly separately
  independently correctly incorrectly properly remotely randomly concurrently simultaneously synchronously
  asynchronously continuously previously approximately linearly publicly privately securely permanently temporarily`);

export function overusedWords(manuscript: Manuscript): Finding<Habit>[] {
  const { symbols, alphabet } = manuscript.index;
  if (manuscript.vocabulary.language !== 'eng') return [];
  const positions = new Map(weakWords(manuscript).map((symbol) => [symbol, [] as number[]]));
  symbols.forEach((symbol, position) => positions.get(symbol)?.push(position));
  return best(
    [...positions].flatMap(([symbol, found]): Finding<Habit> | [] => {
      const word = alphabet[symbol];
      const usual = Math.max(MIN_USUAL_FREQUENCY, usualFrequency(word));
      const uses = found.filter((p) => manuscript.isFree(p, 1) && isWeakBefore(word, manuscript.wordAt(p + 1))).length;
      const frequency = (1e6 * uses) / symbols.length;
      if (uses < OVERUSE.count || frequency < Math.max(OVERUSE.frequency, OVERUSE.ratio * usual)) return [];
      return {
        section: 'overused',
        length: 1,
        copies: copiesAt(found),
        score: uses * Math.log(frequency / usual),
        detail: { kind: 'overused', word, ratio: Math.round((1e6 * found.length) / symbols.length / usual) },
      };
    }),
  );
}

/** The symbols of fillers and adverbs. A rare adverb made from a term of the subject is a term itself. */
function weakWords({ index: { alphabet }, vocabulary }: Manuscript): number[] {
  const symbolOf = new Map(alphabet.map((word, symbol) => [word, symbol]));
  const isTerm = (word: string): boolean =>
    usualFrequency(word) === 0 && vocabulary.isTerm(symbolOf.get(word.slice(0, -2)) ?? -1, 0);
  return alphabet.flatMap((word, symbol) =>
    vocabulary.counts[symbol] >= OVERUSE.count &&
    !vocabulary.isName[symbol] &&
    (FILLERS.has(word) || (ADVERB.test(word) && !NEEDED.has(word) && !isTerm(word)))
      ? symbol
      : [],
  );
}

function isWeakBefore(word: string, next: string): boolean {
  return word === 'sort' || word === 'kind' ? next === 'of' : word !== 'rather' || next !== 'than';
}
