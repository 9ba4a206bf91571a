import * as vscode from 'vscode';
import { preview } from '../../display/user-text';
import type { DescribedFinding } from '../../reports/described';
import { Refusal } from '../../workspace/workspace';
import { command } from '../commands';
import { inert } from '../messages';
import type { Services } from '../services';
import { nodeCommand, repeatNodeOf } from './nodes';

/** How many characters of a title are stored, to name the repeat in Restore Ignored Repeats. */
const LABEL_WIDTH = 100;

export async function ignore({ list, highlights }: Services, repeats: DescribedFinding[]): Promise<void> {
  await list.ignored.add(repeats.map((repeat) => ({ ...repeat.signature, label: preview(repeat.title, LABEL_WIDTH) })));
  highlights.clear((source) => source.kind === 'repeat' && repeats.some((it) => it.id === source.fingerprint));
}

export function registerIgnoring(services: Services): vscode.Disposable[] {
  const { list } = services;
  return [
    nodeCommand('repeatLens.view.ignore', async (_, nodes) => {
      const repeats = [...new Set(nodes.map((node) => repeatNodeOf(node).repeat))];
      await ignore(services, repeats);
    }),
    command('restoreIgnored', {}, async () => {
      const items = list.ignored.all.map((repeat) => ({ label: inert(repeat.label), repeat }));
      if (items.length === 0) throw new Refusal('No repeats are ignored in this workspace.');
      const picked = await vscode.window.showQuickPick(items, { title: 'Restore Ignored Repeats', canPickMany: true });
      if (picked) await list.ignored.remove(picked.map(({ repeat }) => repeat));
    }),
  ];
}
