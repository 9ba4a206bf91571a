import * as vscode from 'vscode';
import { formatNumber } from '../../display/quantity';
import { Refusal } from '../../workspace/workspace';
import { LENS_ARGUMENTS, text, TOLERANCE_ARGUMENTS } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { rangeOf, spanOf } from '../documents/offsets';
import type { LensArguments } from '../lens-choice';
import type { Services } from '../services';
import { asRefusal } from './occurrences';
import type { Pin } from './pins';
import { revealPinsView } from './pins-view';

/** In characters. A pin's text is stored with the workspace. */
const LONGEST_PIN = 100_000;

type Search = Omit<Pin, 'colour'>;

/** The commands that pin a highlight and remove a document's pins. */
export function registerPinning({ highlights, indexer, lenses, pins }: Services): vscode.Disposable[] {
  /** The current highlight, unless other text is selected. With neither, the word at the cursor. */
  async function searchIn(editor: vscode.TextEditor, args: LensArguments): Promise<Search> {
    const { document, selection } = editor;
    const current = highlights.currentIn(document)?.();
    const isOnCurrent =
      current &&
      (selection.isEmpty ||
        (
          await indexer.answer(document, (service, id) =>
            service.highlight(id, current, [], spanOf(document, selection)),
          )
        ).selected !== undefined);
    const source = isOnCurrent ? current : highlights.selectedText(editor);
    if (source?.kind === 'pattern') return { pattern: source.pattern, lens: source.lens, tolerance: source.tolerance };
    if (!source) {
      const word = document.getWordRangeAtPosition(selection.active);
      if (!word) throw new Refusal('There is nothing to pin. Select some text, or run Highlight All Occurrences.');
      return { pattern: document.getText(word), lens: lenses.forSearch(document, args) };
    }
    // A pin is a text to look for, so a repeat or a log record is pinned by the text of one of its spans.
    const span = await indexer.answer(
      document,
      async (service, id) =>
        (await service.spanAt(id, source, document.offsetAt(selection.start))) ??
        (await service.spans(id, source, 1)).spans.at(0),
    );
    if (!span) throw new Refusal('There is nothing to pin: the highlighted text has no occurrences.');
    return { pattern: document.getText(rangeOf(document, span)), lens: source.lens };
  }

  return [
    command(
      'pinHighlight',
      { pattern: text, ...LENS_ARGUMENTS, ...TOLERANCE_ARGUMENTS },
      async (args): Promise<{ count: number }> => {
        const { pattern, mismatches, similarity, ...choice } = args;
        const editor = await requireEditor();
        const { document } = editor;
        const search =
          pattern === undefined
            ? await searchIn(editor, choice)
            : { pattern, lens: lenses.forSearch(document, choice), tolerance: { mismatches, similarity } };
        if (search.pattern === '') throw new Refusal('There is no text to look for.');
        if (search.pattern.length > LONGEST_PIN)
          throw new Refusal(`A text of over ${formatNumber(LONGEST_PIN)} characters is too long to pin.`);
        // A fuzzy search may be refused, and must then not be stored.
        const { count } = await indexer
          .answer(document, (service, id) => service.spans(id, { kind: 'pattern', ...search }, 0))
          .catch(asRefusal);
        const isFirst = pins.of(document.uri).length === 0;
        await pins.add(document.uri, search);
        if (pattern === undefined) highlights.set(document, undefined);
        if (pattern === undefined && isFirst) await revealPinsView();
        return { count };
      },
    ),
    command('removePins', {}, async () => pins.remove((await requireEditor()).document.uri)),
  ];
}
