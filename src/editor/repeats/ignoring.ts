import * as vscode from 'vscode';
import { previewOf } from '../../reports/wording';
import { Refusal } from '../../workspace/workspace';
import { command } from '../commands';
import { plain } from '../plain-text';
import type { Services } from '../services';
import { entryNodeOf, rowCommand } from './nodes';

export function registerIgnoring({ list, highlights }: Services): vscode.Disposable[] {
  return [
    rowCommand('repeatLens.view.ignore', async (_, rows) => {
      const entries = [...new Set(rows.map((row) => entryNodeOf(row).entry))];
      await list.ignored.add(
        entries.map((entry) => ({ fingerprint: entry.fingerprint, label: previewOf(entry, 100) })),
      );
      highlights.clear(
        (source) => source.kind === 'entry' && entries.some((it) => it.fingerprint === source.fingerprint),
      );
    }),
    command('restoreIgnored', {}, async () => {
      const items = list.ignored.all.map((repeat) => ({ label: plain(repeat.label), repeat }));
      if (items.length === 0) throw new Refusal('No repeats are ignored in this workspace.');
      const picked = await vscode.window.showQuickPick(items, { title: 'Restore Ignored Repeats', canPickMany: true });
      if (picked) await list.ignored.remove(picked.map(({ repeat }) => repeat));
    }),
  ];
}
