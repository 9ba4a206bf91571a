import * as vscode from 'vscode';
import { legacySearchLensFor } from '../compat/legacy-reading';
import type { LensOptions } from '../engine/encoding/options';
import { type Choice, isAuto, lensFor, searchLensFor } from '../workspace/settings';
import { subjectOf } from './documents/language';
import { Owner } from './owner';
import { onDidChangeSettings } from './settings';

export type LensArguments = Omit<Choice, 'minLength' | 'similarity'>;

/** Says which lens a document is read through: by a command's arguments, the user's choice, or the settings. */
export class LensChoice extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;
  private readonly chosen = new WeakMap<vscode.TextDocument, LensArguments>();

  constructor() {
    super();
    this.own(onDidChangeSettings(() => this.changed.fire()));
  }

  choose(document: vscode.TextDocument, choice: LensArguments): void {
    this.chosen.set(document, choice);
    this.changed.fire();
  }

  /** The lens for occurrences, the longest repeat and the suffix table. */
  forSearch(document: vscode.TextDocument, args: LensArguments = {}): LensOptions {
    return searchLensFor(subjectOf(document), this.choiceFor(document, args));
  }

  /** Like `forSearch`, for a command's returned result. DNA is read on one strand unless both were asked for. */
  forResult(document: vscode.TextDocument, args: LensArguments = {}): LensOptions {
    return legacySearchLensFor(subjectOf(document), this.choiceFor(document, args));
  }

  /** The lens for the Repeats view and the map. */
  forList(document: vscode.TextDocument, args: LensArguments = {}): LensOptions {
    return lensFor(subjectOf(document), this.choiceFor(document, args));
  }

  isAuto(document: vscode.TextDocument, args: LensArguments = {}): boolean {
    return isAuto(subjectOf(document), this.choiceFor(document, args));
  }

  /** "Auto (words)", or "dna, both strands". */
  label(document: vscode.TextDocument): string {
    const name = lensLabel(this.forList(document));
    return this.isAuto(document) ? `Auto (${name})` : name;
  }

  /** The arguments, merged over the user's choice for the document unless they name a lens themselves. */
  choiceFor(document: vscode.TextDocument, args: Choice): Choice {
    return args.lens ? args : { ...this.chosen.get(document), ...args };
  }
}

export function lensLabel({ lens, renamed, mask, bothStrands, circular }: LensOptions): string {
  return [lens, renamed && 'renamed', mask && 'masked', bothStrands && 'both strands', circular && 'circular']
    .filter(Boolean)
    .join(', ');
}
