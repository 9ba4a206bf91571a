// The tuned numbers of the code domain. Lengths are in tokens, and shares and similarities run from 0 to 1.

import type { Lens, Likeness } from '../../engine/encoding/lens';

// Detecting a file's format

/** How many characters at the start of a JSON text show whether it is a notebook. */
export const NOTEBOOK_HEAD = 4096;
/** In characters. Nobody writes a longer line of code by hand. */
export const MINIFIED_LINE = 1000;

// The lens's defaults

export const LIKENESS: Likeness = {
  similarity: 0.7,
  // A large text has more short matches by chance, so it needs a longer seed.
  seed: (count) => (count < 50_000 ? 6 : 8),
  penalty: 2,
  drop: 20,
  shortest: 0,
};

/** In a large file, idioms recur so often that they would outrank the blocks that were pasted. */
export const MIN_LENGTHS: Lens['minLengths'] = (symbolCount) => {
  const length = symbolCount < 10_000 ? 30 : symbolCount < 100_000 ? 40 : 50;
  return { repeat: length, tandem: length };
};

/**
 * Unless the user sets a minimum, a block that comes twice in one function is listed from this length. So near, equal
 * blocks are no chance, and merging them is easy.
 */
export const MIN_TWIN_BLOCK = 25;

/** A shorter function has copies by chance, so it is not marked as pasted. */
export const MIN_FUNCTION_LENGTH = 30;

// Lexing code that leaves something unclosed

/** Failed searches for a closing delimiter may read the text this many times over before they are no longer retried. */
export const WASTED_PASSES = 4;
/** In characters. Code that is interpolated in a string must have a closing bracket this near its start. */
export const LONGEST_HOLE = 1000;
/** Keeps an import whose bracket is never closed from taking in the rest of the file. */
export const MAX_IMPORT_TOKENS = 1000;

// Telling logic from boilerplate and data

/** A declaration's header is read no further, so that one long statement costs no more than another. */
export const LONGEST_HEADER = 200;
/** Code with a smaller share of logic is mostly imports, signatures, accessors or tables, and not worth merging. */
export const MIN_LOGIC_SHARE = 0.4;
/** A block does work if one token in this many is an action, such as a call, or if `ENOUGH_ACTIONS` are in all. */
export const TOKENS_PER_ACTION = 14;
export const ENOUGH_ACTIONS = 8;
/**
 * A block with a larger share of words is no table: commands and prose are nearly all words, and a table has
 * separators.
 */
export const MOSTLY_WORDS = 0.6;
/** With a smaller share of words and literals, a stretch is only brackets. */
export const MIN_CONTENT_SHARE = 0.2;
/** A function body of one statement that is no longer than this is not worth merging, whatever it does. */
export const MAX_TRIVIAL_BODY = 12;
/** The longest body that counts as only returning a field or forwarding its arguments. */
export const MAX_DELEGATE_BODY = 20;
/** The longest statement that counts as a simple assignment, such as `this.name = name;`. */
export const MAX_SIMPLE_ASSIGNMENT = 7;
/** Only this many tokens at a statement's start are read to decide whether it is a table, which bounds the time. */
export const TABLE_SAMPLE = 2000;
/** A table has at least this many literals, and this share of them, which tells it from a list of arguments. */
export const MIN_TABLE_LITERALS = 6;
export const MIN_TABLE_LITERAL_SHARE = 0.15;
/** An import belongs to a file's preamble if the file's start, or another import, is within this many statements. */
export const PREAMBLE_GAP = 3;

/** An expression is compared alone if it has this many operators or chained calls, and lies within so many brackets. */
export const [MIN_EXPRESSION_STEPS, MAX_EXPRESSION_DEPTH] = [2, 3];
/** Two records of data are a copy only if they share this much of their values. */
export const MIN_SHARED_VALUES = 0.6;

// Comparing two pieces

/** An edit cancels this many equal tokens, since a merged version must provide for each difference. */
export const EDIT_WEIGHT = 2.5;
/** If a larger share of its names break a one-to-one renaming, a stretch is other code of the same shape. */
export const MAX_CLASH_SHARE = 0.15;

// Finding similar units

/** Units that are nested deeper than this are not compared whole, which bounds how often a token is hashed. */
export const MAX_UNIT_DEPTH = 8;
/** The length of the shingles in a unit's sketch. */
export const UNIT_SHINGLE = 4;
/** The number of bins in a unit's sketch: a power of two. */
export const BINS = 32;
/**
 * Two units are aligned if their sketches agree in this share of the bins. It is scaled for another minimum similarity
 * than the default, as the chance is that a shingle has no edit.
 */
export const BIN_SHARE = { atDefault: 0.15, most: 0.3 };
/** How many entries of the index are read for a unit: as a rule, and at most if that finds it no copy. */
export const JOIN_ENTRIES = { usual: 2000, most: 25_000 };
/** More partners would only link a unit to the same family again. */
export const MAX_PARTNERS = 3;
/** How many candidates may prove unlike: for a function that has no copy yet, and for any other unit. */
export const MAX_MISSES = { function: 32, other: 2 };
/** Enough candidates for the partners, the misses, and the units that lie in one another. */
export const MAX_CANDIDATES = 48;
/** So many new units are compared with each query one by one. With more, the index is built again. */
export const MAX_RECENT_UNITS = 256;
/** The most candidates that are aligned with a function that may have been pasted. */
export const MAX_MARK_CANDIDATES = 16;
/** The default minimum similarity for a mark. It is stricter than the list's, since a mark interrupts the user. */
export const MARK_SIMILARITY = 0.8;
/** The most functions that are looked up for the marks of one document. */
export const MAX_MARKED_FUNCTIONS = 20;

// Finding similar runs of statements

/** How hard similar runs are looked for, in a search of fewer than `below` tokens. */
export interface Effort {
  below: number;
  /** The shortest exact match that is extended, as a share of the minimum length, and how far it may go each way. */
  seedShare: number;
  reach: number;
  /** How far the score of an extension may fall below its best. */
  drop: number;
  /** One shingle in this many is an anchor: a power of two. A shingle is shorter than a seed by as many tokens. */
  spacing: number;
  /** How many of an anchor's other places are tried. */
  places: number;
  /** Bounds the trimming of a pair of runs. A round removes at most one statement from each end. */
  trimRounds: number;
  /** In the aligner's steps: what each token adds to the budget, and how much of that can be saved up. */
  workPerToken: number;
  mostCredit: number;
}

/** A larger search has more short matches by chance, and less time for each. */
export const EFFORTS: readonly Effort[] = [
  {
    below: 1_000_000,
    seedShare: 0.2,
    reach: 2000,
    drop: LIKENESS.drop,
    spacing: 1,
    places: 4,
    trimRounds: 6,
    workPerToken: 200,
    mostCredit: 1_000_000,
  },
  {
    below: Infinity,
    seedShare: 0.45,
    reach: 300,
    drop: 12,
    spacing: 8,
    places: 2,
    trimRounds: 1,
    workPerToken: 20,
    mostCredit: 50_000,
  },
];
/** A seed is never shorter, unless the minimum length is. A larger minimum length than this asks for no longer seed. */
export const [SHORTEST_SEED, MOST_SEEDED_LENGTH] = [6, 50];
/** In a search of fewer tokens, similar runs are found afresh after each change. */
export const SMALL_SEARCH = 50_000;
/** What a seed costs besides its alignments, in the aligner's steps. */
export const SEED_WORK = 200;
/** Under `renamed` all names are equal, so a seed or a shingle must be this many times as long to mean as much. */
export const RENAMED_SEED_FACTOR = 2;
/** Two seeds grow into the same alignment if their diagonals differ by less than this share of the lens's `drop`. */
export const SAME_DIAGONAL_SHARE = 0.5;

// Cutting a grown seed to whole statements

/** A grown seed may be only this share of the minimum length, since rounding it to whole statements can lengthen it. */
export const MIN_GROWN_SHARE = 0.8;
/**
 * A statement counts as inside a stretch if this share of it is, since a grown seed seldom ends where a statement does.
 */
export const MIN_STATEMENT_INSIDE = 0.6;
/** Only this many of the longest runs of statements on each side are paired, which bounds the alignments for a seed. */
export const MAX_RUNS_PER_SEED = 4;
/**
 * Two runs correspond if their offsets in the two stretches differ by less than this share of the first run's length.
 */
export const MAX_RUN_SHIFT = 0.5;

/** At the minimum similarity, edits cancel at most this share of a pair's length, so that the pair still scores. */
export const MAX_EDIT_LOSS = 0.9;

// Forming families

/** The most similarity that a pair gives up to join an existing family, and not start one of its own. */
export const MAX_SIMILARITY_LOSS = 0.15;
/** Two pieces are taken for the same one if they share this much of the longer. */
export const SAME_PIECE_SHARE = 0.75;

/** Clones are joined if one starts within this many statements after the other, so a few short ones may lie between. */
export const NEIGHBOUR_REACH = 3;

// Choosing between families that overlap

/** In a family's claim, an edit cancels this many tokens. It is above 1, so extra code that differs weakens a claim. */
export const CLAIM_EDIT_WEIGHT = 1.3;
/** A claim grows with the number of copies, but only up to this many and by this power, so that length counts most. */
export const CLAIM_MAX_COPIES = 3;
export const CLAIM_COPIES_EXPONENT = 0.3;
/** A copy is new if earlier findings show no more than this share of it, so a small overlap does not hide it. */
export const MAX_SHOWN_SHARE = 0.3;
/**
 * A unit is listed inside a finding only if it is less than this share of it. A larger one would say the same again.
 */
export const MAX_INNER_SHARE = 0.9;

/**
 * A family restates a finding if one of its copies shares this much with one of the finding's. It is then listed
 * inside.
 */
export const SAME_FAMILY_SHARE = 0.5;
/** A block that repeats inside each copy of a finding is a finding of its own if its copies are this similar. */
export const MIN_NESTED_SIMILARITY = 0.9;

/** A similar run that overlaps other findings is listed inside one if it adds this share of the minimum length. */
export const MIN_ADDED_SHARE = 0.3;

// Ranking

/** The length of the call that replaces a copy once it is merged. Within one function it needs no arguments. */
export const CALL_LENGTH = { usual: 10, local: 4 };
/** However many edits a copy has, this share of it counts as saved, so that long copies still outrank short ones. */
export const MIN_SAVED_SHARE = 0.05;
/**
 * The saving is multiplied by this power of the shares of their calls and of their text that two copies have in common.
 */
export const FIT_EXPONENT = 2;
/** In characters. A longer token that differs counts by its length. */
export const LONG_STRING = 60;
/**
 * So many statements make a listing: if they compute nothing, or if they start alike and their copy is in the same
 * list.
 */
export const MIN_LISTING = { anywhere: 8, inOneList: 3 };
/** A factor on the saving of a listing that is only similar. */
export const LISTING_WEIGHT = 0.1;
/** A factor on the score of examples and benchmarks, each of which is meant to stand alone. */
export const EXAMPLE_WEIGHT = 0.1;
/**
 * Factors on scores. The small ones make tiers: source comes first, then tests, then the documents and logs of other
 * domains, and last the files of configuration and data.
 */
export const TEST_WEIGHT = 1e-7;
export const OTHER_DOMAINS_WEIGHT = 1e-14;
export const KIND_WEIGHTS = { program: 1, markup: 0.2, configuration: 1e-21, data: 1e-22 };

// Titles and reasons

export const NAMES_IN_TITLE = 3;
/** Only this many copies are asked for their names, since a title shows so few. */
export const MAX_NAMED_COPIES = 50;
/** In characters. */
export const MAX_TITLE_WIDTH = 120;
/** A run of top-level statements that is more than this share of its file is named after the file. */
export const WHOLE_FILE_SHARE = 0.8;
/**
 * In the reason for leaving a finding out, an accessor's body counts this many times, or its signature would outweigh
 * it.
 */
export const ACCESSOR_WEIGHT = 3;
