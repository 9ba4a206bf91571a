// The tuned numbers of the prose domain. Lengths are in words, and frequencies in occurrences per million words.
// The lens takes its minimum lengths and its `likeness` from the `words` lens.

// Recognising prose

/** An HTML page is prose if more than this share of its body's characters are text, and not tags or scripts. */
export const HTML_TEXT_SHARE = 0.35;

// Reading markup. These limits keep broken or unusual markup from taking quadratic time.

/** In characters. A LaTeX argument or formula that is not closed within this length counts as unclosed. */
export const MAX_LATEX_ARGUMENT = 3000;
/** In characters. The Markdown parser is slow on a long paragraph full of brackets, so it gets chunks of this size. */
export const MARKDOWN_CHUNK = 20_000;
/** In characters. A chunk is cut at this length even inside a block. */
export const MAX_MARKDOWN_CHUNK = 3 * MARKDOWN_CHUNK;
/** The end of a fenced code block is looked for among this many later fences. */
export const FENCE_LOOKAHEAD = 50;

// Vocabulary

/** A text's language is the one whose function words make up the most of it, if they reach this share. */
export const MIN_LANGUAGE_SHARE = 0.15;
/** A word is a name if at least this share of its uses inside a sentence are capitalised. */
export const NAME_SHARE = 0.75;
/** A term of the text's subject occurs at least `count` times, and `ratio` times as often as is usual. */
export const TERM = { count: 8, ratio: 25 };
/** The usual frequency that `TERM` assumes: a floor for rare English words, and a guess where there is no word list. */
export const ASSUMED_FREQUENCY = { english: 8, other: 60 };
/** There is a stemmer only for English. In other languages, a stem is this many first letters. */
export const STEM_LETTERS = 7;

// Passages

/** A repeat of at least this length is a passage, which may cross sentences and be reworded. */
export const PASSAGE_LENGTH = 10;
/** Scales the words that a passage would save, so that its score can be compared with a phrase's. */
export const PASSAGE_WEIGHT = 1.2;
/** Up to this many words of a neighbouring sentence are trimmed from each end of a passage, as a chance match. */
export const PASSAGE_FRINGE = 4;
/** Text with a new block, a formula or a technical word this often is a table or a list, and not a passage. */
export const WORDS_PER_GAP = 5;
/** Running text has at least one function word in this many words. */
export const WORDS_PER_FUNCTION_WORD = 10;

// Phrases

export const MAX_PHRASES = 200;
/** A longer text repeats more phrases by chance, so a phrase needs more copies there. */
export const MIN_PHRASE_COPIES = { shortText: 2, mediumText: 3, longText: 5 };
/** The greatest length of a short text, and of a medium one. */
export const SHORT_TEXT = 15_000;
export const MEDIUM_TEXT = 20 * SHORT_TEXT;
/** A phrase of this length seldom recurs by chance, so in a long text it needs only the copies of a medium one. */
export const MEDIUM_PHRASE = 5;
/** A phrase of this length needs only the copies of a short text. It may hold a name, or only function words. */
export const LONG_PHRASE = 6;
/** A shorter text says too little about its vocabulary, so no phrase is dropped for its names or function words. */
export const MIN_FILTERED_TEXT = 200;
/** A long phrase is dropped if names make up this share of its content words. */
export const PHRASE_NAME_SHARE = 0.5;
/** A phrase is listed only if more than two in three of its copies lie outside the better phrases. */
export const FREE_COPIES = { moreThan: 2, outOf: 3 };

/** A phrase's score is the product of three factors: for its extra copies, its surprise and its length. */
export const PHRASE_SCORE = {
  /** Below 1, so that each further copy adds less. */
  copiesExponent: 0.8,
  /** Surprise is the logarithm of the count over the count expected by chance. This floor keeps it positive. */
  minSurprise: 0.1,
  /** The length whose factor is 1. */
  unitLength: 3,
  /** Above 1, so that each further word adds more. */
  lengthExponent: 1.3,
};

/** Factors on the score of a phrase that is less likely to be a habit. */
export const PHRASE_DISCOUNT = {
  /** It ends with a word such as "the", so it is a fragment of a longer phrase. */
  openEnd: 0.3,
  /** It starts with a word such as "of", which also suggests a fragment. */
  openStart: 0.5,
  /** It is a run of content words, which is usually the name of a thing. */
  compound: 0.5,
  /** It is shorter than `GRAMMAR_PHRASE` and has one content word, so it is often only grammar. */
  grammar: 0.5,
  /** For each term of the text's subject, which the writer has to repeat, up to `MAX_DISCOUNTED_TERMS`. */
  term: 0.3,
};
export const GRAMMAR_PHRASE = 4;
export const MAX_DISCOUNTED_TERMS = 2;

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
export const OVERUSE = { count: 4, ratio: 3, frequency: 200 };
/** A floor on the usual frequency, so that a rare or unlisted word does not get a huge ratio. */
export const MIN_USUAL_FREQUENCY = 20;

/** How many sentences in a row must open alike. An article opens many sentences anyway, so it needs more. */
export const MIN_OPENINGS = { article: 5, other: 3 };
/** The most shared words that are reported as an opening. */
export const LONGEST_OPENING = 5;

/** In characters. A longer front matter or HTML tag is taken for text, which bounds how far an edit can reach back. */
export const LONGEST_MARKUP = 8000;
