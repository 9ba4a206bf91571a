import type { LensOptions } from '../lenses/registry';
import { HighlightSources } from './highlight-source';
import { IndexStore, type Snapshot } from './index-store';
import { interruption } from './interruption';
import type { JobRunner } from './job-runner';
import { Mirror } from './mirror';
import type { DocumentId, Service } from './protocol';
import { firstStartingFrom, slice, toArray } from './span-list';
import { SuffixTable } from './suffix-table';
import { nearViewport, neighbour, ordinalOf, rulerMarks } from './viewport';

/** Wires the protocol to the parts that answer it. */
export function createService(runner: JobRunner): Service {
  const mirrors = new Map<DocumentId, Mirror>();
  const store = new IndexStore(runner);
  const sources = new HighlightSources(store);
  const tables = new WeakMap<Snapshot, SuffixTable>();
  let tableCount = 0;

  function mirror(id: DocumentId): Mirror {
    const found = mirrors.get(id);
    if (!found) throw interruption('Cancelled');
    return found;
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
    },
    close(id) {
      store.forget(mirror(id));
      mirrors.delete(id);
    },

    prepare: async (id, lens) => (await store.current(mirror(id), lens)).milliseconds,
    cancel: () => store.interrupt('Cancelled'),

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
      const from = around === 0 || reached < limit ? 0 : Math.min(reached, spans.count - limit);
      return { ...summary, count: spans.count, spans: toArray(slice(spans, from, from + limit)) };
    },
    neighbour: (id, source, selection, direction) =>
      neighbour(sources.resolve(mirror(id), source).spans, selection, direction),

    tableSummary(id, lens) {
      const summary = table(id, lens)?.summary;
      return summary && { summary, updating: store.latest(mirror(id), lens)?.revision !== mirror(id).revision };
    },
    tableRows: (id, lens, from, count) => table(id, lens)?.rows(from, count) ?? [],
    tableSearch: (id, lens, pattern) => table(id, lens)?.search(pattern),
    tableRowAt: (id, lens, offset) => table(id, lens)?.rowAt(offset),
  };
}
