import * as vscode from 'vscode';
import type { LensOptions } from '../lenses/registry';
import { command, LENS_ARGUMENTS } from './commands';
import { requireEditor } from './documents';
import { type LensArguments, lensLabel } from './lens-choice';
import type { Services } from './services';

const LENS_MENU: [LensOptions, string][] = [
  [{ lens: 'exact' }, 'Every character counts'],
  [{ lens: 'text' }, 'Ignores case and line wraps'],
  [{ lens: 'words' }, 'Ignores case, punctuation and white space'],
  [{ lens: 'code', renamed: false }, 'Ignores layout and comments'],
  [{ lens: 'code', renamed: true }, 'Ignores layout, comments and the names of identifiers'],
  [{ lens: 'lines', mask: false }, 'Whole lines, without their indentation'],
  [{ lens: 'lines', mask: true }, 'Whole lines, with numbers, hex ids and UUIDs counted as equal'],
  [{ lens: 'dna', bothStrands: false }, 'Bases, across line wraps'],
  [{ lens: 'dna', bothStrands: true }, 'Bases, with reverse complements'],
  [{ lens: 'protein' }, 'Residues, across line wraps'],
];

export function registerChooseLens({ lenses, list }: Services): vscode.Disposable[] {
  async function ask(document: vscode.TextDocument): Promise<LensArguments | undefined> {
    const current = lenses.isAuto(document) ? 'auto' : lenses.label(document);
    const fitting = lensLabel(lenses.forList(document, { lens: 'auto' }));
    const items = [
      {
        name: 'auto',
        description: `Lists repeats by what fits the document: ${fitting}`,
        choice: { lens: 'auto' } as const,
      },
      ...LENS_MENU.map(([choice, description]) => ({ name: lensLabel(choice), description, choice })),
    ].map((item) => ({
      ...item,
      label: item.name,
      iconPath: new vscode.ThemeIcon(item.name === current ? 'check' : 'blank'),
    }));
    return (
      await vscode.window.showQuickPick(items, {
        title: 'Choose Lens',
        placeHolder: 'What should count as the same text?',
      })
    )?.choice;
  }

  async function choose(args: LensArguments): Promise<void> {
    const { document } = await requireEditor();
    const choice = Object.keys(args).length > 0 ? args : await ask(document);
    if (!choice) return;
    list.setOptions(document, {});
    lenses.choose(document, choice);
  }

  return [command('chooseLens', LENS_ARGUMENTS, choose), command('view.chooseLens', {}, () => choose({}))];
}
