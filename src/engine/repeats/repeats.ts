import { type Family, positionOf } from '../copies';
import type { Encoding } from '../encoding/lens';
import { smallestPeriod } from '../scan';
import type { SuffixIndex } from '../suffix-index';
import { rankedCandidates } from './candidates';
import { Cover } from './cover';
import { withoutNested } from './nested-repeats';

/** A copy is new if more than this share of it is not yet listed. A shifted version of a listed repeat has less. */
const NEW_SYMBOL_SHARE = 1 / 3;
/** A passage that is one unit this many times over is a tandem repeat, and is not listed here too. */
const TANDEM_PERIODS = 3;

/**
 * The exact repeats that are worth reading. It goes through the maximal repeats from the largest saving down, and lists
 * one if a copy of it is new: if enough of that copy lies outside the listed copies of at least half its length. That
 * leaves out the shifted and slightly longer versions of what the reader has just seen. A periodic passage is left to
 * `tandemRepeats`.
 */
export function repeats(index: SuffixIndex, minLength: number): Family[] {
  const { lens } = index;
  const candidates = rankedCandidates(index, { minLength, judge: lens.judge?.(index, minLength), shared: false });
  const isAperiodic = ({ length, copies }: Family): boolean =>
    TANDEM_PERIODS * smallestPeriod(index.symbols.subarray(positionOf(copies[0]), positionOf(copies[0]) + length)) >
    length;
  return listNew(index, candidates, {
    symbolShare: NEW_SYMBOL_SHARE,
    copyShare: lens.newCopyShare ?? 0,
    accepts: isAperiodic,
  });
}

/** Every passage that two documents share, except those that earlier ones cover. The lens's judge is not asked. */
export function sharedPassages(index: SuffixIndex, minLength: number): Family[] {
  return listNew(index, rankedCandidates(index, { minLength, shared: true }), {
    symbolShare: 0,
    copyShare: 0,
    accepts: () => true,
  });
}

export function defaultMinLengths(encoding: Encoding): { repeat: number; tandem: number } {
  return encoding.lens.minLengths(encoding.symbols.length);
}

interface Novelty {
  /** A copy is new if more than this share of its symbols lie outside the listed copies. */
  symbolShare: number;
  /** The share of the copies that must be new. At least one copy must be, even if this is 0. */
  copyShare: number;
  /** A last test, which may take time in proportion to the length. */
  accepts: (repeat: Family) => boolean;
}

function listNew(
  index: SuffixIndex,
  candidates: Iterable<Family>,
  { symbolShare, copyShare, accepts }: Novelty,
): Family[] {
  const cover = new Cover(index.forwardLength);
  const listed: Family[] = [];
  for (const repeat of candidates) {
    const { length, copies } = repeat;
    let wanted = Math.max(1, Math.ceil(copyShare * copies.length));
    if (!copies.some((copy) => cover.leavesOut(copy, length, symbolShare * length) && --wanted === 0)) continue;
    cover.add(repeat);
    if (accepts(repeat)) listed.push(repeat);
  }
  return withoutNested(listed);
}
