import * as vscode from 'vscode';
import { quantity } from '../../display/quantity';
import { isTolerant, type Tolerance } from '../../engine/alignment/search';
import type { Span } from '../../engine/results';
import { Refusal } from '../../workspace/workspace';
import { LENS_ARGUMENTS, limit, text, TOLERANCE_ARGUMENTS } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { informAbout } from '../documents/misdecoded';
import { lengthOf, rangeOf } from '../documents/offsets';
import { reveal } from '../documents/showing';
import { activeLargeFile, searchOnDisk } from '../files/large-files';
import type { LensArguments } from '../lens-choice';
import { coalesce } from '../scheduling';
import type { Services } from '../services';
import type { Highlight } from './highlights';

const PROMPT = 'Every occurrence is counted, overlapping ones too.';

/** The levels of fuzzy search that the input box's button cycles through. */
const TOLERANCES: [label: string, tolerance: Tolerance][] = [
  ['exact', {}],
  ['1 mismatch', { mismatches: 1 }],
  ['2 mismatches', { mismatches: 2 }],
  ['90% alike', { similarity: 0.9 }],
  ['80% alike', { similarity: 0.8 }],
];

type Search = LensArguments & Tolerance & { pattern: string };

export function registerOccurrences(services: Services): vscode.Disposable[] {
  const { engine, highlights, indexer } = services;
  const entries = { pattern: text, limit, ...LENS_ARGUMENTS, ...TOLERANCE_ARGUMENTS };
  return [
    command('highlightOccurrences', entries, async (args): Promise<{ count: number; spans: Span[] } | undefined> => {
      const large = await activeLargeFile();
      if (large) {
        const findings = await searchOnDisk(services, [large], args);
        const spans = findings
          ?.at(0)
          ?.spans.map(({ start, end, strand }) => ({ start, end, ...(strand && { strand }) }));
        return findings && { count: findings.at(0)?.count ?? 0, spans: spans?.slice(0, args.limit) ?? [] };
      }
      const editor = await requireEditor();
      const { document, selection } = editor;
      const given = args.pattern ?? (selection.isEmpty ? undefined : document.getText(selection));
      const search = given === undefined ? await askForPattern(services, editor, args) : { ...args, pattern: given };
      if (!search) return undefined;

      const { pattern } = search;
      const result = patternHighlight(services, document, search, true);
      // An interactive search highlights both strands of DNA. A call with a pattern highlights what it returns.
      const highlight = args.pattern === undefined ? patternHighlight(services, document, search) : result;
      // A fuzzy search may be refused, so it replaces the earlier highlight only once it has succeeded.
      if (!isTolerant(search)) highlights.set(document, pattern === '' ? undefined : highlight);
      const { count, spans } = await indexer
        .answer(document, (service, id) => service.spans(id, result(), args.limit))
        .catch(asRefusal);
      if (isTolerant(search)) highlights.set(document, pattern === '' ? undefined : highlight);
      const shown =
        count > 0 || highlight === result
          ? count
          : (await indexer.answer(document, (service, id) => service.spans(id, highlight(), 0))).count;
      if (shown === 0) informAbout(engine, document, whyNone(document, pattern));
      return { count, spans };
    }),
    command('clearHighlights', {}, () => highlights.clear()),
  ];
}

function patternHighlight(
  { lenses }: Services,
  document: vscode.TextDocument,
  { pattern, mismatches, similarity, ...args }: Search,
  isResult = false,
): Highlight {
  return () => ({
    kind: 'pattern',
    pattern,
    tolerance: { mismatches, similarity },
    lens: isResult ? lenses.forResult(document, args) : lenses.forSearch(document, args),
  });
}

/** The worker throws a `RangeError` if a pattern does not suit the tolerance of a fuzzy search. */
export function asRefusal(error: unknown): never {
  throw error instanceof Error && error.name === 'RangeError' ? new Refusal(error.message) : error;
}

function whyNone(document: vscode.TextDocument, pattern: string): string {
  if (lengthOf(document) === 0) return 'The document is empty.';
  return pattern === '' ? 'There is no text to look for.' : 'That text does not occur in this document.';
}

/** An input box that counts and highlights as the user types. Escape brings the earlier highlight back. */
function askForPattern(
  services: Services,
  editor: vscode.TextEditor,
  args: LensArguments & Tolerance,
): Promise<Search | undefined> {
  const { highlights, indexer } = services;
  const { document } = editor;
  const earlier = highlights.currentIn(document);
  const box = vscode.window.createInputBox();
  box.title = 'Highlight All Occurrences';
  box.placeholder = 'Text to look for';
  box.prompt = PROMPT;

  box.buttons = [{ iconPath: new vscode.ThemeIcon('search-fuzzy'), tooltip: 'Fuzzy Search: Allow More Differences' }];
  let open = true;
  let step = 0;
  let tolerance: Tolerance = { mismatches: args.mismatches, similarity: args.similarity };
  const search = (): Search => ({
    ...args,
    mismatches: undefined,
    similarity: undefined,
    ...tolerance,
    pattern: box.value,
  });

  const count = coalesce(async () => {
    if (!open) return;
    const highlight = patternHighlight(services, document, search());
    const cursor = document.offsetAt(editor.selection.active);
    const answers = indexer.answer(document, (service, id) =>
      Promise.all([
        service.spans(id, highlight(), 0),
        service.neighbour(id, highlight(), { start: cursor, end: cursor }, 1),
      ]),
    );
    const [found, next] = await answers.catch(asRefusal).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      if (open) box.prompt = error.message;
      return [];
    });
    if (!found) return;
    if (!open) return;
    box.prompt = box.value === '' ? PROMPT : quantity(found.count, 'occurrence');
    highlights.set(document, box.value === '' ? undefined : highlight);
    if (next) reveal(editor, rangeOf(document, next));
  });

  return new Promise((resolve) => {
    let accepted: Search | undefined;
    box.onDidTriggerButton(() => {
      step = (step + 1) % TOLERANCES.length;
      tolerance = TOLERANCES[step][1];
      box.title = `Highlight All Occurrences (${TOLERANCES[step][0]})`;
      count();
    });
    box.onDidChangeValue(count);
    box.onDidAccept(() => {
      accepted = box.value ? search() : undefined;
      box.hide();
    });
    box.onDidHide(() => {
      open = false;
      box.dispose();
      if (accepted === undefined) highlights.set(document, earlier);
      resolve(accepted);
    });
    box.show();
  });
}
