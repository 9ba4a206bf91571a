import * as vscode from 'vscode';
import { oneOf } from './arguments';
import { command, setContextKey } from './commands';
import { currentEditor } from './documents/current-editor';
import { REVEAL_FINDING } from './repeats/view';
import type { Services } from './services';

/** What each step of the walkthrough opens, and a text that recurs in it. */
const SAMPLES = {
  code: { file: 'orders.ts', language: 'typescript', pattern: 'subtotal' },
  prose: { file: 'prose.txt', language: 'plaintext', pattern: 'the tide' },
  log: { file: 'server.log', language: 'log', pattern: 'ERROR' },
  dna: { file: 'plasmid.fa', language: 'fasta', pattern: 'GAATTC' },
};

type Sample = keyof typeof SAMPLES;

const RESULTS = ['list', 'occurrences', 'longest', 'table'] as const;

export function registerSamples({ context, list }: Services): vscode.Disposable[] {
  const { executeCommand } = vscode.commands;

  /** A copy in the extension's storage, so that the reader can edit it. One that was edited and saved is left as it is. */
  async function freshCopyOf(file: string): Promise<vscode.Uri> {
    const { fs } = vscode.workspace;
    const bytes = await fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'media', 'samples', file));
    for (let number = 1; ; number++) {
      const uri = vscode.Uri.joinPath(context.globalStorageUri, number === 1 ? 'samples' : `samples ${number}`, file);
      const saved = await fs.readFile(uri).then(undefined, () => undefined);
      if (!saved) await fs.writeFile(uri, bytes);
      if (!saved || saved.join() === bytes.join()) return uri;
    }
  }

  async function openCopy({ file, language }: (typeof SAMPLES)[Sample]): Promise<void> {
    const document = await vscode.workspace.openTextDocument(await freshCopyOf(file));
    if (document.languageId !== language) await vscode.languages.setTextDocumentLanguage(document, language);
    // Beside the walkthrough, but not beside another sample.
    const viewColumn =
      currentEditor()?.viewColumn ??
      (vscode.window.tabGroups.activeTabGroup.activeTab ? vscode.ViewColumn.Beside : undefined);
    await vscode.window.showTextDocument(document, viewColumn);
  }

  async function showFirstFinding(): Promise<void> {
    await executeCommand('repeatLens.findRepeats', { limit: 0 });
    await executeCommand('_repeatLens.open', await executeCommand(REVEAL_FINDING, list.report));
  }

  const names = Object.keys(SAMPLES) as Sample[];
  return [
    command('openSample', { sample: oneOf(names), show: oneOf(RESULTS) }, async ({ sample, show = 'list' }) => {
      sample ??= (await vscode.window.showQuickPick(names, { title: 'Open Sample' })) as Sample | undefined;
      if (!sample) return;
      await openCopy(SAMPLES[sample]);
      // The steps share this command, so its running cannot tell the walkthrough which of them is done.
      setContextKey(`opened.${show === 'list' ? sample : show}`, true);
      if (show === 'list') await showFirstFinding();
      else if (show === 'occurrences')
        await executeCommand('repeatLens.highlightOccurrences', { pattern: SAMPLES[sample].pattern, limit: 0 });
      else await executeCommand(show === 'longest' ? 'repeatLens.showLongestRepeat' : 'repeatLens.openSuffixTable');
    }),
  ];
}
