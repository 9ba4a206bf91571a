import { canonical } from '../../domains/registry';
import type { LensOptions } from '../../engine/encoding/options';
import { arraysOf, type SuffixIndex } from '../../engine/suffix-index';
import type { Mirror } from '../../text/mirror';
import { KEPT_EDITS, type Revision, shorten } from '../../text/revision';
import { type Interruption, interruption } from '../../threads/channel';
import type { JobRunner } from './job-runner';
import { received } from './jobs';

/** How many indexes of the document in use are kept even over the budget: one for highlights, and one for its list. */
const SPARED_INDEXES = 2;
/** The estimated memory of one string in an alphabet, apart from its characters. */
const STRING_OVERHEAD_BYTES = 32;

/** An index, and the state of the document that it describes. */
export interface Snapshot {
  index: SuffixIndex;
  revision: Revision;
  milliseconds: number;
}

interface Entry {
  document: Mirror;
  key: string;
  snapshot?: Snapshot;
  bytes: number;
  build?: { result: Promise<Snapshot>; controller: AbortController };
}

/** Keeps the last index of each document and lens, and forgets the least recently used beyond a budget. */
export class IndexStore {
  /** From the least to the most recently used. */
  private readonly entries = new Set<Entry>();
  private budget = Infinity;
  buildCount = 0;

  constructor(private readonly runner: JobRunner) {}

  get bytes(): number {
    return [...this.entries].reduce((sum, entry) => sum + entry.bytes, 0);
  }

  setBudget(bytes: number): void {
    this.budget = bytes;
    this.evict([...this.entries].at(-1)?.document);
  }

  /** The last index that was built, which may be behind the document. */
  latest(document: Mirror, lens: LensOptions): Snapshot | undefined {
    return this.use(document, lens).snapshot;
  }

  /** The index of the document as it is now. Rejects if the document changes first. */
  async current(document: Mirror, lens: LensOptions): Promise<Snapshot> {
    const entry = this.use(document, lens);
    if (entry.snapshot?.revision === document.revision) return entry.snapshot;
    if (!entry.build || entry.build.controller.signal.aborted) {
      const controller = new AbortController();
      entry.build = { controller, result: this.build(entry, lens, controller) };
    }
    return entry.build.result;
  }

  /** Whether the index of the document's current text is built, or being built. */
  hasCurrent(document: Mirror, lens: LensOptions): boolean {
    const { snapshot, build } = this.use(document, lens);
    return snapshot?.revision === document.revision || build?.controller.signal.aborted === false;
  }

  /** Stores an index of the document's current text that was built elsewhere. */
  adopt(document: Mirror, lens: LensOptions, index: SuffixIndex, milliseconds: number): void {
    this.keep(this.use(document, lens), { index, revision: document.revision, milliseconds });
  }

  /** Stops the builds of one document, or of all. */
  interrupt(reason: Interruption, document?: Mirror): void {
    for (const entry of this.entries) {
      if (!document || entry.document === document) entry.build?.controller.abort(interruption(reason));
    }
  }

  /**
   * Call it after each edit. It drops an index that is out of date by many scattered edits. Nothing on screen uses such
   * an index, or it would have been rebuilt.
   */
  afterEdit(document: Mirror): void {
    this.interrupt('Superseded', document);
    for (const entry of this.entries) {
      if (entry.document !== document || !entry.snapshot) continue;
      const { revision } = entry.snapshot;
      if (shorten(revision) > KEPT_EDITS && document.revision.number - revision.number > KEPT_EDITS) drop(entry);
    }
  }

  forget(document: Mirror): void {
    this.interrupt('Cancelled', document);
    for (const entry of this.entries) if (entry.document === document) this.entries.delete(entry);
  }

  private use(document: Mirror, lens: LensOptions): Entry {
    const key = JSON.stringify(canonical(lens));
    const entry = [...this.entries].find((it) => it.document === document && it.key === key) ?? {
      document,
      key,
      bytes: 0,
    };
    this.entries.delete(entry);
    this.entries.add(entry);
    return entry;
  }

  private async build(entry: Entry, lens: LensOptions, controller: AbortController): Promise<Snapshot> {
    const { text, revision } = entry.document;
    const started = performance.now();
    try {
      const index = await this.runner.run(text.length, controller.signal, (jobs) => jobs.buildJob(text, lens));
      return this.keep(entry, { index: received(index), revision, milliseconds: performance.now() - started });
    } finally {
      if (entry.build?.controller === controller) entry.build = undefined;
    }
  }

  private keep(entry: Entry, snapshot: Snapshot): Snapshot {
    entry.snapshot = snapshot;
    entry.bytes = bytesOf(snapshot.index);
    this.buildCount++;
    this.evict(entry.document);
    return snapshot;
  }

  /** Drops the least recently used indexes until the rest fit the budget, but spares the latest of `inUse`. */
  private evict(inUse: Mirror | undefined): void {
    const spared = [...this.entries]
      .filter((entry) => entry.document === inUse && entry.snapshot)
      .slice(-SPARED_INDEXES);
    let excess = this.bytes - this.budget;
    for (const entry of this.entries) {
      if (excess <= 0) return;
      if (spared.includes(entry)) continue;
      excess -= entry.bytes;
      drop(entry);
    }
  }
}

function drop(entry: Entry): void {
  entry.snapshot = undefined;
  entry.bytes = 0;
}

function bytesOf(index: SuffixIndex): number {
  const alphabet = index.alphabet.reduce((sum, symbol) => sum + STRING_OVERHEAD_BYTES + symbol.length, 0);
  return arraysOf(index).reduce((sum, array) => sum + array.byteLength, alphabet);
}
