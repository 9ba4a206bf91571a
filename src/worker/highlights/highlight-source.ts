import { IntList } from '../../arrays/int-list';
import { encodeTexts } from '../../domains/reading';
import { profileOfLens } from '../../domains/registry';
import { findOccurrences, isRangeSearch } from '../../engine/alignment/search';
import type { Family } from '../../engine/copies';
import type { Encoding } from '../../engine/encoding/lens';
import { positionAt } from '../../engine/encoding/offset-map';
import type { LensOptions } from '../../engine/encoding/options';
import { occurrences } from '../../engine/occurrences';
import { longestRepeat } from '../../engine/repeats/longest-repeat';
import type { Span } from '../../engine/results';
import type { AcrossFiles, LiveReport } from '../../reports/live-report';
import type { Mirror } from '../../text/mirror';
import { envelope } from '../../text/revision';
import type { IndexStore, Snapshot } from '../builds/index-store';
import { FILES_REPORT, type HighlightSource, type ReportId } from '../protocol';
import { corrected, scanned } from './live-occurrences';
import { Recent } from './recent';
import { remerged } from './reread';
import { followed, listOf, NO_SPANS, type SpanList, spansOf } from './span-list';

/**
 * The longest pattern whose answer is cached, in characters. A selection can be the whole document, too large a key.
 */
const LONGEST_KEPT_PATTERN = 10_000;

export interface Resolved {
  spans: SpanList;
  /** For a repeat, its length in symbols. */
  length?: number;
  across?: AcrossFiles;
  /** Whether a rebuild may change the answer. Occurrences of a pattern are always exact. */
  updating: boolean;
}

/** Finds the spans of a highlight in the document as it is now, without waiting for a build. */
export class HighlightSources {
  /** Caches of answers: scrolling repeats a query on the same revision, and typing repeats it on the same snapshot. */
  private readonly byRevision = new Recent<Resolved>();
  private readonly byPattern = new Recent<Family>();
  private readonly byLens = new Recent<Encoding>();
  private readonly byOverlap = new Recent<Family | undefined>();

  constructor(
    private readonly store: IndexStore,
    private readonly reportWith: (id: ReportId) => LiveReport | undefined,
  ) {}

  resolve(document: Mirror, source: HighlightSource): Resolved {
    if (source.kind === 'repeat') {
      const report = this.reportWith(source.report);
      // A document's report is rebuilt automatically, but a search's report is not.
      if (!report) return { spans: NO_SPANS, updating: source.report !== FILES_REPORT };
      const { spans = [], length, across } = report.spansIn(document, source.fingerprint) ?? {};
      return { spans: listOf(spans), length, across, updating: false };
    }
    const snapshot = this.store.latest(document, source.lens);
    return this.byRevision.get(snapshot ?? document, JSON.stringify(source), document.cacheKey, () => {
      if (source.kind === 'longest') return this.longest(document, snapshot, source.overlap);
      const present = (): Encoding => this.presentEncoding(document, snapshot, source.lens);
      const tolerance = (source.kind === 'pattern' && source.tolerance) || {};
      if (source.kind === 'pattern' && !(snapshot && isRangeSearch(snapshot.index, source.pattern, tolerance))) {
        const text = present();
        return { spans: spansOf(text, findOccurrences(text, source.pattern, tolerance)), updating: false };
      }
      if (source.kind === 'selection' && profileOfLens(source.lens).selectsByLine)
        return { spans: recordsLike(present(), source.span), updating: false };
      const pattern = source.kind === 'pattern' ? source.pattern : document.slice(source.span.start, source.span.end);
      // Under a lens that merges tokens, an edit can change the symbols anywhere.
      if (snapshot && (snapshot.revision === document.revision || !snapshot.index.lens.merged))
        return { spans: this.occurrences(document, snapshot, pattern, present), updating: false };
      return { spans: scanned(present(), pattern), updating: false };
    });
  }

  /** Of the whole document as it is now. All the highlights of a revision share it. */
  private presentEncoding(document: Mirror, snapshot: Snapshot | undefined, lens: LensOptions): Encoding {
    const edit = snapshot && envelope(snapshot.revision);
    if (snapshot && !edit) return snapshot.index;
    return this.byLens.get(document, JSON.stringify(lens), document.cacheKey, () =>
      edit && snapshot.index.lens.merged
        ? remerged(snapshot.index, document, edit)
        : encodeTexts([document.text], lens),
    );
  }

  private occurrences(document: Mirror, snapshot: Snapshot, pattern: string, present: () => Encoding): SpanList {
    const { index, revision } = snapshot;
    const find = (): Family => occurrences(index, pattern);
    // The key is a copy, because a selection is a slice of the text, and V8 keeps the whole text alive for a slice.
    const repeat =
      pattern.length > LONGEST_KEPT_PATTERN
        ? find()
        : this.byPattern.get(snapshot, structuredClone(pattern), revision, find);
    return corrected(spansOf(index, repeat), snapshot, document, pattern) ?? scanned(present(), pattern);
  }

  private longest(document: Mirror, snapshot: Snapshot | undefined, overlap: boolean): Resolved {
    if (!snapshot) return { spans: NO_SPANS, updating: true };
    const { index, revision } = snapshot;
    const repeat = this.byOverlap.get(snapshot, String(overlap), revision, () => longestRepeat(index, overlap));
    const spans = repeat ? followed(spansOf(index, repeat), revision) : NO_SPANS;
    return {
      spans: spans.count > 1 ? spans : NO_SPANS,
      length: repeat?.length,
      updating: revision !== document.revision,
    };
  }
}

/**
 * Every record with the same log pattern as the one where a selection starts. The selected text alone would not
 * identify the pattern, since it may be one line of a stack trace.
 */
function recordsLike(encoding: Encoding, { start }: Span): SpanList {
  const { symbols, offsets, forwardLength } = encoding;
  const symbol = symbols[positionAt(offsets, forwardLength, start)];
  const copies = new IntList();
  for (let position = symbols.indexOf(symbol); position >= 0; position = symbols.indexOf(symbol, position + 1))
    copies.push(2 * position);
  return spansOf(encoding, { length: 1, copies: copies.toArray() });
}
