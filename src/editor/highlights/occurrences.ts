import * as vscode from 'vscode';
import type { Span } from '../../core/results';
import { quantity } from '../../display/quantity';
import { LENS_ARGUMENTS, limit, text } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { informAbout } from '../documents/misdecoded';
import { lengthOf, rangeOf } from '../documents/offsets';
import { reveal } from '../documents/showing';
import type { LensArguments } from '../lens-choice';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import type { Pin } from './highlights';

const PROMPT = 'Every occurrence is counted, overlapping ones too.';

export function registerOccurrences(services: Services): vscode.Disposable[] {
  const { engine, highlights, indexer } = services;
  const entries = { pattern: text, limit, ...LENS_ARGUMENTS };
  return [
    command('highlightOccurrences', entries, async (args): Promise<{ count: number; spans: Span[] } | undefined> => {
      const editor = await requireEditor();
      const { document, selection } = editor;
      const pattern =
        args.pattern ?? (selection.isEmpty ? await askForPattern(services, editor, args) : document.getText(selection));
      if (pattern === undefined) return undefined;

      const pin = patternPin(services, document, pattern, args);
      highlights.pin(document, pattern === '' ? undefined : pin);
      const { count, spans } = await indexer.answer(document, (service, id) => service.spans(id, pin(), args.limit));
      if (count === 0) informAbout(engine, document, whyNone(document, pattern));
      return { count, spans };
    }),
    command('clearHighlights', {}, () => highlights.clear()),
  ];
}

function patternPin({ lenses }: Services, document: vscode.TextDocument, pattern: string, args: LensArguments): Pin {
  return () => ({ kind: 'pattern', pattern, lens: lenses.forSearch(document, args) });
}

function whyNone(document: vscode.TextDocument, pattern: string): string {
  if (lengthOf(document) === 0) return 'The document is empty.';
  return pattern === '' ? 'There is no text to look for.' : 'That text does not occur in this document.';
}

/** An input box that counts and highlights as the user types. Escape brings the earlier highlight back. */
function askForPattern(
  services: Services,
  editor: vscode.TextEditor,
  args: LensArguments,
): Promise<string | undefined> {
  const { highlights, indexer } = services;
  const { document } = editor;
  const earlier = highlights.pinOf(document);
  const box = vscode.window.createInputBox();
  box.title = 'Highlight All Occurrences';
  box.placeholder = 'Text to look for';
  box.prompt = PROMPT;

  let open = true;
  const count = coalesce(async () => {
    if (!open) return;
    const pin = patternPin(services, document, box.value, args);
    const cursor = document.offsetAt(editor.selection.active);
    const [found, next] = await indexer.answer(document, (service, id) =>
      Promise.all([service.spans(id, pin(), 0), service.neighbour(id, pin(), { start: cursor, end: cursor }, 1)]),
    );
    if (!open) return;
    box.prompt = box.value === '' ? PROMPT : quantity(found.count, 'occurrence');
    highlights.pin(document, box.value === '' ? undefined : pin);
    if (next) reveal(editor, rangeOf(document, next));
  });

  return new Promise((resolve) => {
    let accepted: string | undefined;
    box.onDidChangeValue(count);
    box.onDidAccept(() => {
      accepted = box.value || undefined;
      box.hide();
    });
    box.onDidHide(() => {
      open = false;
      box.dispose();
      if (accepted === undefined) highlights.pin(document, earlier);
      resolve(accepted);
    });
    box.show();
  });
}
