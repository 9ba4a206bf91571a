import type * as vscode from 'vscode';
import { quantity } from '../../display/quantity';
import type { LensOptions } from '../../engine/encoding/options';
import { type Repeat, repeatFrom, type Span } from '../../engine/results';
import type { HighlightSummary } from '../../worker/protocol';
import { Refusal } from '../../workspace/workspace';
import { flag, LENS_ARGUMENTS } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { informAbout } from '../documents/misdecoded';
import { lengthOf, rangeOf } from '../documents/offsets';
import { reveal } from '../documents/showing';
import { indexNeed } from '../indexer';
import type { LensArguments } from '../lens-choice';
import type { Services } from '../services';
import type { Highlight } from './highlights';

export function registerLongestRepeat({ engine, highlights, indexer, lenses }: Services): vscode.Disposable[] {
  async function show(overlap: boolean, args: LensArguments): Promise<Repeat | undefined> {
    const editor = await requireEditor();
    const { document } = editor;
    const highlight: Highlight = () => ({ kind: 'longest', overlap, lens: lenses.forSearch(document, args) });
    const source = highlight();
    const ask = (lens: LensOptions): Promise<HighlightSummary & { spans: Span[] }> =>
      indexer.answer(
        document,
        (service, id) => service.spans(id, { kind: 'longest', overlap, lens }, Infinity),
        indexNeed(document, lens),
      );
    // The two lenses differ only for DNA, where the editor shows both strands and the returned result covers one.
    const resultLens = lenses.forResult(document, args);
    const result = await ask(resultLens);
    const { length, unit, count, spans } =
      JSON.stringify(resultLens) === JSON.stringify(source.lens) ? result : await ask(source.lens);
    highlights.set(document, highlight);
    if (length === undefined) {
      informAbout(
        engine,
        document,
        lengthOf(document) === 0 ? 'The document is empty.' : 'Nothing repeats in this document.',
      );
      return undefined;
    }
    reveal(editor, rangeOf(document, spans[0]));
    informAbout(
      engine,
      document,
      `The longest repeat${overlap ? '' : ' without overlap'} ${measures(length, unit, count)}.`,
    );
    return result.length === undefined ? undefined : repeatFrom(result.length, result.spans);
  }

  async function showAtCursor(args: LensArguments): Promise<Repeat | undefined> {
    const editor = await requireEditor();
    const { document } = editor;
    const lens = lenses.forResult(document, args);
    const found = await indexer.answer(
      document,
      (service, id) => service.repeatAt(id, lens, document.offsetAt(editor.selection.active)),
      indexNeed(document, lens),
    );
    if (!found) throw new Refusal('Nothing at the cursor occurs anywhere else.');
    const { repeat, here, unit } = found;
    const pattern = document.getText(rangeOf(document, here));
    highlights.set(document, () => ({ kind: 'pattern', lens, pattern }));
    informAbout(engine, document, `The longest repeat at the cursor ${measures(repeat.length, unit, repeat.count)}.`);
    return repeat;
  }

  return [
    command('showRepeatAtCursor', LENS_ARGUMENTS, showAtCursor),
    command('showLongestRepeat', { overlap: flag, ...LENS_ARGUMENTS }, (args) => show(args.overlap ?? true, args)),
    command('showLongestRepeatWithoutOverlap', LENS_ARGUMENTS, (args) => show(false, args)),
  ];
}

function measures(length: number, unit: string, count: number): string {
  return `is ${quantity(length, unit)} long, and has ${quantity(count, 'copy')}`;
}
