/** Normalising sorts a run of marks in quadratic time, so longer runs are cut, as in Unicode's stream-safe format. */
export const MOST_MARKS = 30;

const LONG_RUN_OF_MARKS = new RegExp(`\\p{M}{${MOST_MARKS}}(?=\\p{M})`, 'gu');
const GRAPHEME_JOINER = '\u034f';
const DOTLESS_I = 'ı';

/** The form, in NFC, that is shared by all texts that Unicode calls a canonical caseless match of this one. */
export function fold(text: string): string {
  const safe = text.length > MOST_MARKS ? text.replace(LONG_RUN_OF_MARKS, `$&${GRAPHEME_JOINER}`) : text;
  return safe.normalize('NFD').split(DOTLESS_I).map(foldCase).join(DOTLESS_I).normalize('NFC');
}

/**
 * JavaScript has no case folding, but this round trip makes the same texts equal: ẞ, ß, SS and ss all end as ss.
 * The exceptions are the final sigma, which lower case brings back, and the dotless i, which must not come here.
 */
function foldCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ');
}
