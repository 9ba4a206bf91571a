// A search of code that follows changes to its files. docs/architecture.md has its steps, and the laws that it keeps.

import { quantity } from '../../../display/quantity';
import type { Span } from '../../../engine/results';
import type { NamedAnalysis, PastedFunction, StandingList, StandingSearch } from '../../by-file';
import { type ListRequest, minTandemLength, type Reading } from '../../request';
import { type AnalysedFile, Flag } from '../analysis/analysed-file';
import { CodeCorpus, type CodeFinding } from '../list/corpus';
import { type Copies, familiesOf } from '../list/families';
import { rowsOf } from '../list/list';
import { joinedNeighbours } from '../list/neighbours';
import { whyLeftOut } from '../list/reasons';
import {
  EFFORTS,
  MARK_SIMILARITY,
  MAX_MARKED_FUNCTIONS,
  MIN_FUNCTION_LENGTH,
  MIN_LENGTHS,
  SMALL_SEARCH,
} from '../tuning';
import type { CodeFile, Piece } from './code-file';
import { Comparer } from './comparer';
import { EqualRuns } from './equal-runs';
import { compareFiles, type Pair } from './pairs';
import { SimilarRuns } from './similar-runs';
import { type Content, SimilarUnits, unitsOf } from './similar-units';
import { FileStore } from './store';
import { tandemsIn } from './tandems';

/** The shares of a first search's work that are done when units, and then runs, have been compared. */
const DONE = { units: 0.45, runs: 0.85 };

export class CodeSearch implements StandingSearch<AnalysedFile> {
  private finders: Finders | undefined;

  update(files: readonly NamedAnalysis<AnalysedFile>[], request: ListRequest): void {
    // Files that have gone keep their room in the store and the indexes, until they have more than the others.
    const old = this.finders;
    const isKept =
      old &&
      JSON.stringify(old.request) === JSON.stringify(request) &&
      old.store.length < 2 * old.store.liveLength + SPARE_ROOM;
    this.finders = isKept ? old : new Finders(request);
    this.finders.store.update(files);
  }

  list(onProgress: (share: number) => void = () => {}): StandingList<CodeFinding> {
    const finders = this.finders!;
    const { store, comparer, request } = finders;
    const copies = finders.copies(onProgress);
    const { families, certain } = familiesOf(copies, comparer);
    const rows = rowsOf([...families, ...joinedNeighbours(families, comparer, request.minLength)], certain, request);
    const corpus = new CodeCorpus(store.files);
    return {
      corpus,
      findings: rows.map((row, i) => corpus.findingOf(row, i)),
      notices: noticesOn(finders.cutShort()),
    };
  }

  async tandems(): Promise<CodeFinding[]> {
    const { store, request } = this.finders!;
    const [file] = store.files;
    const minLength = minTandemLength(request, MIN_LENGTHS(file.analysis.length));
    const corpus = new CodeCorpus(store.files);
    return (await tandemsIn(store, file, minLength)).map((tandem) => corpus.tandemOf(file, tandem));
  }

  pastedFunctions(
    document: number,
    spans: readonly Span[],
    { similarity = MARK_SIMILARITY, minLength = 0 }: Reading,
  ): PastedFunction[] {
    const { store, units } = this.finders!;
    units.catchUp();
    const isWorthMarking = (piece: Piece): boolean =>
      piece.is(Flag.isFunction) &&
      piece.length >= Math.max(minLength, MIN_FUNCTION_LENGTH) &&
      spans.some((span) => span.start < piece.span.end && piece.span.start < span.end) &&
      !whyLeftOut(piece, MIN_FUNCTION_LENGTH);
    const found: PastedFunction[] = [];
    for (const own of unitsOf(store.files[document]).filter(isWorthMarking).slice(0, MAX_MARKED_FUNCTIONS)) {
      if (own.span.start < (found.at(-1)?.span.end ?? 0)) continue;
      const others = units.functionsLike(own, similarity).map(({ piece: { file, first, span }, similarity }) => ({
        ...span,
        document: file.document,
        title: file.nameOf(first),
        similarity,
      }));
      if (others.length > 0) found.push({ span: own.span, others });
    }
    return found;
  }
}

/** In tokens. */
const SPARE_ROOM = 100_000;

/** The files of a search with one request, and what has been found in them. */
class Finders {
  readonly store = new FileStore();
  readonly comparer: Comparer;
  readonly units: SimilarUnits;
  private equalRuns: EqualRuns | undefined;
  private similarRuns: SimilarRuns | undefined;

  constructor(readonly request: ListRequest) {
    this.comparer = new Comparer(this.store, request.similarity);
    this.units = new SimilarUnits(this.store, this.comparer, request);
  }

  copies(onProgress: (share: number) => void): Copies {
    const { store, comparer, units, request } = this;
    units.update((share) => onProgress(share * DONE.units));
    const equal = (this.equalRuns ??= new EqualRuns(store, request.minLength)).all();
    const similarUnits: Pair[] = [];
    const withCopies = new Set<Content>();
    for (const own of units.contents.values()) {
      if (own.partners.length > 0 || (own.pieces.size > 1 && own.length >= request.minLength)) withCopies.add(own);
      for (const { content, similarity } of own.partners) {
        similarUnits.push({ a: own.piece, b: content.piece, similarity });
        withCopies.add(content);
      }
    }
    for (const { pieces } of withCopies) equal.push([...pieces]);
    if (request.similarity === 1) return { equal, similarUnits, similarRuns: [] };

    // A small search is quick to repeat, and its list is then always that of a fresh one.
    const effort = EFFORTS.find(({ below }) => store.liveLength < below)!;
    if (this.similarRuns?.effort !== effort || store.liveLength < SMALL_SEARCH)
      this.similarRuns = new SimilarRuns(store, comparer, request, effort);
    const similarRuns = this.similarRuns.all(equal.flat(), (share) =>
      onProgress(DONE.units + share * (DONE.runs - DONE.units)),
    );
    return { equal, similarUnits, similarRuns };
  }

  /** The files in which a budget has cut the search for similar copies short. */
  cutShort(): CodeFile[] {
    const files = new Set(this.similarRuns?.cutShort);
    for (const { isCut, piece } of this.units.contents.values()) if (isCut) files.add(piece.file);
    return [...files].sort(compareFiles);
  }
}

function noticesOn(files: CodeFile[]): string[] {
  if (files.length === 0) return [];
  const where =
    files.length > 1
      ? ` in ${quantity(files.length, 'file')}, such as ${files[0].name},`
      : files[0].name && ` in ${files[0].name}`;
  return [
    `Some code${where} resembles so much other code that not all of it was compared. Similar copies may be missing there, but no equal ones.`,
  ];
}
