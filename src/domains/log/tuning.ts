// The tuned numbers of the log domain.

import type { Likeness } from '../../engine/encoding/lens';
import type { Level } from '../finding';

// Recognising a log and its records

/** A time stamp is looked for in this many characters at the start of a line. */
export const HEADER_WIDTH = 100;
/** The same for a line of JSON, whose time field may follow the others. */
export const JSON_HEADER_WIDTH = 20 * HEADER_WIDTH;
/** A text is a log if more than this share of its unindented lines look like log entries. */
export const ENTRY_SHARE = 0.5;
/** So is a text with this many lines that compilers, test runners and build tools print, and this share of them. */
export const TOOL_OUTPUT = { lines: 4, share: 0.3 };
/** A sample with fewer characters needs `minLines` unindented lines. A longer one may be a single long record. */
export const SHORT_SAMPLE = { characters: 2000, minLines: 3 };
/** This many characters at the start of a log decide whether its records have headers. */
export const FORMAT_SAMPLE = 1 << 15;
/** Records have headers if more than this share of the unindented lines do. The other lines continue a record. */
export const HEADER_SHARE = 0.75;

// Reading a record

/** How many words of a record are compared one by one. The rest of a longer record is hashed into one more word. */
export const MAX_WORDS = 400;
/** How many of a record's exceptions are part of its pattern. The last one always is. */
export const MAX_CAUSES = 6;
/** Without an exception, this many of its later unindented lines are. */
export const MAX_FURTHER_LINES = 3;
/** An error of fewer characters says too little, so the line after it is part of its pattern. */
export const SHORT_HEADING = 25;
/** In characters: how far into a line its level is looked for, and the words that tell of a failure. */
export const [LEVEL_REACH, WORDING_REACH] = [200, 500];
/** In characters. The rest of a longer line is skipped. */
export const LONGEST_LINE = 1 << 16;
/** How many shapes of line are remembered. A power of two. */
export const KEPT_SHAPES = 1 << 16;
/** JSON is flattened into `key=value` fields down to this depth. */
export const MAX_JSON_DEPTH = 4;

/** Square brackets in a header are masked, unless they hold fewer words than this and name a level or an outcome. */
export const SHORT_TAG_WORDS = 4;

// Finding templates

/** A position holds a value if this many different words occur in it. The word after `key=` needs one more. */
export const MIN_VARIANTS = 4;
/** Fewer are enough if one of them is already known to be a value. */
export const MIN_VARIANTS_WITH_VALUE = 3;
/** Fewer still are enough after a word such as "user", which announces a name. */
export const MIN_VARIANTS_AFTER_NOUN = 2;
/** Lines that share fewer fixed words than this may well be unrelated, so they need `MIN_VARIANTS_WITHOUT_CONTEXT`. */
export const MIN_CONTEXT_WORDS = 2;
export const MIN_VARIANTS_WITHOUT_CONTEXT = 2 * MIN_VARIANTS;
/** If a position holds this many names, and `ratio` times as many names as verbs, the verbs are taken for names too. */
export const MANY_NAMES = { count: 20, ratio: 5 };
/** A template with more quotations or names than this is left as it is. */
export const MAX_PHRASES = 6;
/** Masking one position can reveal another, so masking is repeated, up to this many times. */
export const MASKING_ROUNDS = 3;

// The lens. Lengths are in records.

/** A single record that recurs is already a pattern worth listing. */
export const MIN_LENGTHS = { repeat: 1, tandem: 3 };
/** Copies are exact by default, since the templates already allow for the values that differ. */
export const LIKENESS: Likeness = { similarity: 1, seed: () => 3, penalty: 3, drop: 9, shortest: 5 };
/** A repeat is listed only if this share of its copies is new, so that it does not restate another. */
export const NEW_COPY_SHARE = 0.5;

// Listing patterns and sequences

/** A pattern's values are read from at most this many of its records, evenly spread. */
export const SAMPLE_SIZE = 1000;
/** Ranks the rare, new and gone patterns that are no errors. */
export const SEVERITY: Record<Level, number> = { error: 3, warning: 2, info: 1, debug: 0 };
/** An error's score is at least this, which is above any other. */
export const ERROR_SCORE = 1e11;
/**
 * A failed job's list starts with its first `verdicts` failed tests or compiler errors, and its `latest` other errors.
 * A mere mention of failure is one of those only within `nearEnd` records of the end. With none that near, its `lastWords` records come next. A log without a runner's marks
 * is a job's if a failure is reported as near its end, or within its `lastShare`.
 */
export const JOB = { verdicts: 5, latest: 5, nearEnd: 20, lastWords: 3, lastShare: 0.1 };
/** How many records of each log show its range of time, and the parts that a timeline divides that into. */
export const [CLOCK_SAMPLE, TIMELINE_BINS] = [200, 24];
export const MAX_SEQUENCES = 50;
/** How often a sequence must occur. Two patterns are often neighbours by chance, so a pair needs more copies. */
export const MIN_SEQUENCE_COPIES = { pair: 8, longer: 3 };
/** A sequence is listed only if more than this share of its steps are in no sequence listed before it. */
export const NEW_STEP_SHARE = 0.5;

// Comparing two logs

/** A count has changed if it is this many standard deviations from the expected one, and differs by this factor. */
export const MIN_CHANGE = { deviations: 2, factor: 1.5 };
/** So large that new and gone patterns are ranked by severity, and their counts only break ties. */
export const SEVERITY_WEIGHT = 1e10;

// The digest of a large log

/** These bound a digest's memory: the records kept of each kind, the kinds, and the characters kept in all. */
export const DIGEST_BOUNDS = { places: 200, kinds: 40_000, size: 32_000_000 };
/** The memory that a kept record is taken to need beside its text, in characters. */
export const RECORD_OVERHEAD = 200;
/** How many of its kinds a merged pattern remembers: enough to show again which of its words are values. */
export const MAX_WITNESSES = 24;
/** In characters. Of a longer record only the start and its exceptions are kept, so that none can fill the memory. */
export const LONGEST_RECORD = 1 << 16;
