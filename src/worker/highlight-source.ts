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
  private readonly bySnapshot = new Recent<Group | undefined>();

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
      return this.byRevision.get(report, key, document.revision, find);
    }
    const snapshot = this.store.latest(document, source.lens);
    const owner = snapshot ?? document;
    return this.byRevision.get(owner, key, document.revision, () => {
      if (snapshot) return this.fromSnapshot(document, source, key, snapshot);
      if (source.kind !== 'pattern') return { spans: NO_SPANS, updating: true };
      return { spans: scanned(document.text, source.lens, source.pattern), updating: false };
    });
  }

  private fromSnapshot(
    document: Mirror,
    source: Exclude<HighlightSource, { kind: 'entry' }>,
    key: string,
    snapshot: Snapshot,
  ): Resolved {
    const { index, revision } = snapshot;
    const group = this.bySnapshot.get(snapshot, key, revision, () =>
      source.kind === 'pattern' ? occurrences(index, source.pattern) : longestRepeat(index, source.overlap),
    );
    const earlier = group ? spansOf(index, group) : NO_SPANS;
    if (source.kind === 'pattern') {
      return { spans: corrected(earlier, snapshot, document.text, source.pattern), updating: false };
    }
    const spans = followed(earlier, revision);
    return {
      spans: spans.count > 1 ? spans : NO_SPANS,
      length: group?.length,
      updating: revision !== document.revision,
    };
  }
}
