import * as vscode from 'vscode';
import { connect, type Remote, type Thread, interruption } from '../threads/channel';
import type { DocumentId, Service } from '../worker/protocol';
import { MEGABYTE } from '../workspace/settings';
import { reportFailure } from './messages';
import { Owner } from './owner';
import { onDidChangeSettings, setting } from './settings';

export type Question<T> = (service: Remote<Service>, document: DocumentId) => Promise<T>;

interface Connection {
  thread: Thread;
  service: Remote<Service>;
  /** The documents that the worker has a copy of. */
  shared: Map<vscode.TextDocument, { id: DocumentId; eol: vscode.EndOfLine; length: number }>;
}

/** The connection to the worker. It starts the worker when needed, and keeps its copies of the documents current. */
export class Engine extends Owner {
  /** How many times the worker has stopped, and so lost its state. */
  stops = 0;
  private connection: Connection | undefined;
  /** A document keeps its id when it is sent to the worker again, so that a highlight still finds its report. */
  private readonly ids = new WeakMap<vscode.TextDocument, DocumentId>();
  private lastId = 0;

  constructor(private readonly startThread: () => Thread) {
    super();
    this.own(
      vscode.workspace.onDidChangeTextDocument((event) => this.sendChanges(event)),
      // This also fires when the language changes, which invalidates the indexes too.
      vscode.workspace.onDidCloseTextDocument((document) => this.release(document)),
      onDidChangeSettings(() => this.sendBudget()),
      new vscode.Disposable(() => this.disconnect()),
    );
  }

  get service(): Remote<Service> {
    return this.connect().service;
  }

  /** Asks about a document. The answer is for its present text and language: if either changes meanwhile, this rejects. */
  async ask<T>(document: vscode.TextDocument, question: Question<T>): Promise<T> {
    const { version, languageId } = document;
    const answer = question(this.service, this.share(document));
    await Promise.allSettled([answer]);
    if (document.isClosed) throw interruption('Cancelled');
    if (document.version !== version || document.languageId !== languageId) throw interruption('Superseded');
    return answer;
  }

  /** Sends the document's text to the worker, once. After that only its edits are sent. */
  share(document: vscode.TextDocument): DocumentId {
    if (document.isClosed) throw interruption('Cancelled');
    const { service, shared } = this.connect();
    let copy = shared.get(document);
    if (!copy) {
      const text = document.getText();
      const id = this.ids.get(document) ?? ++this.lastId;
      this.ids.set(document, id);
      shared.set(document, (copy = { id, eol: document.eol, length: text.length }));
      service.open(copy.id, text).catch(reportFailure);
    }
    return copy.id;
  }

  private connect(): Connection {
    if (!this.connection) {
      const thread = this.startThread();
      this.connection = { thread, service: connect<Service>(thread), shared: new Map() };
      thread.onDeath((cause) => {
        if (this.connection?.thread !== thread) return;
        this.disconnect();
        reportFailure(new Error(`The background worker stopped: ${cause}. It will start again at the next request.`));
      });
      this.sendBudget();
    }
    return this.connection;
  }

  private disconnect(): void {
    this.connection?.service.$close(interruption('Cancelled'));
    this.connection?.thread.terminate();
    this.connection = undefined;
    this.stops++;
  }

  private sendBudget(): void {
    this.connection?.service.setMemoryBudget(setting('index.memoryBudgetMB') * MEGABYTE).catch(reportFailure);
  }

  private sendChanges({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const copy = this.connection?.shared.get(document);
    if (!copy || (contentChanges.length === 0 && document.eol === copy.eol)) return;
    // A switch between LF and CRLF moves every offset, whatever the event says, so the whole text is sent again.
    const changes =
      document.eol === copy.eol
        ? contentChanges.map(({ rangeOffset, rangeLength, text }) => ({
            offset: rangeOffset,
            length: rangeLength,
            text,
          }))
        : [{ offset: 0, length: copy.length, text: document.getText() }];
    copy.eol = document.eol;
    for (const change of changes) copy.length += change.text.length - change.length;
    this.service.edit(copy.id, changes).catch(reportFailure);
  }

  private release(document: vscode.TextDocument): void {
    const copy = this.connection?.shared.get(document);
    if (!copy) return;
    this.connection?.shared.delete(document);
    this.service.close(copy.id).catch(reportFailure);
  }
}
