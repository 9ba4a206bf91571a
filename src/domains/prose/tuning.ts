// The tuned numbers of the prose domain. Lengths are in words, and frequencies in occurrences per million words.
// The lens takes its minimum lengths and its `likeness` from the `words` lens.

// Recognising prose

/** An HTML page is prose if more than this share of its body's characters are text, and not tags or scripts. */
export const HTML_TEXT_SHARE = 0.35;

// Reading markup. These limits keep broken or unusual markup from taking quadratic time.

/** In characters. A LaTeX argument or formula that is not closed within this length counts as unclosed. */
export const MAX_LATEX_ARGUMENT = 3000;
/** In characters. The Markdown parser is slow on a long paragraph full of brackets, so it gets that in pieces. */
export const MARKDOWN_PARAGRAPH = { longest: 8000, piece: 1000 };

// Vocabulary

/** The frequency of the English word with the rank `r` is about `scale / r ** exponent`. */
export const ZIPF = { scale: 600_000, exponent: 1.3 };
/** A text's language is the one whose function words make up the most of it, if they reach this share. */
export const MIN_LANGUAGE_SHARE = 0.15;
/** A word is a name if at least this share of its uses inside a sentence are capitalised. */
export const NAME_SHARE = 0.75;
/** A term of the text's subject occurs at least `count` times, and `ratio` times as often as is usual. */
export const TERM = { count: 4, ratio: 15 };
/** The usual frequency that `TERM` assumes: a floor for rare English words, and a guess where there is no word list. */
export const ASSUMED_FREQUENCY = { english: 8, other: 60 };
/** The stemmer takes quadratic time, so it gets no longer word. */
export const LONGEST_WORD = 40;
/** There is a stemmer only for English. In other languages, a stem is this many first letters. */
export const STEM_LETTERS = 7;

// Passages

/** A repeat of at least this length is a passage, which may cross sentences and be reworded. */
export const PASSAGE_LENGTH = 10;
/** Scales the words that a passage would save, so that its score can be compared with those of other domains. */
export const PASSAGE_WEIGHT = 1.2;
/** Chance and a writer's stock phrases repeat less than this. It counts the words that match, less those that differ. */
export const SURE_PASSAGE = 20;
/** A shorter copy is listed only if it is whole sentences, this long and this similar, and has this many content words. */
export const PASTED_SENTENCE = { length: 14, similarity: 0.9, contentWords: 5 };
/** Up to this many words of a neighbouring sentence are trimmed from each end of a passage, as a chance match. */
export const PASSAGE_FRINGE = 4;
/** Text with a new block, a formula or a technical word this often is a table or a list, and not a passage. */
export const WORDS_PER_GAP = 5;
/** Running text has at least one function word in this many words. */
export const WORDS_PER_FUNCTION_WORD = 10;

/** A longer passage is no heading. */
export const LONGEST_HEADING = 30;

// Phrases

export const MAX_PHRASES = 100;
/**
 * By its length in words, up to the last entry: a habit has at least `copies`, and one in so many `words` of the text.
 * Longer phrases recur less by chance.
 */
export const HABIT = [
  { length: 3, copies: 7, words: 4000 },
  { length: 4, copies: 4, words: 8000 },
  { length: 5, copies: 4, words: 16_000 },
  { length: 7, copies: 3, words: 50_000 },
];
/** In a text up to this long, a reader notices the third copy of a phrase of four words, and the fourth of any. */
export const SHORT_TEXT = 2500;
/** A phrase is a fragment if this share of its copies go on with one word, or follow one. */
export const FRAGMENT_SHARE = 0.75;
/** A phrase is listed only if more than two in three of its copies lie outside the better phrases. */
export const FREE_COPIES = { moreThan: 2, outOf: 3 };
/** A phrase's score is its extra copies and its length, each to this power. */
export const PHRASE_SCORE = { copies: 0.8, length: 1.3 };

// Doubled words

/** A shorter text does not show its language, so a doubling that is correct in any language is allowed. */
export const MIN_TEXT_FOR_LANGUAGE = 6;
/** The longest run of words that is checked for having been typed twice. */
export const LONGEST_DOUBLED_UNIT = 3;

// Echoes, overused words and openings

/** For each of the three sections. */
export const MAX_HABITS = 100;

/** An echo follows the word's last use within this many words. */
export const ECHO_REACH = 40;
/** A word that returns within this many words is repeated on purpose. */
export const DELIBERATE_REACH = 3;
/** Only an English word that is rarer than this stands out as an echo. */
export const ECHO_FREQUENCY = 12;
/** The fewest letters of an echo. Other languages have no word list, so length must stand in for rarity. */
export const ECHO_LETTERS = { english: 5, other: 8 };
/** An echo's score falls by 1 over this distance, so that closer echoes come first. */
export const ECHO_FADE = 2 * ECHO_REACH;
/** A word that occurs more than `count` times, and more than once per `words`, is the text's subject and no echo. */
export const SUBJECT = { words: 6000, count: 3 };

/** An overused word reaches this count and this frequency in the text, and `ratio` times its usual frequency. */
export const OVERUSE = { count: 5, ratio: 3, frequency: 200 };
/** A floor on the usual frequency, so that a rare or unlisted word does not get a huge ratio. */
export const MIN_USUAL_FREQUENCY = 20;

/** How many sentences in a row must open alike. An article opens many sentences anyway, so it needs more. */
export const MIN_OPENINGS = { article: 5, other: 3 };
/** The most shared words that are reported as an opening. */
export const LONGEST_OPENING = 5;

/** In characters. A longer front matter or HTML tag is taken for text, which bounds how far an edit can reach back. */
export const LONGEST_MARKUP = 8000;
