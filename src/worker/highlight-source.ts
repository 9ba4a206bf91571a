import type { Group } from '../core/copies';
import { longestRepeat } from '../core/longest-repeat';
import { occurrences } from '../core/occurrences';
import type { IndexStore, Snapshot } from './index-store';
import { corrected, scanned } from './live-occurrences';
import type { LiveReport } from './live-report';
import type { Mirror } from './mirror';
import type { HighlightSource, ReportId } from './protocol';
import { Recent } from './recent';
import { followed, NO_SPANS, type SpanList, spansOf } from './span-list';

/** In characters. A selection can be the whole document, which is too much to keep as the key of an answer. */
const LONGEST_KEPT_PATTERN = 10_000;

export interface Resolved {
  spans: SpanList;
  /** In symbols, for a repeat. */
  length?: number;
  /** Whether a rebuild may change the answer. Occurrences of a pattern are always exact. */
  updating: boolean;
}

/** Finds the spans of a highlight in the document as it is now, without waiting for a build. */
export class HighlightSources {
  /** Scrolling asks the same question again and again, and typing asks it of the same snapshot. */
  private readonly byRevision = new Recent<Resolved>();
  private readonly byPattern = new Recent<Group>();
  private readonly byOverlap = new Recent<Group | undefined>();

  constructor(
    private readonly store: IndexStore,
    private readonly reportWith: (id: ReportId) => LiveReport | undefined,
  ) {}

  resolve(document: Mirror, source: HighlightSource): Resolved {
    const key = JSON.stringify(source);
    if (source.kind === 'entry') {
      const report = this.reportWith(source.report);
      if (!report) return { spans: NO_SPANS, updating: true };
      const find = (): Resolved => ({
        spans: NO_SPANS,
        updating: false,
        ...report.spansIn(document, source.fingerprint),
      });
      return this.byRevision.get(report, key, document.cacheKey, find);
    }
    const snapshot = this.store.latest(document, source.lens);
    return this.byRevision.get(snapshot ?? document, key, document.cacheKey, () => {
      if (source.kind === 'longest') return this.longest(document, snapshot, source.overlap);
      const pattern =
        source.kind === 'pattern' ? source.pattern : document.text.slice(source.span.start, source.span.end);
      const spans = snapshot
        ? this.occurrences(document, snapshot, pattern)
        : scanned(document.text, source.lens, pattern);
      return { spans, updating: false };
    });
  }

  private occurrences(document: Mirror, snapshot: Snapshot, pattern: string): SpanList {
    const { index, revision } = snapshot;
    const find = (): Group => occurrences(index, pattern);
    // The key is a copy, because a selection is a slice of the text, and V8 keeps the whole text alive for a slice.
    const group =
      pattern.length > LONGEST_KEPT_PATTERN
        ? find()
        : this.byPattern.get(snapshot, structuredClone(pattern), revision, find);
    return corrected(spansOf(index, group), snapshot, document.text, pattern);
  }

  private longest(document: Mirror, snapshot: Snapshot | undefined, overlap: boolean): Resolved {
    if (!snapshot) return { spans: NO_SPANS, updating: true };
    const { index, revision } = snapshot;
    const group = this.byOverlap.get(snapshot, String(overlap), revision, () => longestRepeat(index, overlap));
    const spans = group ? followed(spansOf(index, group), revision) : NO_SPANS;
    return {
      spans: spans.count > 1 ? spans : NO_SPANS,
      length: group?.length,
      updating: revision !== document.revision,
    };
  }
}
