// The tuned numbers of the text domain. Lengths are in symbols, and shares and similarities run from 0 to 1.

import type { Lens } from '../../engine/encoding/lens';

// The lenses' defaults. A large text has more short matches by chance, so it needs longer seeds and passages.

type LensTuning = Pick<Lens, 'minLengths' | 'likeness' | 'passageLengths' | 'newCopyShare'>;

/** For `exact` and `text`. */
export const CHARACTER_TUNING: LensTuning = {
  minLengths: () => ({ repeat: 20, tandem: 20 }),
  likeness: { similarity: 0.85, seed: (count) => (count < 100_000 ? 10 : 20), penalty: 3, drop: 60, shortest: 20 },
  passageLengths: { small: 20, large: 100 },
};

export const WORD_TUNING: LensTuning = {
  minLengths: () => ({ repeat: 3, tandem: 2 }),
  likeness: {
    similarity: 0.75,
    seed: (count) => (count < 100_000 ? 3 : 4),
    penalty: 2,
    drop: 12,
    longDrop: 30,
    shortest: 8,
  },
  passageLengths: { small: 6, large: 20 },
  newCopyShare: 0.5,
};

export const LINE_TUNING: LensTuning = {
  minLengths: () => ({ repeat: 1, tandem: 3 }),
  likeness: { similarity: 0.8, seed: () => 2, penalty: 3, drop: 9, shortest: 5 },
  passageLengths: { small: 2, large: 5 },
  newCopyShare: 0.5,
};

// Splitting scripts without spaces into words

/**
 * `Intl.Segmenter` takes time in proportion to its whole input for each word, so it gets this many code units at once.
 */
export const SEGMENT_WINDOW = 256;
/** Words that end this near the edge of a window may be cut short, and are read again in the next one. */
export const SEGMENT_MARGIN = 32;

// Filtering phrases

/** A text of fewer words than this has too few repeats to need filtering. */
export const TINY_TEXT = 200;
/** A phrase of this many words does not recur by grammar alone, whatever they are. */
export const LONG_PHRASE = 6;
/** A shorter phrase needs this many words that are not function words. */
export const MIN_CONTENT_WORDS = 2;
/** In any language, a short word that makes up this share of a text, and occurs this often, is a function word. */
export const FREQUENT_WORD = { share: 1 / 400, count: 20 };
/**
 * A text with this share of English function words is in English, where any other frequent short word is a name or a
 * topic.
 */
export const ENGLISH_SHARE = 0.3;

// Filtering blocks of masked lines

/** A log pattern that occurs this often is common: there are enough occurrences to tell its usual neighbours. */
export const COMMON_PATTERN = 5;
/** Two log patterns belong together if this share of the rarer one's lines stand next to the other. */
export const TOGETHER_SHARE = 0.5;
/**
 * Two log patterns also belong together if they are adjacent this many times as often as in a shuffled log, like the
 * frames that stack traces share.
 */
export const ABOVE_CHANCE = 5;

// Similar copies

/**
 * A family of similar copies is ordered as if it were this many times as long. An exact repeat can be a little longer
 * than the family that has its copies and more, and would otherwise hide that family.
 */
export const SIMILAR_LENGTH_BONUS = 1.15;
/** How many symbols two units of an approximate tandem repeat must share. One equal character is too weak a hint. */
export const TANDEM_SEED = { characters: 3, tokens: 1 };
