import type * as vscode from 'vscode';
import { quantity } from '../../core/quantity';
import type { Repeat } from '../../core/results';
import { LENSES } from '../../lenses/registry';
import { command, flag, LENS_ARGUMENTS } from '../commands';
import { lengthOf, rangeOf, requireEditor, reveal } from '../documents';
import { indexOf } from '../indexer';
import type { LensArguments } from '../lens-choice';
import { inform } from '../messages';
import type { Services } from '../services';
import type { Pin } from './highlights';

export function registerLongestRepeat({ highlights, indexer, lenses }: Services): vscode.Disposable[] {
  async function show(overlap: boolean, args: LensArguments): Promise<Repeat | undefined> {
    const editor = await requireEditor();
    const { document } = editor;
    const pin: Pin = () => ({ kind: 'longest', overlap, lens: lenses.forSearch(document, args) });
    const source = pin();
    const { length, count, spans } = await indexer.answer(
      document,
      (service, id) => service.spans(id, source, Infinity),
      indexOf(document, source.lens),
    );
    highlights.pin(document, pin);
    if (length === undefined) {
      inform(lengthOf(document) === 0 ? 'The document is empty.' : 'Nothing repeats in this document.');
      return undefined;
    }
    reveal(editor, rangeOf(document, spans[0]));
    const size = quantity(length, LENSES[source.lens.lens].unit);
    inform(
      `The longest repeat${overlap ? '' : ' without overlap'} is ${size} long, and has ${quantity(count, 'copy')}.`,
    );
    return { length, count, spans };
  }

  return [
    command('showLongestRepeat', { overlap: flag, ...LENS_ARGUMENTS }, (args) => show(args.overlap ?? true, args)),
    command('showLongestRepeatWithoutOverlap', LENS_ARGUMENTS, (args) => show(false, args)),
  ];
}
