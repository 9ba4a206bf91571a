// The tuned numbers of the sequence domain. Lengths are in bases or residues, unless a comment says otherwise.

import { TANDEM_RULES, type TandemRules } from '../../engine/alignment/tandems';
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
export const DNA_TANDEMS: TandemRules = { ...TANDEM_RULES, seed: 7 };
export const PROTEIN_TANDEMS: TandemRules = {
  seed: 3,
  lookaheadShare: 0.3,
  longestUnit: 400,
  penalties: [1.6, 2.2],
  editCost: 2.2,
};
/** The budget for fitting units anew, to tandem repeats that have been joined or cut. */
export const REFIT_WORK = { least: 10_000_000, perSymbol: 10 };
/** An inexact microsatellite with this share in one exact run is listed as that run, whose count people go by. */
export const PURE_RUN_SHARE = 0.75;
/** A copy with this share of its bases inside a tandem repeat counts as part of that repeat. */
export const TANDEM_OVERLAP = 0.7;

// Old families, which are measured against a consensus

/**
 * In a family of `many` copies, `similarity` is the least that a copy has, unless the user has chosen one.
 * A copy's score must be `beyondChance`
 * times the default minimum length. A seed is expected `seedHits` times by chance, and is at least `seed` long.
 * `lookahead` of the twelve symbols on one side of it must agree too. While a consensus is being made, only every
 * `step`th seed is tried. A family needs `copies`, and `many` if it is longer than `longestOfFew`. These
 * scores mean nothing in a text where two symbols are equal by more than `chance`.
 */
export const DNA_CONSENSUS = {
  similarity: 0.7,
  penalty: 3,
  drop: 50,
  beyondChance: 1.6,
  seed: 8,
  seedHits: 8,
  chance: 0.35,
  step: 3,
  longestOfFew: 500,
  many: 12,
  lookahead: 8,
  copies: 4,
  flank: 80,
};
export const PROTEIN_CONSENSUS = {
  similarity: 0.6,
  penalty: 1.5,
  drop: 12,
  beyondChance: 2,
  seed: 3,
  seedHits: 2,
  chance: 0.12,
  step: 1,
  longestOfFew: Infinity,
  many: 3,
  lookahead: 3,
  copies: 3,
  flank: 30,
};
export const LONGEST_CONSENSUS = 6000;
/** A consensus starts from at most this much of a family's reference, so that a family with no more copies costs little. */
export const CONSENSUS_START = 300;

/** The most times that a consensus is extended into its copies' flanks. */
export const CONSENSUS_ROUNDS = 8;
/** The most copies that vote on a consensus. */
export const CONSENSUS_VOTERS = 200;
/** A consensus ends where fewer than this share of the copies at its best covered place go on. */
export const CONSENSUS_DEPTH = 0.2;
/** A consensus replaces a family only if its copies hold this many times as much. */
export const CONSENSUS_GAIN = 1.25;
/** A family this long most of whose copies are this similar is young, and is left as it is. */
export const YOUNG_FAMILY = { length: 600, similarity: 0.95 };
/** The budget of alignment steps for all consensus families of a text. */
export const CONSENSUS_WORK = { least: 3_000_000, perGathered: 100 };
/** A family with this share of its symbols in a consensus family or an array is part of that. */
export const MERGED_SHARE = 0.6;

// CRISPR arrays

export const CRISPR = {
  /** Two neighbouring repeats share this many bases in a row. */
  seed: 12,
  repeat: { shortest: 23, longest: 50 },
  spacer: { shortest: 20, longest: 72 },
  repeats: 3,

  /** A base belongs to the repeat if this share of the copies have it. */
  agreement: 0.75,
  /** Neighbouring spacers are at most this similar on average. Unrelated DNA reaches about 0.5. */
  spacerSimilarity: 0.62,
};

// Reads

/** A FASTQ file with this many reads gets its over-represented sequences, and not its repeats. */
export const MIN_READS = 20;
/** Such a sequence is in this share and this number of reads, and starts them or has `depth` times the usual depth. */
export const OVERREPRESENTED = { length: 24, share: 0.01, reads: 5, depth: 4 };
/** It is extended as long as this share of its copies agree. */
export const READ_AGREEMENT = 0.9;

// Ranking and naming families

/** A shorter family's score is scaled down, because short motifs are many and say less. */
export const FULL_WEIGHT_LENGTH = 500;
/** A family is named after the annotated features of the best of this many first copies. */
export const NAMED_COPIES = 200;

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
