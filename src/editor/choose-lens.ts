import * as vscode from 'vscode';
import { LENS_NAMES, profileOfLens } from '../domains/registry';
import { LENS_ARGUMENTS } from './arguments';
import { command } from './commands';
import { requireEditor } from './documents/current-editor';
import { type LensArguments, lensLabel } from './lens-choice';
import type { Services } from './services';

const LENS_MENU = LENS_NAMES.flatMap((lens) =>
  profileOfLens({ lens }).menu.map(({ description, ...options }) => ({ description, choice: { lens, ...options } })),
);

export function registerChooseLens({ lenses, list }: Services): vscode.Disposable[] {
  async function ask(current: string | undefined): Promise<LensArguments | undefined> {
    const items = [
      {
        name: 'auto',
        description: 'Searches exactly, and lists repeats by what fits the document',
        choice: { lens: 'auto' } as const,
      },
      ...LENS_MENU.map(({ choice, description }) => ({ name: lensLabel(choice), description, choice })),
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
