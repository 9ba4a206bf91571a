import type { NamedAnalysis } from '../../by-file';
import type { ListRequest } from '../../request';
import type { AnalysedFile } from '../analysis/analysed-file';
import type { Copies } from '../list/families';
import { EFFORTS, SMALL_SEARCH } from '../tuning';
import type { CodeFile, Piece } from './code-file';
import { Comparer } from './comparer';
import { EqualExpressions } from './equal-expressions';
import { EqualRuns } from './equal-runs';
import { compareFiles, type Pair } from './pairs';
import { SimilarRuns } from './similar-runs';
import { type Content, SimilarUnits } from './similar-units';
import { FileStore } from './store';

/** The shares of a first search's work that are done when units, and then runs, have been compared. */
const DONE = { units: 0.45, runs: 0.85 };

/** The files of a search with one request, and what has been found in them. */
export class Finders {
  readonly store = new FileStore();
  readonly comparer: Comparer;
  readonly units: SimilarUnits;
  private readonly expressions: EqualExpressions;
  /**
   * Under `renamed`: a search of the names as they are written. Where all names look alike, a match can run past a
   * copy.
   */
  private asWritten: Finders | undefined;
  private equalRuns: EqualRuns | undefined;
  private similarRuns: SimilarRuns | undefined;

  constructor(readonly request: ListRequest) {
    this.comparer = new Comparer(this.store, request.similarity);
    this.units = new SimilarUnits(this.store, this.comparer, request);
    this.expressions = new EqualExpressions(this.store, request.minLength);
  }

  update(files: readonly NamedAnalysis<AnalysedFile>[]): void {
    this.store.update(files);
    if (files.at(0)?.analysis.asWritten)
      (this.asWritten ??= new Finders(this.request)).update(
        files.map((file) => ({ ...file, analysis: file.analysis.asWritten! })),
      );
  }

  copies(onProgress: (share: number) => void): Copies {
    if (!this.asWritten) return this.ownCopies(onProgress);
    const own = this.ownCopies((share) => onProgress(share / 2));
    const written = this.asWritten.copies((share) => onProgress((DONE.runs + share) / 2));
    const here = ({ file, first, last, start, end }: Piece): Piece => {
      const twin = this.store.files[file.document];
      return twin.piece(first, last, start - file.base + twin.base, end - file.base + twin.base);
    };
    const pairsHere = (pairs: Pair[]): Pair[] =>
      pairs.map((pair) => {
        const [a, b] = [here(pair.a), here(pair.b)];
        return { a, b, similarity: Math.max(pair.similarity, this.comparer.similarity(a, b)) };
      });
    return {
      equal: own.equal.concat(written.equal.map((pieces) => pieces.map(here))),
      similarUnits: own.similarUnits.concat(pairsHere(written.similarUnits)),
      similarRuns: own.similarRuns.concat(pairsHere(written.similarRuns)),
    };
  }

  private ownCopies(onProgress: (share: number) => void): Copies {
    const { store, comparer, units, request } = this;
    units.update((share) => onProgress(share * DONE.units));
    const equal = (this.equalRuns ??= new EqualRuns(store, request.minLength)).all().concat(this.expressions.all());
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
    for (const file of store.files) equal.push(...file.twinBlocks(request.minLength));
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
