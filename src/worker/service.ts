import { repeatOf } from '../core/copies';
import { longestRepeatAt } from '../core/repeat-at';
import { positionAt } from '../lenses/offset-map';
import type { LensOptions } from '../lenses/registry';
import { FORMATS } from '../reports/formats/registry';
import { moving } from './channel';
import { FileSearch } from './file-search';
import { HighlightSources } from './highlight-source';
import { IndexStore, type Snapshot } from './index-store';
import { interruption } from './interruption';
import type { JobRunner } from './job-runner';
import type { LiveReport } from './live-report';
import { Mirror } from './mirror';
import { type DocumentId, FILES_REPORT, type ReportId, type Service } from './protocol';
import { documentMap, dotPlot } from './repeat-map';
import { ReportStore } from './report-store';
import { firstStartingFrom, slice, spanAt, toArray } from './span-list';
import { SuffixTable } from './suffix-table';
import { nearViewport, neighbour, ordinalOf, rulerMarks } from './viewport';

/** Wires the protocol to the parts that answer it. */
export function createService(runner: JobRunner): Service {
  const mirrors = new Map<DocumentId, Mirror>();
  const store = new IndexStore(runner);
  const reports = new ReportStore(store, runner);
  const search = new FileSearch(runner);
  const sources = new HighlightSources(store, report);
  const tables = new WeakMap<Snapshot, SuffixTable>();
  let tableCount = 0;

  function mirror(id: DocumentId): Mirror {
    const found = mirrors.get(id);
    if (!found) throw interruption('Cancelled');
    return found;
  }

  function contentOf(content: DocumentId | string): Mirror | string {
    return typeof content === 'string' ? content : mirror(content);
  }

  function report(id: ReportId): LiveReport | undefined {
    if (id === FILES_REPORT) return search.report;
    const document = mirrors.get(id);
    return document && reports.latest(document);
  }

  function table(id: DocumentId, lens: LensOptions): SuffixTable | undefined {
    const snapshot = store.latest(mirror(id), lens);
    if (snapshot && !tables.has(snapshot)) tables.set(snapshot, new SuffixTable(snapshot, ++tableCount));
    return snapshot && tables.get(snapshot);
  }

  return {
    setMemoryBudget: (bytes) => store.setBudget(bytes),
    statistics: () => ({ documents: mirrors.size, builds: store.buildCount, indexBytes: store.bytes }),

    open: (id, text) => void mirrors.set(id, new Mirror(text)),
    edit(id, changes) {
      mirror(id).apply(changes);
      store.interrupt('Superseded', mirror(id));
      reports.interrupt('Superseded', mirror(id));
    },
    close(id) {
      store.forget(mirror(id));
      reports.forget(mirror(id));
      mirrors.delete(id);
    },

    prepare: async (id, lens) => (await store.current(mirror(id), lens)).milliseconds,
    cancel() {
      store.interrupt('Cancelled');
      reports.interrupt('Cancelled');
      search.interrupt('Cancelled');
    },

    highlight(id, source, viewports, selection) {
      const { text } = mirror(id);
      const { spans, ...summary } = sources.resolve(mirror(id), source);
      return {
        ...summary,
        count: spans.count,
        selected: selection && ordinalOf(spans, selection, text),
        drawn: viewports.map((viewport) => nearViewport(spans, viewport)),
        ruler: rulerMarks(spans, text.length),
      };
    },
    spans(id, source, limit, around = 0) {
      const { spans, ...summary } = sources.resolve(mirror(id), source);
      const reached = firstStartingFrom(spans, around);
      const from = reached < limit ? 0 : Math.min(reached, spans.count - limit);
      return { ...summary, count: spans.count, spans: toArray(slice(spans, from, from + limit)) };
    },
    spanAt: (id, source, offset) => spanAt(sources.resolve(mirror(id), source).spans, offset),
    neighbour: (id, source, selection, direction) =>
      neighbour(sources.resolve(mirror(id), source).spans, selection, direction),

    repeatAt(id, lens, offset) {
      const snapshot = store.latest(mirror(id), lens);
      if (snapshot?.revision !== mirror(id).revision) throw interruption('Superseded');
      const { index } = snapshot;
      const position = Math.min(positionAt(index.offsets, index.forwardLength, offset), index.forwardLength - 1);
      const group = longestRepeatAt(index, position);
      if (!group) return undefined;
      const repeat = repeatOf(index, group);
      return { repeat, here: repeat.spans.find(({ end }) => end > offset) ?? repeat.spans[repeat.count - 1] };
    },

    prepareReport: (id, request) => reports.prepare(mirror(id), request),
    beginSearch: () => search.begin(),
    addToSearch: (ticket, files) => files.forEach((file) => search.add(ticket, file, contentOf(file.content))),
    runSearch: (ticket, kind) => search.run(ticket, kind),
    updateFile: (uri, content) => search.update(uri, contentOf(content)),
    forgetSearch: () => (search.report = undefined),

    reportDocuments(id, limit) {
      const all = report(id)?.documents() ?? [];
      const share = ({ repeated, symbols }: (typeof all)[number]): number => repeated / symbols;
      const documents =
        all.length === 2
          ? all
          : all.filter(({ repeated }) => repeated > 0).sort((a, b) => share(b) - share(a) || b.repeated - a.repeated);
      return { count: documents.length, documents: documents.slice(0, limit) };
    },
    reportSummary: (id, query) => report(id)?.summary(query),
    reportEntries: (id, section, query, limit) => report(id)?.entries(section, query, limit) ?? [],
    reportCopies: (id, fingerprint, limit) => report(id)?.copies(fingerprint, limit) ?? [],
    reportCopyCount: (id, fingerprint) => report(id)?.copyCount(fingerprint) ?? 0,
    reportRepeats: (id, query, limit) => report(id)?.repeats(query, limit) ?? [],
    reportText(id, fingerprint, ordinal) {
      const copy = report(id)
        ?.copies(fingerprint, ordinal + 1)
        .at(ordinal);
      return copy && { copy, text: report(id)!.textOf(copy) };
    },
    reportExport(id, query, format) {
      const listing = report(id)?.listing(query);
      const bytes = listing && new TextEncoder().encode(FORMATS[format].write(listing));
      return bytes && moving(bytes, [bytes]);
    },

    documentMap(id, query, request, highlight) {
      const live = report(id);
      return live && documentMap(live, query, request, highlight && sources.resolve(mirror(id), highlight).spans);
    },
    dotPlot(id, query, request) {
      const live = report(id);
      return live?.sources.length === 2 ? dotPlot(live, query, request) : undefined;
    },

    tableSummary(id, lens) {
      const summary = table(id, lens)?.summary;
      return summary && { summary, updating: store.latest(mirror(id), lens)?.revision !== mirror(id).revision };
    },
    tableRows: (id, lens, from, count) => table(id, lens)?.rows(from, count) ?? [],
    tableSearch: (id, lens, pattern) => table(id, lens)?.search(pattern),
    tableRowAt: (id, lens, offset) => table(id, lens)?.rowAt(offset),
  };
}
