import * as vscode from 'vscode';
import { plural } from '../../display/quantity';
import type { Level } from '../../domains/finding';
import { type Order, ORDERS } from '../../reports/described';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import type { Services } from '../services';

const ORDER_DESCRIPTIONS: Record<Order, string> = {
  saving: 'What removing the extra copies would save',
  length: 'The longest first',
  copies: 'The most frequent first',
  position: 'As they first appear',
};

const LEVEL_CHOICES = new Map<string, Level | undefined>([
  ['Errors', 'error'],
  ['Errors and warnings', 'warning'],
  ['All but debug messages', 'info'],
  ['All messages', undefined],
]);

/** The controls in the view's title bar. */
export function registerListOptions({ engine, list }: Services): vscode.Disposable[] {
  async function setMinLength(): Promise<void> {
    const { report } = list;
    const part = report === undefined ? undefined : (await engine.service.reportSummary(report, list.query))?.parts[0];
    const answer = await vscode.window.showInputBox({
      title: 'Minimum Length',
      prompt: `In ${plural(part?.unit ?? 'symbol')}. Leave it empty for the default.`,
      value: part && String(part.minLength),
      validateInput: (value) =>
        /^\s*([1-9]\d{0,8})?\s*$/.test(value) ? undefined : 'Enter a whole number of at least 1.',
    });
    if (answer === undefined) return;
    const minLength = Number(answer) || undefined;
    if (list.files) return void (await list.files.outcome.again({ minLength }));
    const document = list.followed.document ?? (await requireEditor()).document;
    list.setOptions(document, { ...list.optionsOf(document), minLength });
  }

  async function setOrder(): Promise<void> {
    const items = ORDERS.map((label) => ({ label, description: ORDER_DESCRIPTIONS[label] }));
    const picked = await pickOne('Sort Repeats By', items, ({ label }) => label === list.query.order);
    if (picked) list.setOrder(picked.label);
  }

  async function askForLevel(): Promise<void> {
    const items = [...LEVEL_CHOICES].map(([label, level]) => ({ label, level }));
    const picked = await pickOne('Filter Messages by Level', items, ({ level }) => level === list.level);
    if (picked) list.setLevel(picked.level);
  }

  /** The list follows each key, and Escape leaves it as it was. */
  function askForFilter(): void {
    const before = list.filter;
    const box = vscode.window.createInputBox();
    Object.assign(box, {
      title: 'Filter Repeats',
      placeholder: 'Words in the text, or a part of a path',
      value: before,
    });
    let isAccepted = false;
    box.onDidChangeValue((value) => list.setFilter(value));
    box.onDidAccept(() => {
      isAccepted = true;
      box.hide();
    });
    box.onDidHide(() => {
      list.setFilter(isAccepted ? box.value : before);
      box.dispose();
    });
    box.show();
  }

  return [
    command('view.filter', {}, askForFilter),
    command('view.filterByLevel', {}, askForLevel),
    command('view.clearFilter', {}, () => {
      list.setLevel(undefined);
      list.setFilter('');
    }),
    command('view.showEqualOnly', {}, () => list.setEqualOnly(true)),
    command('view.showSimilar', {}, () => list.setEqualOnly(false)),
    command('view.setMinLength', {}, setMinLength),
    command('view.setOrder', {}, setOrder),
  ];
}

/** A menu in which the current choice is ticked. */
function pickOne<Item extends vscode.QuickPickItem>(
  title: string,
  items: Item[],
  isCurrent: (item: Item) => boolean,
): Thenable<Item | undefined> {
  const ticked = items.map((item) => ({
    ...item,
    iconPath: new vscode.ThemeIcon(isCurrent(item) ? 'check' : 'blank'),
  }));
  return vscode.window.showQuickPick(ticked, { title });
}
