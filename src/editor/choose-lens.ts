import * as vscode from 'vscode';
import type { LensOptions } from '../domains/reading';
import { LENS_ARGUMENTS } from './arguments';
import { command } from './commands';
import { requireEditor } from './documents/current-editor';
import { type LensArguments, lensLabel } from './lens-choice';
import type { Services } from './services';

const LENS_MENU: [LensOptions, string][] = [
  [{ lens: 'exact' }, 'Every character counts'],
  [{ lens: 'text' }, 'Ignores case and line wraps'],
  [{ lens: 'prose' }, 'What a reader reads, without markup, and a writer’s habits'],
  [{ lens: 'words' }, 'Ignores case, punctuation and white space'],
  [{ lens: 'code', renamed: false }, 'Ignores layout and comments'],
  [{ lens: 'code', renamed: true }, 'Ignores layout, comments and the names of identifiers'],
  [{ lens: 'log' }, 'Each kind of message, whatever its values'],
  [{ lens: 'lines', mask: false }, 'Whole lines, without their indentation'],
  [{ lens: 'lines', mask: true }, 'Whole lines, with numbers, hex ids and UUIDs counted as equal'],
  [{ lens: 'dna', bothStrands: false }, 'Bases, across line wraps'],
  [{ lens: 'dna', bothStrands: true }, 'Bases, with reverse complements'],
  [{ lens: 'dna', bothStrands: true, circular: true }, 'The same, and a match may cross the origin'],
  [{ lens: 'protein' }, 'Residues, across line wraps'],
];

export function registerChooseLens({ lenses, list }: Services): vscode.Disposable[] {
  async function ask(current: string | undefined): Promise<LensArguments | undefined> {
    const items = [
      {
        name: 'auto',
        description: 'Searches exactly, and lists repeats by what fits the document',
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
    const choice =
      Object.keys(args).length > 0 ? args : await ask(lenses.isAuto(document) ? 'auto' : lenses.label(document));
    if (!choice) return;
    list.setOptions(document, {});
    lenses.choose(document, choice);
  }

  async function chooseForView(): Promise<void> {
    const outcome = list.files?.outcome;
    if (!outcome) return choose({});
    const choice = await ask(undefined);
    if (choice) await outcome.again({ ...choice, minLength: undefined });
  }

  return [command('chooseLens', LENS_ARGUMENTS, choose), command('view.chooseLens', {}, chooseForView)];
}
