import * as vscode from 'vscode';
import { oneOf } from './arguments';
import { command, setContextKey } from './commands';
import type { Services } from './services';

/** What each step of the walkthrough opens. */
const SAMPLES = {
  code: { file: 'orders.ts', language: 'typescript' },
  prose: { file: 'prose.txt', language: 'plaintext' },
  log: { file: 'server.log', language: 'log' },
  dna: { file: 'plasmid.fa', language: 'fasta' },
};

type Sample = keyof typeof SAMPLES;

export function registerSamples({ context }: Services): vscode.Disposable[] {
  const names = Object.keys(SAMPLES) as Sample[];
  return [
    command('openSample', { sample: oneOf(names) }, async (args) => {
      const sample =
        args.sample ?? ((await vscode.window.showQuickPick(names, { title: 'Open Sample' })) as Sample | undefined);
      if (!sample) return;
      const { file, language } = SAMPLES[sample];
      const bytes = await vscode.workspace.fs.readFile(
        vscode.Uri.joinPath(context.extensionUri, 'media', 'samples', file),
      );
      // An untitled copy, so that the reader can edit it and watch the results follow.
      const document = await vscode.workspace.openTextDocument({ language, content: new TextDecoder().decode(bytes) });
      await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
      // The walkthrough's steps share this command, so a context key tells it which step is complete.
      setContextKey(`opened.${sample}`, true);
      await vscode.commands.executeCommand('repeatLens.findRepeats', { limit: 0 });
    }),
  ];
}
