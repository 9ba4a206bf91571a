import { migratedSignatures } from '../compat/ignored-repeats';
import { domainOf, lensOf } from '../domains/registry';
import type { LensOptions } from '../engine/encoding/options';
import { longestRepeatAt } from '../engine/repeats/repeat-at';
import { analysisJobs } from '../reports/analysis-pool';
import { ownCopies, repeatedDocuments } from '../reports/by-document';
import {
  copiesAround,
  copiesOf,
  describeReport,
  findingsOf,
  innerFindingsOf,
  repeatsOf,
  summaryOf,
  textOf,
} from '../reports/describe-report';
import { FORMATS } from '../reports/formats/registry';
import type { LiveReport } from '../reports/live-report';
import { asInEditor } from '../text/lines';
import { Mirror } from '../text/mirror';
import { connect, interruption, moving, type Port, type Remote, type Threads } from '../threads/channel';
import { IndexStore, type Snapshot } from './builds/index-store';
import { JobRunner } from './builds/job-runner';
import { jobs } from './builds/jobs';
import { differencesIn } from './highlights/differences';
import { HighlightSources } from './highlights/highlight-source';
import { firstStartingFrom, slice, spanAt, toArray } from './highlights/span-list';
import { nearViewport, neighbour, ordinalOf, partsNearViewport, rulerMarks } from './highlights/viewport';
import { DiskReader, type OpenFile } from './lists/disk-reader';
import { FileSearch } from './lists/file-search';
import { filteredLines } from './lists/filtered-lines';
import { ReportStore } from './lists/report-store';
import { type SearchEvents, searchJobs, SearchThread } from './lists/search-thread';
import { documentMap, dotPlot } from './panels/repeat-map';
import { SuffixTable } from './panels/suffix-table';
import { type DocumentId, FILES_REPORT, type ReportId, type Service } from './protocol';

/** Wires the protocol to the parts that answer it. */
export function createService(runner: JobRunner, searchThread: SearchThread, openFile?: OpenFile): Service {
  const mirrors = new Map<DocumentId, Mirror>();
  const store = new IndexStore(runner);
  const reports = new ReportStore(store, runner);
  const search = new FileSearch(runner, searchThread);
  const disk = new DiskReader(search, openFile);

  const sources = new HighlightSources(store, report);
  const tables = new WeakMap<Snapshot, SuffixTable>();
  let tableCount = 0;

  function mirror(id: DocumentId): Mirror {
    const found = mirrors.get(id);
    if (!found) throw interruption('Cancelled');
    return found;
  }

  function mirrorOf(content: DocumentId | string): Mirror {
    return typeof content === 'string' ? new Mirror(asInEditor(content)) : mirror(content);
  }

  function report(id: ReportId): LiveReport | undefined {
    const document = mirrors.get(id);
    return (id === FILES_REPORT ? search.report : document && reports.latest(document))?.catchUp();
  }

  /** Wraps a function of a report so that it takes the report's id. It returns `otherwise` while there is no report. */
  function onReport<Args extends unknown[], T>(
    question: (live: LiveReport, ...args: Args) => T,
    otherwise: T,
  ): (id: ReportId, ...args: Args) => T {
    return (id, ...args) => {
      const live = report(id);
      return live ? question(live, ...args) : otherwise;
    };
  }

  function table(id: DocumentId, lens: LensOptions): SuffixTable | undefined {
    const snapshot = store.latest(mirror(id), lens);
    if (snapshot && !tables.has(snapshot)) tables.set(snapshot, new SuffixTable(snapshot, ++tableCount));
    return snapshot && tables.get(snapshot);
  }

  return {
    setMemoryBudget: (bytes) => store.setBudget(bytes),
    statistics: () => ({
      documents: mirrors.size,
      builds: store.buildCount,
      indexBytes: store.bytes,
      building: runner.running,
    }),

    open: (id, text) => void mirrors.set(id, new Mirror(text)),
    edit(id, changes) {
      mirror(id).apply(changes);
      for (const keeper of [store, reports, search]) keeper.afterEdit(mirror(id));
    },
    close(id) {
      store.forget(mirror(id));
      reports.forget(mirror(id));
      mirrors.delete(id);
    },
    isMisdecoded: (id) => mirror(id).misdecoded,

    prepare: async (id, lens) => (await store.current(mirror(id), lens)).milliseconds,
    cancel() {
      store.interrupt('Cancelled');
      reports.interrupt('Cancelled');
      search.interrupt('Cancelled');
      disk.interrupt('Cancelled');
    },

    highlight(id, source, viewports, selection, withRuler = true) {
      const text = mirror(id);
      const { spans, ...summary } = sources.resolve(mirror(id), source);
      const split = domainOf(source.lens).analyser.splitter?.(text.text);
      const drawn = viewports.map((it) => (split ? partsNearViewport(spans, it, split) : nearViewport(spans, it)));
      const live = source.kind === 'repeat' && !split ? report(source.report) : undefined;
      return {
        ...summary,
        unit: lensOf(source.lens).unit,
        differences:
          source.kind === 'repeat' && live ? differencesIn(live, source.fingerprint, mirror(id), drawn.flat()) : [],
        count: spans.count,
        selected: selection && ordinalOf(spans, selection, text),
        drawn,
        ruler: withRuler ? rulerMarks(spans, text.length) : undefined,
      };
    },
    spans(id, source, limit, around = 0) {
      const { spans, ...summary } = sources.resolve(mirror(id), source);
      const reached = firstStartingFrom(spans, around);
      const from = reached < limit ? 0 : Math.min(reached, spans.count - limit);
      return {
        ...summary,
        unit: lensOf(source.lens).unit,
        count: spans.count,
        spans: toArray(slice(spans, from, from + limit)),
      };
    },
    spanAt: (id, source, offset) => spanAt(sources.resolve(mirror(id), source).spans, offset),
    neighbour: (id, source, selection, direction) =>
      neighbour(sources.resolve(mirror(id), source).spans, selection, direction),

    repeatAt(id, lens, offset) {
      const snapshot = store.latest(mirror(id), lens);
      if (snapshot?.revision !== mirror(id).revision) throw interruption('Superseded');
      const found = longestRepeatAt(snapshot.index, offset);
      return found && { ...found, unit: snapshot.index.lens.unit };
    },

    prepareReport: (id, request) => reports.prepare(mirror(id), request),
    beginSearch: () => search.begin(),
    beginRevision: (ticket) => search.beginRevision(ticket),
    addToSearch: (ticket, files) =>
      files.forEach(({ content, ...file }) =>
        search.add(ticket, file, content === undefined ? content : mirrorOf(content)),
      ),
    runSearch: (ticket, task) => search.run(ticket, task),
    repeatSearch: (ticket) => search.repeat(ticket),
    updateFile: (uri, content) => search.update(uri, mirrorOf(content)),
    forgetSearch: () => search.forget(),
    searchProgress: () => searchThread.share,
    twins: (id, request, spans) => search.twins(request, mirror(id), spans),

    copiesOfSnippet: async (request, text, limit) =>
      ownCopies(await search.withSnippet(request, text), { order: 'saving', ignored: [], uri: request.uri }, limit),

    sampleOnDisk: (file) => disk.sample(file),
    addFromDisk: (ticket, files, task) => disk.add(ticket, files, task),
    diskProgress: () => disk.progress,
    async excerpt(passage, file) {
      const document = report(FILES_REPORT)?.documents.find(({ uri }) => uri === passage.uri);
      return document && disk.excerpt(document, passage, file);
    },
    async filteredLines(id, filter, files) {
      const live = report(id);
      return live && filteredLines(live, filter, ({ uri, name }) => disk.piecesOf(files[uri], name));
    },

    reportDocuments: onReport(repeatedDocuments, []),
    reportOwnCopies: onReport(ownCopies, []),
    reportSummary: onReport(summaryOf, undefined),
    reportFindings: onReport(findingsOf, []),
    reportInnerFindings: onReport(innerFindingsOf, []),
    reportCopies: onReport(copiesOf, []),
    reportCopiesAround: onReport(copiesAround, undefined),
    reportRepeats: onReport(repeatsOf, []),
    legacyRepeats: async (id, request, query, limit) =>
      repeatsOf(await reports.legacy(mirror(id), request), query, limit),
    async legacySearch(query, limit) {
      const { live, longest } = await search.legacy();
      return { repeats: repeatsOf(live.catchUp(), query, limit), longest };
    },
    async migrateIgnored(fingerprints, document) {
      const legacy = document
        ? await reports.legacy(mirror(document.id), document.request)
        : (await search.legacy()).live;
      const current = report(document?.id ?? FILES_REPORT);
      if (!current) throw interruption('Superseded');
      return migratedSignatures(current, legacy.catchUp().report, fingerprints);
    },
    reportText: onReport(textOf, undefined),
    reportExport: onReport((live, query, format, roots = [], skipped = undefined) => {
      const report = { ...describeReport(live, query), skipped };
      const bytes = new TextEncoder().encode(FORMATS[format].write(report, roots));
      return moving({ bytes, omissions: FORMATS[format].omissions?.(report) }, [bytes]);
    }, undefined),

    documentMap(id, query, request, highlight) {
      const live = report(id);
      return live && documentMap(live, query, request, highlight && sources.resolve(mirror(id), highlight).spans);
    },
    dotPlot: onReport(dotPlot, undefined),

    tableSummary(id, lens) {
      const summary = table(id, lens)?.summary;
      return summary && { summary, updating: store.latest(mirror(id), lens)?.revision !== mirror(id).revision };
    },
    tableRows: (id, lens, from, count) => table(id, lens)?.rows(from, count) ?? [],
    tableSearch: (id, lens, pattern) => table(id, lens)?.search(pattern),
    tableRowAt: (id, lens, offset) => table(id, lens)?.rowAt(offset),
  };
}

/** One script serves every kind of thread: the service starts it again to build, to search and to analyse files. */
export function serve(port: Port, threads: Threads, openFile?: OpenFile): void {
  const parent: Remote<SearchEvents> = connect(port, {
    ...createService(new JobRunner(() => threads.start()), new SearchThread(threads), openFile),
    ...jobs,
    ...analysisJobs,
    ...searchJobs(threads, (share) => void parent.progressed.asEvent(share)),
  });
}
