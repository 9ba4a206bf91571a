// Finds every equal run of statements. A statement's window is the shortest run from it that is long enough to list.
// The places with one window are extended together, statement by statement, and split where they differ: a walk down
// one subtree of the suffix tree of statements. Each subtree depends on its own places alone, so an edit redoes few.

import { Flag } from '../analysis/analysed-file';
import { hashBetween, rolled } from '../analysis/hashes';
import { NONE } from '../structure/statement-tree';
import type { CodeFile, Piece } from './code-file';
import { END, Postings } from './postings';
import type { FileStore } from './store';

interface Place {
  file: CodeFile;
  first: number;
  last: number;
  /** A hash of what stands before it. Places with the same are part of a longer run. `undefined` equals nothing. */
  context: number | undefined;
}

/** Places with equal tokens, in order. */
interface Branch {
  places: Place[];
  /** Whether some of them have run into one another, since a block is repeated back to back. */
  isPeriodic: boolean;
}

export class EqualRuns {
  private readonly known = new Set<CodeFile>();
  private readonly windows: Postings;
  /** For each window's hash, the runs that start with it. Each run is a list of equal pieces that do not overlap. */
  private readonly runs = new Map<number, Piece[][]>();

  constructor(
    private readonly store: FileStore,
    private readonly minLength: number,
  ) {
    this.windows = new Postings(store, store.files.reduce((sum, file) => sum + file.statements.start.length, 0) >> 1);
  }

  /**
   * Each run that cannot grow without losing a copy. Under `renamed`, its copies may differ in their names' pattern.
   */
  all(): Piece[][] {
    const { windows, runs } = this;
    const { added, removed } = this.store.changesSince(this.known);
    const changed = new Set<number>();
    for (const file of removed) this.forEachWindow(file, (hash) => runs.has(hash) && changed.add(hash));
    for (const file of added)
      this.forEachWindow(
        file,
        (hash, first) => windows.after(windows.add(hash, file, first)) !== END && changed.add(hash),
      );
    for (const hash of changed) {
      const found = this.runsFrom(this.placesOf(hash));
      if (found.length > 0) runs.set(hash, found);
      else runs.delete(hash);
    }
    return [...runs.values()].flat();
  }

  private forEachWindow(file: CodeFile, visit: (hash: number, first: number) => unknown): void {
    for (let first = 0; first < file.statements.start.length; first++) {
      const last = this.windowEnd(file, first);
      if (last !== NONE) visit(hashOf(file, first, last), first);
    }
  }

  private windowEnd(file: CodeFile, first: number): number {
    const { start, end, next } = file.statements;
    for (let last = first; file.is(last, Flag.standsAlone); last = next[last])
      if (end[last] - start[first] >= this.minLength) return last;
    return NONE;
  }

  private placesOf(hash: number): Place[] {
    const { windows } = this;
    const places: Place[] = [];
    for (let entry = windows.first(hash); entry !== END; entry = windows.after(entry)) {
      const file = windows.fileOf(entry);
      const first = windows.placeOf(entry);
      places.push({ file, first, last: this.windowEnd(file, first), context: contextOf(file, first) });
    }
    return places.reverse();
  }

  private runsFrom(windows: Place[]): Piece[][] {
    const runs: Piece[][] = [];
    const report = (places: Place[]): void => {
      const pieces = withoutOverlap(places).map(({ file, first, last }) => file.piece(first, last));
      if (pieces.length < 2) return;
      if (!pieces[0].file.tokens.naming) for (const piece of pieces) piece.knownKey = pieces[0].key;
      runs.push(pieces);
    };
    const pending: Branch[] = startsRun(windows)
      ? this.split(windows, 0).map((places) => ({ places, isPeriodic: false }))
      : [];
    while (pending.length > 0) {
      const branch = pending.pop()!;
      let { places, isPeriodic } = branch;
      if (!startsRun(places)) continue;
      if (places.some((place, i) => runsInto(place, places[i + 1]))) {
        if (!isPeriodic) report(places);
        [places, isPeriodic] = [endsOfChains(places), true];
      }
      const branches = this.split(places.flatMap(extended), lengthOf(places[0]));
      if (isPeriodic === branch.isPeriodic && branches[0]?.length !== places.length) report(places);
      for (const longer of branches) pending.push({ places: longer, isPeriodic });
    }
    return runs;
  }

  /** Groups the places by their tokens, of which the first `shared` are known to be equal. */
  private split(places: Place[], shared: number): Place[][] {
    if (places.every((place, i) => i === 0 || this.areEqual(places[0], place, shared)))
      return places.length > 1 ? [places] : [];
    const groups = new Map<number, Place[]>();
    for (const place of places) {
      let hash = hashOf(place.file, place.first, place.last);
      while (groups.has(hash) && !this.areEqual(groups.get(hash)![0], place, shared)) hash++;
      if (!groups.get(hash)?.push(place)) groups.set(hash, [place]);
    }
    return [...groups.values()].filter((group) => group.length > 1);
  }

  private areEqual(a: Place, b: Place, shared: number): boolean {
    const { symbols } = this.store;
    const length = lengthOf(a);
    if (length !== lengthOf(b)) return false;
    const x = a.file.startOf(a.first);
    const y = b.file.startOf(b.first);
    while (shared < length && symbols[x + shared] === symbols[y + shared]) shared++;
    return shared === length;
  }
}

function lengthOf({ file, first, last }: Place): number {
  return file.endOf(last) - file.startOf(first);
}

function hashOf({ statements: { start, end, hashBefore, hashAfter } }: CodeFile, first: number, last: number): number {
  return hashBetween(hashBefore[first], hashAfter[last], end[last] - start[first]);
}

/** A run can grow by the statement before it, or failing that, to the statement around it. */
function contextOf(file: CodeFile, first: number): number | undefined {
  const { start, hashBefore, previous, parent } = file.statements;
  const before = previous[first];
  const around = parent[first];
  if (file.is(before, Flag.standsAlone))
    return hashBetween(hashBefore[before], hashBefore[first], start[first] - start[before]);
  return file.is(around, Flag.standsAlone)
    ? rolled(hashOf(file, around, around), start[first] - start[around])
    : undefined;
}

function startsRun(places: Place[]): boolean {
  return places.length > 1 && places.some(({ context }) => context === undefined || context !== places[0].context);
}

function extended({ file, first, last, context }: Place): Place | never[] {
  const next = file.statements.next[last];
  return file.is(next, Flag.standsAlone) ? { file, first, last: next, context } : [];
}

/** Whether a place overlaps the one after it, or would with one more statement. */
function runsInto({ file, first, last }: Place, after: Place | undefined): boolean {
  const { parent, next } = file.statements;
  return after?.file === file && parent[after.first] === parent[first] && after.first <= Math.max(last, next[last]);
}

/**
 * Of each chain of places that run into one another, the first and the last. Only those can grow past the chain, and
 * without the others the time stays linear.
 */
function endsOfChains(places: Place[]): Place[] {
  return places.flatMap((place, i) => {
    if (i === 0 || !runsInto(places[i - 1], place)) return place;
    return runsInto(place, places[i + 1]) ? [] : { ...place, context: undefined };
  });
}

function withoutOverlap(places: Place[]): Place[] {
  let free = 0;
  return places.filter(({ file, first, last }) => {
    if (file.startOf(first) < free) return false;
    free = file.endOf(last);
    return true;
  });
}
