import type * as vscode from 'vscode';
import type { Thread } from '../worker/channel';
import { registerChooseLens } from './choose-lens';
import { Engine } from './engine';
import { Highlights } from './highlights/highlights';
import { registerHover } from './highlights/hover';
import { registerLongestRepeat } from './highlights/longest-repeat';
import { registerNavigation } from './highlights/navigation';
import { registerOccurrences } from './highlights/occurrences';
import { Indexer, registerIndexing } from './indexer';
import { LensChoice } from './lens-choice';
import { log } from './messages';
import { registerEntryActions } from './repeats/entry-actions';
import { registerExport } from './repeats/export';
import { registerIgnoring } from './repeats/ignoring';
import { registerListOptions } from './repeats/list-options';
import { registerProblems } from './repeats/problems';
import { RepeatList } from './repeats/repeat-list';
import { registerRepeatsView } from './repeats/view';
import type { Services } from './services';
import { registerStatusBar } from './status-bar';
import { registerSuffixTable } from './suffix-table/suffix-table';

const FEATURES: ((services: Services) => vscode.Disposable[])[] = [
  registerIndexing,
  registerStatusBar,
  registerOccurrences,
  registerLongestRepeat,
  registerNavigation,
  registerHover,
  registerChooseLens,
  registerSuffixTable,
  registerRepeatsView,
  registerListOptions,
  registerEntryActions,
  registerIgnoring,
  registerExport,
  registerProblems,
];

export function activateWith(context: vscode.ExtensionContext, startThread: () => Thread): void {
  // The engine comes first, so that the worker hears of an edit before any question about it.
  const engine = new Engine(startThread);
  const indexer = new Indexer(engine);
  const lenses = new LensChoice();
  const highlights = new Highlights(engine, indexer, lenses);
  const list = new RepeatList(engine, indexer, lenses, context.workspaceState);
  const services = { context, engine, indexer, lenses, highlights, list };
  context.subscriptions.push(
    log,
    engine,
    indexer,
    lenses,
    highlights,
    list,
    ...FEATURES.flatMap((register) => register(services)),
  );
}
