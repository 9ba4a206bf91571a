import { type Aligner, editsAllowed, similarityOf, type Stretch } from '../../../engine/alignment/aligner';
import type { Encoding } from '../../../engine/encoding/lens';
import { KIND_BITS, TokenKind } from '../lexer/roles';
import { MAX_CLASH_SHARE } from '../tuning';

/** Measures how similar two stretches of code are. Cheap bounds reject most pairs without an alignment. */
export class Comparer {
  private readonly counts: Int32Array;

  /** `spelled` keeps each identifier as it is written, whereas under `renamed`, `encoding` makes them all equal. */
  constructor(
    private readonly encoding: Encoding,
    private readonly spelled: Encoding,
    private readonly aligner: Aligner,
    readonly least: number,
  ) {
    this.counts = new Int32Array(encoding.alphabet.length);
  }

  /** Returns 0 if the similarity is below `least`, or if the stretches overlap. */
  similarity(a: Stretch, b: Stretch): number {
    const [lengthA, lengthB] = [a.end - a.start, b.end - b.start];
    const longer = Math.max(lengthA, lengthB);
    const allowed = editsAllowed(this.least, longer);
    if ((a.start < b.end && b.start < a.end) || Math.abs(lengthA - lengthB) > allowed) return 0;
    if (longer - this.sharedTokens(a, b) > allowed) return 0;
    let edits = this.aligner.distance(a, b, allowed);
    if (edits >= 0 && this.encoding.options.renamed) edits += this.clashes(a, b);
    return edits < 0 || edits > allowed ? 0 : similarityOf(edits, lengthA, lengthB);
  }

  /**
   * The number of tokens that two stretches share in any order, which is an upper bound on what an alignment matches.
   */
  private sharedTokens(a: Stretch, b: Stretch): number {
    const { counts } = this;
    const { symbols } = this.encoding;
    let shared = 0;
    for (let p = a.start; p < a.end; p++) counts[symbols[p]]++;
    for (let p = b.start; p < b.end; p++) {
      if (counts[symbols[p]] === 0) continue;
      counts[symbols[p]]--;
      shared++;
    }
    for (let p = a.start; p < a.end; p++) counts[symbols[p]] = 0;
    this.aligner.work += (a.end - a.start) >> 1;
    return shared;
  }

  /**
   * The number of names that break the best one-to-one renaming, or infinity if there are too many. Each counts as an
   * edit.
   */
  private clashes(a: Stretch, b: Stretch): number {
    const { symbols, marks, alphabet } = this.spelled;
    const isName = (position: number): boolean => position >= 0 && (marks[position] & KIND_BITS) === TokenKind.name;
    const pairs = new Map<number, number>();
    let names = 0;
    this.aligner.align(a, b, (x, y) => {
      if (!isName(x) || !isName(y)) return;
      const pair = symbols[x] * alphabet.length + symbols[y];
      pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
      names++;
    });
    const [from, to] = [new Set<number>(), new Set<number>()];
    let clashes = 0;
    for (const [pair, count] of [...pairs].sort((x, y) => y[1] - x[1])) {
      const [x, y] = [Math.floor(pair / alphabet.length), pair % alphabet.length];
      if (from.has(x) || to.has(y)) {
        clashes += count;
        continue;
      }
      from.add(x);
      to.add(y);
    }
    return clashes > MAX_CLASH_SHARE * names ? Infinity : clashes;
  }
}
