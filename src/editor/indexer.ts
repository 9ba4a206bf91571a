import * as vscode from 'vscode';
import type { LensOptions } from '../engine/encoding/options';
import { isInterruption } from '../threads/channel';
import type { NoIndex } from '../webview/protocol';
import { MEGABYTE } from '../workspace/settings';
import { isUserDocument } from './documents/current-editor';
import { lengthOf } from './documents/offsets';
import { nameOf } from './documents/uris';
import type { Engine, Question } from './engine';
import { reportFailure } from './messages';
import { Owner } from './owner';
import { withProgress } from './progress';
import { onDidChangeSettings, setting } from './settings';

/** The pause between an edit and a rebuild: a minimum plus a multiple of the last build's time, up to a maximum. */
const MIN_PAUSE_MS = 200;
const PAUSE_PER_BUILD_TIME = 2;
const MAX_PAUSE_MS = 5000;
/** A command that an edit interrupted retries after this share of the last build's time: sooner, as the user waits. */
const RETRY_PER_BUILD_TIME = 0.5;

/** Something on screen that depends on a build. `prepare` brings it up to date, and returns the milliseconds it took. */
export interface Need {
  document: vscode.TextDocument;
  /** Needs that the same build satisfies have equal keys. */
  key: string;
  prepare: Question<number>;
}

export function indexNeed(document: vscode.TextDocument, lens: LensOptions): Need {
  return { document, key: JSON.stringify(lens), prepare: (service, id) => service.prepare(id, lens) };
}

/**
 * `waiting`: the document is too large or is not a user document, and no command has been run on it. `stopped`: the
 * user cancelled the build, or it failed.
 */
export type IndexState = 'ready' | 'building' | 'waiting' | 'stopped';

interface Progress {
  /** Whether a command has been run on the document. */
  asked: boolean;
  stopped: boolean;
  builds: number;
  milliseconds: number;
  /** The keys of the needs that the worker has been sent. */
  sent: Set<string>;
  /** The debounce timer after an edit. No automatic build starts while it is set. */
  pause?: ReturnType<typeof setTimeout>;
}

/** Decides when to build: for what is on screen, once typing pauses; for a command, at once. */
export class Indexer extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<vscode.TextDocument>());
  /** A build of the document has started or ended. */
  readonly onDidChange = this.changed.event;
  private readonly needs = new Set<() => Need[]>();
  private readonly progress = new WeakMap<vscode.TextDocument, Progress>();

  constructor(private readonly engine: Engine) {
    super();
    this.own(
      vscode.workspace.onDidChangeTextDocument(
        (event) => event.contentChanges.length > 0 && this.postpone(event.document),
      ),
      // After any of these, the worker may have dropped an index that it had.
      vscode.window.onDidChangeActiveTextEditor(() => this.update(true)),
      vscode.window.onDidChangeVisibleTextEditors(() => this.update(true)),
      vscode.workspace.onDidOpenTextDocument(() => this.update(true)),
      onDidChangeSettings(() => this.update(true)),
      new vscode.Disposable(() => this.needs.clear()),
    );
  }

  /** Keeps whatever `list` returns up to date. Call `update` when it would return something new. */
  keep(list: () => Need[]): vscode.Disposable {
    this.needs.add(list);
    this.update();
    return new vscode.Disposable(() => this.needs.delete(list));
  }

  /** Sends the worker the needs that it has not been sent yet, or with `afresh`, all of them. */
  update(afresh = false): void {
    const needs = [...this.needs].flatMap((list) => list());
    for (const document of new Set(needs.map((need) => need.document))) {
      const progress = this.progressOf(document);
      if (progress.pause || progress.stopped || !this.mayRead(document)) continue;
      const earlier = afresh ? new Set() : progress.sent;
      const own = new Map(needs.flatMap((need) => (need.document === document ? [[this.keyOf(need), need]] : [])));
      progress.sent = new Set(own.keys());
      for (const [key, need] of own) if (!earlier.has(key)) this.prepare(need).catch(reportFailure);
    }
  }

  stateOf(document: vscode.TextDocument): IndexState {
    const { builds, stopped } = this.progressOf(document);
    return builds > 0 ? 'building' : stopped ? 'stopped' : this.mayRead(document) ? 'ready' : 'waiting';
  }

  /** What a view says while the document has no index. */
  whyNoIndex(document: vscode.TextDocument): NoIndex {
    const name = nameOf(document.uri);
    switch (this.stateOf(document)) {
      case 'waiting':
        return { message: `${name} is above the size that is indexed automatically.`, canStart: true };
      case 'stopped':
        return { message: `Indexing of ${name} was stopped.`, canStart: true };
      default:
        return { message: `Indexing ${name}…`, canStart: false };
    }
  }

  mayRead(document: vscode.TextDocument): boolean {
    if (this.progressOf(document).asked) return true;
    return isUserDocument(document) && lengthOf(document) <= setting('index.autoIndexLimitMB') * MEGABYTE;
  }

  /** Notes that the user has asked about the document, so that it is indexed whatever its size or kind. */
  allow(document: vscode.TextDocument): void {
    Object.assign(this.progressOf(document), { asked: true, stopped: false });
    this.update();
  }

  /**
   * Answers a command's question, after meeting `need` if given. It retries after an edit, so the answer is current.
   */
  async answer<T>(document: vscode.TextDocument, question: Question<T>, need?: Need): Promise<T> {
    this.allow(document);
    const attempt = async (): Promise<T> => {
      for (;;) {
        try {
          if (need) await this.prepare(need);
          return await this.engine.ask(document, question);
        } catch (error) {
          if (!isInterruption(error, 'Superseded')) throw error;
          if (need)
            await new Promise((resume) =>
              setTimeout(resume, this.progressOf(document).milliseconds * RETRY_PER_BUILD_TIME),
            );
        }
      }
    };
    return withProgress(`Indexing ${nameOf(document.uri)}`, attempt(), () => this.cancel());
  }

  cancel(): void {
    this.engine.service.cancel().catch(reportFailure);
  }

  private keyOf({ document, key }: Need): string {
    return [this.engine.stops, document.version, document.languageId, key].join();
  }

  private async prepare(need: Need): Promise<void> {
    const { document, prepare } = need;
    const progress = this.progressOf(document);
    if (progress.builds++ === 0) this.changed.fire(document);
    try {
      progress.milliseconds = await this.engine.ask(document, prepare);
    } catch (error) {
      progress.sent.delete(this.keyOf(need));
      progress.stopped ||= !isInterruption(error, 'Superseded') && !document.isClosed;
      throw error;
    } finally {
      progress.builds--;
      this.changed.fire(document);
    }
  }

  /** The longer a build takes, the longer the pause that it waits for, so that few builds are thrown away. */
  private postpone(document: vscode.TextDocument): void {
    const progress = this.progress.get(document);
    if (!progress) return;
    clearTimeout(progress.pause);
    progress.stopped = false;
    const resume = (): void => {
      progress.pause = undefined;
      this.update();
    };
    const delay = Math.min(MIN_PAUSE_MS + PAUSE_PER_BUILD_TIME * progress.milliseconds, MAX_PAUSE_MS);
    progress.pause = setTimeout(resume, delay);
  }

  private progressOf(document: vscode.TextDocument): Progress {
    if (!this.progress.has(document))
      this.progress.set(document, { asked: false, stopped: false, builds: 0, milliseconds: 0, sent: new Set() });
    return this.progress.get(document)!;
  }
}
