import type * as vscode from 'vscode';
import type { Thread } from '../worker/channel';
import { Engine } from './engine';
import { Highlights } from './highlights/highlights';
import { registerLongestRepeat } from './highlights/longest-repeat';
import { registerNavigation } from './highlights/navigation';
import { registerOccurrences } from './highlights/occurrences';
import { Indexer, registerIndexing } from './indexer';
import { LensChoice } from './lens-choice';
import { log } from './messages';
import type { Services } from './services';
import { registerStatusBar } from './status-bar';
import { registerSuffixTable } from './suffix-table/suffix-table';

const FEATURES: ((services: Services) => vscode.Disposable[])[] = [
  registerIndexing,
  registerStatusBar,
  registerOccurrences,
  registerLongestRepeat,
  registerNavigation,
  registerSuffixTable,
];

export function activateWith(context: vscode.ExtensionContext, startThread: () => Thread): void {
  // The engine comes first, so that the worker hears of an edit before any question about it.
  const engine = new Engine(startThread);
  const indexer = new Indexer(engine);
  const lenses = new LensChoice();
  const highlights = new Highlights(engine, indexer, lenses);
  const services = { context, engine, indexer, lenses, highlights };
  context.subscriptions.push(
    log,
    engine,
    indexer,
    lenses,
    highlights,
    ...FEATURES.flatMap((register) => register(services)),
  );
}
