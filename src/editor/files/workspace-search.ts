import * as vscode from 'vscode';
import { formatNumber, quantity } from '../../display/quantity';
import { SAMPLE_LENGTH } from '../../lenses/auto';
import { interruption } from '../../worker/interruption';
import { type SearchedFile } from '../../worker/protocol';
import { lengthOf } from '../documents/offsets';
import { lensFor, sampleOf } from '../lens-choice';
import { Refusal, reportFailure } from '../messages';
import type { ListOptions } from '../repeats/repeat-list';
import type { Services } from '../services';
import { MEGABYTE, minLengthFor, setting } from '../settings';
import type { Globs } from './exclusions';
import { languageDetector } from './languages';
import { batches, readText } from './read';
import { hasBinaryName, type Skipped, whyMachineMade, whyUnreadable } from './skipped';
import { walk } from './walk';

/** Lists the files, checks their total size, and only then reads them and hands them to the worker. */
export class WorkspaceSearch {
  readonly uris: vscode.Uri[] = [];
  readonly skipped: Skipped[] = [];
  private readonly progress = new vscode.EventEmitter<string>();
  readonly onProgress = this.progress.event;
  private readonly controller = new AbortController();
  private readonly languageOf = languageDetector();

  constructor(
    private readonly services: Services,
    private readonly options: ListOptions & Globs,
  ) {}

  cancel(): void {
    this.controller.abort(interruption('Cancelled'));
    this.services.engine.service.cancel().catch(reportFailure);
  }

  async run(folders: vscode.Uri[]): Promise<void> {
    const { service } = this.services.engine;
    const ticket = await service.beginSearch();
    const found = await this.listFiles(folders);
    for (const batch of batches(found)) {
      this.report(`reading ${formatNumber(this.uris.length + 1)} of ${quantity(found.length, 'file')}`);
      const documents = openDocuments();
      const read = await Promise.all(batch.map((uri) => this.read(uri, documents.get(uri.toString()))));
      this.uris.push(...batch.filter((_, i) => read[i]));
      await service.addToSearch(
        ticket,
        read.filter((file) => !!file),
      );
    }
    this.report(`comparing ${quantity(this.uris.length, 'file')}`);
    await service.runSearch(ticket, 'search');
  }

  private report(message: string): void {
    this.controller.signal.throwIfAborted();
    this.progress.fire(message);
  }

  private async listFiles(folders: vscode.Uri[]): Promise<vscode.Uri[]> {
    const [fileLimit, totalLimit] = [setting('workspace.maxFileSizeMB'), setting('workspace.maxTotalSizeMB')];
    const documents = openDocuments();
    const seen = new Set<string>();
    const found: vscode.Uri[] = [];
    let total = 0;

    const sizeOf = async (uri: vscode.Uri): Promise<number | undefined> => {
      if (hasBinaryName(uri)) return this.skip(uri, 'binary');
      try {
        const document = documents.get(uri.toString());
        const size = document ? lengthOf(document) : (await vscode.workspace.fs.stat(uri)).size;
        return size > fileLimit * MEGABYTE ? this.skip(uri, `too large: over ${fileLimit} MB`) : size;
      } catch (error) {
        return this.skip(uri, whyUnreadable(error));
      }
    };
    const files = async (uris: vscode.Uri[]): Promise<void> => {
      this.report(`listing files: ${formatNumber(found.length)}`);
      // One workspace folder can lie inside another.
      for (const batch of batches(uris.filter((uri) => !seen.has(uri.toString()) && seen.add(uri.toString())))) {
        const sizes = await Promise.all(batch.map(sizeOf));
        found.push(...batch.filter((_, i) => sizes[i] !== undefined));
        for (const size of sizes) total += size ?? 0;
        if (total > totalLimit * MEGABYTE) {
          throw new Refusal(
            `There is more than ${totalLimit} MB of text to search. Search one folder from the Explorer's context menu, or narrow the search with the settings repeatLens.workspace.include and repeatLens.workspace.exclude.`,
          );
        }
      }
    };
    for (const folder of folders)
      await walk(folder, this.options, { files, skip: (skipped) => this.skipped.push(skipped) });
    return found;
  }

  private async read(uri: vscode.Uri, document: vscode.TextDocument | undefined): Promise<SearchedFile | undefined> {
    try {
      const content = document ? this.services.engine.share(document) : await readText(uri);
      const sample = typeof content === 'string' ? content.slice(0, SAMPLE_LENGTH) : sampleOf(document!);
      const subject = { uri, languageId: document?.languageId ?? this.languageOf(uri), sample };
      const machineMade = whyMachineMade(sample, lensFor(subject, { lens: 'auto' }).lens);
      if (machineMade) return this.skip(uri, machineMade);
      const minLength = minLengthFor(this.options.minLength, subject);
      return {
        uri: uri.toString(),
        name: vscode.workspace.asRelativePath(uri),
        lens: lensFor(subject, this.options),
        minLength,
        content,
      };
    } catch (error) {
      return this.skip(uri, whyUnreadable(error));
    }
  }

  private skip(uri: vscode.Uri, reason: string): undefined {
    this.skipped.push({ uri, reason });
  }
}

function openDocuments(): Map<string, vscode.TextDocument> {
  return new Map(vscode.workspace.textDocuments.map((document) => [document.uri.toString(), document]));
}
