import type { CodeFile, Piece } from './code-file';
import { END, Postings } from './postings';
import type { FileStore } from './store';

/** Finds the long expressions that have an equal copy. */
export class EqualExpressions {
  private readonly known = new Set<CodeFile>();
  private readonly places: Postings;
  /** The hashes that have had two places. */
  private readonly repeated = new Set<number>();

  constructor(
    private readonly store: FileStore,
    private readonly minLength: number,
  ) {
    this.places = new Postings(store, 0);
  }

  /** Lists of pieces with equal tokens. */
  all(): Piece[][] {
    const { places, repeated } = this;
    for (const file of this.store.changesSince(this.known).added) {
      file.analysis.expressions.forEach(({ start, end, hash }, i) => {
        if (end - start >= this.minLength && places.after(places.add(hash, file, i)) !== END) repeated.add(hash);
      });
    }
    const byKey = new Map<number, Piece[]>();
    for (const hash of repeated) {
      for (let entry = places.first(hash); entry !== END; entry = places.after(entry)) {
        const file = places.fileOf(entry);
        const { statement, start, end } = file.analysis.expressions[places.placeOf(entry)];
        const piece = file.piece(statement, statement, file.base + start, file.base + end);
        if (!byKey.get(piece.key)?.push(piece)) byKey.set(piece.key, [piece]);
      }
    }
    return [...byKey.values()].filter((pieces) => pieces.length > 1);
  }
}
