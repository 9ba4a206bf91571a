// The tuned numbers of the sequence domain. Lengths are in bases or residues, unless a comment says otherwise.

import type { Likeness } from '../../engine/encoding/lens';

// Recognising a sequence file

/** A title or a comment may stand above the first record, within this many characters. */
export const PREAMBLE = 4096;
/** A text without a header needs this many letters to count as a sequence, since a shorter one may be anything. */
export const MIN_BARE_LETTERS = 30;
/** DNA without a header may have one letter in this many that is not A, C, G, T, U or N. */
export const LETTERS_PER_NON_BASE = 20;
/** DNA without a header has at least this many different letters, so that a run of one or two is not taken for it. */
export const MIN_DISTINCT_BASES = 3;
/** A sequence is a protein if more than one letter in this many is no code for a base. Typically a third are. */
export const LETTERS_PER_PROTEIN_LETTER = 20;
/** Sequence files group their letters in blocks of ten, so shorter words on a line suggest prose. */
export const MIN_BLOCK_LENGTH = 10;
/** In characters. How far to look for the `+` line that tells a FASTQ header from a quality line starting with `@`. */
export const FASTQ_LOOKAHEAD = 100_000;

// Minimum lengths, which `beyondChance` derives from the size of the sequence

/** Two random bases are equal once in this many tries. It is below four, because no genome uses the bases evenly. */
export const ODDS_OF_EQUAL_BASES = 3.8;
/** The same for residues. It is below twenty, because some amino acids are far more common than others. */
export const ODDS_OF_EQUAL_RESIDUES = 16;
/** How many repeats of the default minimum length a random sequence is expected to hold, at most. */
export const EXPECTED_BY_CHANCE = 0.05;
/** The longest unit of a microsatellite. Tandem repeats of longer units seldom arise by chance. */
export const LONGEST_SHORT_UNIT = 6;

// Approximate copies

export const DNA_LIKENESS: Omit<Likeness, 'seed'> = {
  similarity: 0.85,
  penalty: 4,
  drop: 80,
  longDrop: 800,
  shortest: 0,
  chancePenalty: 5,
};
/** Residues match by chance far less often than bases, so a lower similarity and lower penalties are enough. */
export const PROTEIN_LIKENESS: Omit<Likeness, 'seed'> = {
  similarity: 0.7,
  penalty: 2,
  drop: 20,
  shortest: 0,
  chancePenalty: 2.5,
};
/** A seed is `belowMinimum` shorter than the default minimum length, so that copies with edits still share one. */
export const DNA_SEED = { shortest: 8, belowMinimum: 9 };
export const PROTEIN_SEED = { shortest: 3, belowMinimum: 4 };

// Tandem repeats

/** MISA's thresholds: the minimum number of copies of a microsatellite, for each unit length from 1. */
export const MISA_COPIES = [10, 6, 5, 5, 5, 5];
/** In bases, after the cost of the edits. It is the score of 50 that Tandem Repeats Finder asks for. */
export const MIN_TANDEM_SCORE = 25;
/** Two units of an approximate tandem repeat must share this many bases in a row to be found. */
export const TANDEM_SEED = 7;
/** A copy with this share of its bases inside a tandem repeat counts as part of that repeat. */
export const TANDEM_OVERLAP = 0.7;

// Ranking and naming families

/** A shorter family's score is scaled down, because short motifs are many and say less. */
export const FULL_WEIGHT_LENGTH = 500;
/** A family is named after the annotated features of one of this many first copies. */
export const NAMED_COPIES = 5;

// Repeats across the origin of a circular record

/** A copy is extended at most this far past the origin. */
export const ORIGIN_REACH = 100_000;
/** A copy that ends this near the origin may have been cut by it. */
export const NEAR_ORIGIN = 12;
/** How far below zero an extension's score may fall, so that it can cross the mismatches before the origin. */
export const ORIGIN_CREDIT = 2 * NEAR_ORIGIN;
/** An extended copy must end more than this far past the origin. An approximate one gains a few bases by chance. */
export const ORIGIN_OVERHANG = { exact: 0, approximate: 2 };
/** For the same reason, it must have grown by at least this much. */
export const MIN_EXTENSION = { exact: 1, approximate: 6 };
