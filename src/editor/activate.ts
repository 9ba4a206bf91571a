import * as vscode from 'vscode';
import { profileOfLens } from '../domains/registry';
import type { Thread } from '../threads/channel';
import { registerChooseLens } from './choose-lens';
import { command } from './commands';
import { registerActiveTab } from './documents/active-tab';
import { registerTextContext } from './documents/current-editor';
import { registerLanguages } from './documents/language';
import { VirtualTexts } from './documents/virtual-texts';
import { registerAgentTool } from './duplicates/agent-tool';
import { registerMarginMarks } from './duplicates/margin-marks';
import { registerQuickFixes } from './duplicates/quick-fixes';
import { registerTwinMarks } from './duplicates/twin-marks';
import { Engine } from './engine';
import { registerCompare } from './files/compare';
import { registerFindInWorkspace } from './files/find-in-workspace';
import { registerLargeFiles } from './files/large-files';
import { Highlights } from './highlights/highlights';
import { registerHover } from './highlights/hover';
import { registerLongestRepeat } from './highlights/longest-repeat';
import { registerNavigation } from './highlights/navigation';
import { registerOccurrences } from './highlights/occurrences';
import { registerPinning } from './highlights/pinning';
import { Pins } from './highlights/pins';
import { registerPinsView } from './highlights/pins-view';
import { Indexer, indexNeed } from './indexer';
import { LensChoice } from './lens-choice';
import { FilteredLogs } from './logs/filtered-log';
import { registerMessages } from './messages';
import { registerConstruction } from './panels/construction';
import { registerRepeatMap } from './panels/repeat-map';
import { registerSuffixTable } from './panels/suffix-table';
import { registerExport } from './repeats/export';
import { registerFindRepeats } from './repeats/find-repeats';
import { registerIgnoring } from './repeats/ignoring';
import { registerListOptions } from './repeats/list-options';
import { registerNodeActions } from './repeats/node-actions';
import { registerProblems } from './repeats/problems';
import { RepeatList } from './repeats/repeat-list';
import { registerRepeatsView } from './repeats/view';
import { registerWriting } from './repeats/writing';
import { registerSamples } from './samples';
import type { Services } from './services';
import { registerStatusBar } from './status-bar';

const FEATURES: ((services: Services) => vscode.Disposable[])[] = [
  registerMessages,
  registerLanguages,
  registerActiveTab,
  registerTextContext,
  registerIndexing,
  registerStatusBar,
  registerOccurrences,
  registerLongestRepeat,
  registerNavigation,
  registerPinning,
  registerPinsView,
  registerHover,
  registerChooseLens,
  registerSuffixTable,
  registerConstruction,
  registerRepeatsView,
  registerFindRepeats,
  registerListOptions,
  registerNodeActions,
  registerIgnoring,
  registerExport,
  registerProblems,
  registerWriting,
  registerCompare,
  registerFindInWorkspace,
  registerLargeFiles,
  (services) => [new FilteredLogs(services)],
  registerTwinMarks,
  registerMarginMarks,
  registerQuickFixes,
  registerAgentTool,
  registerRepeatMap,
  registerSamples,
];

export function activateWith(context: vscode.ExtensionContext, startThread: () => Thread): void {
  // The engine comes first, so that the worker hears of an edit before any question about it.
  const engine = new Engine(startThread);
  const indexer = new Indexer(engine);
  const lenses = new LensChoice();
  const pins = new Pins(context.workspaceState);
  const highlights = new Highlights(engine, indexer, lenses, pins);
  const list = new RepeatList(engine, indexer, lenses, context.workspaceState);
  const shared = { engine, indexer, lenses, pins, highlights, list, virtualTexts: new VirtualTexts() };
  context.subscriptions.push(
    ...Object.values(shared),
    ...FEATURES.flatMap((register) => register({ context, ...shared })),
  );
}

/** Keeps the active document indexed, so that the first question about it is answered at once. */
function registerIndexing({ engine, indexer, lenses }: Services): vscode.Disposable[] {
  return [
    indexer.keep(() => {
      const document = vscode.window.activeTextEditor?.document;
      if (!document) return [];
      // A selected line may be looked up under the list's lens.
      const lens = lenses.forList(document);
      const forLines = profileOfLens(lens).selectsByLine ? [indexNeed(document, lens)] : [];
      return [indexNeed(document, lenses.forSearch(document)), ...forLines];
    }),
    lenses.onDidChange(() => indexer.update()),
    command('cancelIndexing', {}, () => indexer.cancel()),
    vscode.commands.registerCommand('_repeatLens.statistics', () => engine.service.statistics()),
  ];
}
