import * as vscode from 'vscode';
import { fittingLens, SAMPLE_LENGTH } from '../lenses/auto';
import { canonical, isSequence, type LensOptions } from '../lenses/registry';
import type { Arguments, LENS_ARGUMENTS } from './arguments';
import { rangeOf } from './documents/offsets';
import { Owner } from './owner';
import { onDidChangeSettings, setting } from './settings';

export type LensArguments = Arguments<typeof LENS_ARGUMENTS>;

/** What a lens depends on, for a document or for a file that is not open. */
export interface Subject {
  uri: vscode.Uri;
  languageId: string;
  sample: string;
}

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
    const lens = this.forList(document, args);
    return this.isAuto(document, args) && !isSequence(lens.lens) ? { lens: 'exact' } : lens;
  }

  /** The lens for the Repeats view and the map. */
  forList(document: vscode.TextDocument, args: LensArguments = {}): LensOptions {
    const sample = sampleOf(document);
    return lensFor({ uri: document.uri, languageId: document.languageId, sample }, this.choiceFor(document, args));
  }

  isAuto(document: vscode.TextDocument, args: LensArguments = {}): boolean {
    return (this.choiceFor(document, args).lens ?? setting('lens', document)) === 'auto';
  }

  /** "Auto (words)", or "dna, both strands". */
  label(document: vscode.TextDocument): string {
    const name = lensLabel(this.forList(document));
    return this.isAuto(document) ? `Auto (${name})` : name;
  }

  private choiceFor(document: vscode.TextDocument, args: LensArguments): LensArguments {
    return args.lens ? args : { ...this.chosen.get(document), ...args };
  }
}

export function sampleOf(document: vscode.TextDocument): string {
  return document.getText(rangeOf(document, { start: 0, end: SAMPLE_LENGTH }));
}

export function lensFor({ uri, languageId, sample }: Subject, choice: LensArguments): LensOptions {
  const scope = { uri, languageId };
  const name = choice.lens ?? setting('lens', scope);
  const base = name === 'auto' ? fittingLens(languageId, sample) : { lens: name };
  return canonical({
    lens: base.lens,
    languageId,
    renamed: choice.renamed ?? setting('code.renamed', scope),
    mask: choice.mask ?? base.mask ?? setting('lines.mask', scope),
    bothStrands: choice.bothStrands ?? setting('dna.bothStrands', scope),
  });
}

export function lensLabel({ lens, renamed, mask, bothStrands }: LensOptions): string {
  return [lens, renamed && 'renamed', mask && 'masked', bothStrands && 'both strands'].filter(Boolean).join(', ');
}
