import type * as vscode from 'vscode';
import type { VirtualTexts } from './documents/virtual-texts';
import type { Engine } from './engine';
import type { Highlights } from './highlights/highlights';
import type { Pins } from './highlights/pins';
import type { Indexer } from './indexer';
import type { LensChoice } from './lens-choice';
import type { RepeatList } from './repeats/repeat-list';

/** What the features share. */
export interface Services {
  context: vscode.ExtensionContext;
  engine: Engine;
  indexer: Indexer;
  lenses: LensChoice;
  highlights: Highlights;
  pins: Pins;
  list: RepeatList;
  virtualTexts: VirtualTexts;
}
