import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { Encoding } from '../../../engine/encoding/lens';
import { ENGLISH_SHARE, FREQUENT_WORD } from '../tuning';

export const ENGLISH = new Set(
  `a an the this that these those some any each every either neither no all both such other another same own
  much many more most few less one
  i me my mine myself we us our ours ourselves you your yours yourself thou thee thy thine ye
  he him his himself she her hers herself it its itself they them their theirs themselves
  who whom whose which what when where why how there here
  am is are was were be been being have has had having hath do does did
  will would shall shalt should can could may might must
  i'm i'd i'll i've it's he's she's that's there's we're you're they're
  don't doesn't didn't isn't wasn't can't cannot won't
  about above after against among at before below between by down for from in into of off on onto out over
  through to under until unto up upon with within without
  and as because but if nor or so than then though while yet
  again also even ever just not now only still too very`.split(/\s+/),
);

/** A short word: up to four letters, or one Han or Katakana character, which says as much. */
const SHORT = /^(?:[^\p{sc=Han}\p{sc=Kana}]{1,4}|.)$/u;

/** For each symbol of the alphabet, 1 if it is a word that serves the grammar and says little by itself. */
export function functionWords({ alphabet, symbols }: Encoding): Uint8Array {
  const counts = new Int32Array(alphabet.length);
  for (let position = 0; position < symbols.length; position++) counts[symbols[position]]++;

  const flags = Uint8Array.from(alphabet, (word) => Number(ENGLISH.has(word)));
  const listed = counts.reduce((sum, count, symbol) => sum + count * flags[symbol], 0);
  if (listed >= ENGLISH_SHARE * symbols.length) return flags;

  const often = Math.max(FREQUENT_WORD.count, FREQUENT_WORD.share * symbols.length);
  for (let symbol = FIRST_SYMBOL; symbol < alphabet.length; symbol++) {
    if (counts[symbol] >= often && SHORT.test(alphabet[symbol])) flags[symbol] = 1;
  }
  return flags;
}
