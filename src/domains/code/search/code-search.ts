// A search of code that follows changes to its files. docs/architecture.md has its steps, and the laws that it keeps.

import { quantity } from '../../../display/quantity';
import type { Span } from '../../../engine/results';
import type { NamedAnalysis, PastedFunction, StandingList, StandingSearch } from '../../by-file';
import { type ListRequest, minTandemLength, type Reading } from '../../request';
import { type AnalysedFile, Flag } from '../analysis/analysed-file';
import { CodeCorpus, type CodeFinding } from '../list/corpus';
import { familiesOf } from '../list/families';
import { rowsOf } from '../list/list';
import { joinedNeighbours } from '../list/neighbours';
import { whyLeftOut } from '../list/reasons';
import { MARK_SIMILARITY, MAX_MARKED_FUNCTIONS, MIN_FUNCTION_LENGTH, MIN_LENGTHS } from '../tuning';
import type { CodeFile, Piece } from './code-file';
import { Finders } from './finders';
import { unitsOf } from './similar-units';
import { tandemsIn } from './tandems';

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
    this.finders.update(files);
  }

  list(onProgress: (share: number) => void = () => {}): StandingList<CodeFinding> {
    const finders = this.finders!;
    const { store, comparer, request } = finders;
    const copies = finders.copies(onProgress);
    const { families, certain } = familiesOf(copies, comparer);
    const isAmongSource = request.scope === 'search' && store.files.some(({ analysis }) => analysis.kind === 'program');
    const rows = rowsOf(
      [...families, ...joinedNeighbours(families, comparer, request.minLength)],
      certain,
      request,
      isAmongSource,
    );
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
