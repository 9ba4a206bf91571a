import { firstWhere } from '../arrays/binary-search';

/** The stretch from `start` to `end` was replaced. With the edits before it, that moved the text after it by `shift`. */
export interface Edit {
  start: number;
  end: number;
  shift: number;
}

/**
 * One state of a document. Each links to a later one, so an answer that is kept with its revision can be followed
 * to the present. Whatever keeps a revision must `shorten` it after each edit, or it keeps every later one too.
 */
export interface Revision {
  /** Counts up from 0 with each edit. */
  number: number;
  next?: {
    /** In document order, apart from one another, and in the offsets of this revision. */
    edits: Edit[];
    revision: Revision;
  };
}

/** How many edits are worth keeping for an index or a list that is behind its document. */
export const KEPT_EDITS = 1000;

/**
 * Links a revision straight to the present, so that those between can be freed. Returns the number of edits in that
 * link.
 */
export function shorten(since: Revision): number {
  while (since.next?.revision.next) {
    const { edits, revision } = since.next.revision.next;
    since.next = { edits: combined(since.next.edits, edits), revision };
  }
  return since.next?.edits.length ?? 0;
}

/** The edits that do what `first` and then `second` do. Those that touch become one, so a run of typing is one edit. */
function combined(first: Edit[], second: Edit[]): Edit[] {
  const edits: Edit[] = [];
  // The two lists are merged in the offsets of the text between them, where the last edit so far ends at `reach`.
  let reach = -1;
  let firstShift = 0;
  let secondShift = 0;
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const fromFirst = j === second.length || (i < first.length && first[i].start + firstShift <= second[j].start);
    const edit = fromFirst ? first[i++] : second[j++];
    const start = fromFirst ? edit.start + firstShift : edit.start;
    if (start > reach) edits.push({ start: start - firstShift, end: 0, shift: 0 });
    if (fromFirst) firstShift = edit.shift;
    else secondShift = edit.shift;
    reach = Math.max(reach, fromFirst ? edit.end + firstShift : edit.end);
    const last = edits[edits.length - 1];
    last.end = reach - firstShift;
    last.shift = firstShift + secondShift;
  }
  return edits;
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

/**
 * Where an offset of the present text lay in an earlier revision. An offset in inserted text maps to the insertion
 * point.
 */
export function precede(offset: number, since: Revision): number {
  const steps: Edit[][] = [];
  for (let step = since.next; step; step = step.revision.next) steps.push(step.edits);
  return steps.reduceRight((later, edits) => {
    const after = firstWhere(0, edits.length, (i) => edits[i].end + edits[i].shift > later);
    return Math.min(later - (edits[after - 1]?.shift ?? 0), edits[after]?.start ?? Infinity);
  }, offset);
}
