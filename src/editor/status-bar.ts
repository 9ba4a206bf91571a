import * as vscode from 'vscode';
import { formatNumber, quantity } from '../display/quantity';
import { setContextKey } from './commands';
import { currentEditor, isUserDocument } from './documents/current-editor';
import type { ShownHighlight } from './highlights/highlights';
import { GO_TO_RESULT } from './highlights/navigation';
import { lensLabel } from './lens-choice';
import type { Services } from './services';

/** A build that ends sooner than this would only make the item flicker. */
const SPINNER_DELAY_MS = 300;
/** Added to the spinner's timer, so that the delay has surely passed when it fires. */
const TIMER_SLACK_MS = 10;

export function registerStatusBar({ highlights, indexer, lenses }: Services): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem('status', vscode.StatusBarAlignment.Right, 101);
  item.name = 'Repeat Lens';
  let buildingSince: number | undefined;

  function update(): void {
    const document = currentEditor()?.document;
    const highlight = document && highlights.shownIn(document);
    if (!document || (!highlight && !isUserDocument(document))) return item.hide();

    if (indexer.stateOf(document) !== 'building') buildingSince = undefined;
    else if (buildingSince === undefined) {
      buildingSince = Date.now();
      setTimeout(update, SPINNER_DELAY_MS + TIMER_SLACK_MS);
    }
    setContextKey('indexing', buildingSince !== undefined);
    const slow = buildingSince !== undefined && Date.now() - buildingSince >= SPINNER_DELAY_MS;
    const words = [
      highlight ? describe(highlight) : slow && 'Indexing',
      highlight ? lensLabel(highlight.source.lens) : lenses.label(document),
    ]
      .filter(Boolean)
      .join(' · ');
    item.text = `${slow ? '$(sync~spin)' : '$(layers)'} ${words}`;
    if (slow && !highlight)
      [item.tooltip, item.command] = ['Repeat Lens is indexing. Click to cancel.', 'repeatLens.cancelIndexing'];
    else if (highlight) [item.tooltip, item.command] = [resultTooltip(slow), GO_TO_RESULT];
    else [item.tooltip, item.command] = ['Repeat Lens: Choose Lens', 'repeatLens.chooseLens'];
    item.accessibilityInformation = { label: `Repeat Lens: ${words}`, role: 'button' };
    item.show();
  }

  update();
  return [
    item,
    highlights.onDidChange(update),
    indexer.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
  ];
}

/** A click leads to the result, so whatever else can be done with it is a link here. */
function resultTooltip(isIndexing: boolean): vscode.MarkdownString {
  const actions = Object.entries({
    'repeatLens.pinHighlight': 'Pin',
    'repeatLens.selectAllOccurrences': 'Select All',
    'repeatLens.clearHighlights': 'Clear',
    'repeatLens.chooseLens': 'Choose Lens',
    ...(isIndexing && { 'repeatLens.cancelIndexing': 'Cancel Indexing' }),
  });
  const links = actions.map(([id, title]) => `[${title}](command:${id})`);
  const tooltip = new vscode.MarkdownString(`Repeat Lens: click to go to the next one.\n\n${links.join(' · ')}`);
  tooltip.isTrusted = { enabledCommands: actions.map(([id]) => id) };
  return tooltip;
}

function describe({ source, count, across, selected, length, unit, updating }: ShownHighlight): string {
  const place = selected === undefined ? undefined : `${formatNumber(selected + 1)} of ${formatNumber(count)}`;
  if (source.kind === 'pattern' || source.kind === 'selection') return place ?? quantity(count, 'occurrence');
  const title = source.kind === 'longest' ? 'Longest repeat' : 'Repeat';
  if (count === 0 || length === undefined) return `${title}: ${updating ? 'updating' : 'none'}`;
  const size = quantity(length, unit);
  const copies = place ? `copy ${place}` : quantity(count, 'copy');
  const inFiles =
    across &&
    (selected === undefined
      ? quantity(across.count, 'copy')
      : `copy ${formatNumber(across.before + selected + 1)} of ${formatNumber(across.count)}`);
  return `${title}: ${size}, ${inFiles ?? copies}${updating ? ' (updating)' : ''}`;
}
