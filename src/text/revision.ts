import { firstWhere } from '../arrays/binary-search';

/** The stretch from `start` to `end` was replaced. With the edits before it, that moved the text after it by `shift`. */
export interface Edit {
  start: number;
  end: number;
  shift: number;
}

/**
 * One state of a document. Each links to the next, so whoever keeps an answer with its revision can follow
 * it to the present, and the history that nobody can reach is garbage.
 */
export interface Revision {
  /** The number of edits that led to it. Whoever only compares revisions keeps this, which holds no history alive. */
  editCount: number;
  next?: {
    /** In document order, apart from one another, and in the offsets of this revision. */
    edits: Edit[];
    revision: Revision;
  };
}

/** Whoever keeps a revision keeps every edit since. After this many, an answer catches up or is dropped. */
const MAX_EDITS_BEHIND = 1000;

export function isFarBehind(kept: Revision, present: Revision): boolean {
  return present.editCount - kept.editCount > MAX_EDITS_BEHIND;
}

/** Where a span of an earlier revision lies now, or `undefined` if its text was edited. */
export function follow<T extends { start: number; end: number }>(span: T, since: Revision): T | undefined {
  let { start, end } = span;
  for (let step = since.next; step; step = step.revision.next) {
    const { edits } = step;
    const after = firstWhere(0, edits.length, (i) => edits[i].end > start);
    if (after < edits.length && edits[after].start < end) return undefined;
    const shift = after > 0 ? edits[after - 1].shift : 0;
    start += shift;
    end += shift;
  }
  return { ...span, start, end };
}

/** The one edit that covers all the edits since a revision, in that revision's offsets. */
export function envelope(since: Revision): Edit | undefined {
  let all: Edit | undefined;
  for (let step = since.next; step; step = step.revision.next) {
    const first = step.edits[0];
    const last = step.edits[step.edits.length - 1];
    all = all
      ? {
          start: Math.min(all.start, first.start),
          end: Math.max(all.end, last.end - all.shift),
          shift: all.shift + last.shift,
        }
      : { start: first.start, end: last.end, shift: last.shift };
  }
  return all;
}

/** Where an offset of the present text lay in an earlier revision. One in new text goes to where that was put. */
export function precede(offset: number, since: Revision): number {
  const steps: Edit[][] = [];
  for (let step = since.next; step; step = step.revision.next) steps.push(step.edits);
  return steps.reduceRight((later, edits) => {
    const after = firstWhere(0, edits.length, (i) => edits[i].end + edits[i].shift > later);
    return Math.min(later - (edits[after - 1]?.shift ?? 0), edits[after]?.start ?? Infinity);
  }, offset);
}
