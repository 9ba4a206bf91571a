import * as vscode from 'vscode';
import type { LensOptions } from '../lenses/registry';
import type { Arguments, LENS_ARGUMENTS } from './commands';
import { Owner } from './owner';

export type LensArguments = Arguments<typeof LENS_ARGUMENTS>;

/** Says which lens a document is read through. */
export class LensChoice extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;

  /** The lens for occurrences, the longest repeat and the suffix table. */
  forSearch(_document: vscode.TextDocument, args: LensArguments = {}): LensOptions {
    return { lens: args.lens ?? 'exact' };
  }
}
