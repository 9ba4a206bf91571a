import * as vscode from 'vscode';
import { formatNumber } from '../../display/quantity';
import type { DescribedCopy } from '../../reports/described';
import type { Remote } from '../../threads/channel';
import { type DocumentId, FILES_REPORT, type HighlightSource, type Service } from '../../worker/protocol';
import { Refusal } from '../../workspace/workspace';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { rangeOf, spanOf } from '../documents/offsets';
import { select, show } from '../documents/showing';
import { openDocument } from '../documents/uris';
import { inform, reportFailure } from '../messages';
import { REVEAL_FINDING } from '../repeats/view';
import { Turns } from '../scheduling';
import type { Services } from '../services';

export const GO_TO_RESULT = '_repeatLens.goToResult';

const DEFAULT_CURSOR_LIMIT = 10_000;
const MAX_VISITED_COPIES = 1000;
const NO_OCCURRENCES = 'The highlighted text has no occurrences.';

export function registerNavigation(services: Services): vscode.Disposable[] {
  // Each step starts from where the last one ended, however fast the key repeats.
  const turns = new Turns();
  const step = (direction: 1 | -1): Promise<void> => turns.take(() => goToNeighbour(services, direction));
  return [
    command('nextOccurrence', {}, () => step(1)),
    command('previousOccurrence', {}, () => step(-1)),
    vscode.commands.registerCommand(GO_TO_RESULT, () => turns.take(() => goToResult(services)).catch(reportFailure)),
    command('selectAllOccurrences', {}, async () => selectAll(services, await requireEditor())),
  ];
}

/** Queries the editor's highlight. If there is none it refuses first, since a query would index a large document. */
function askAboutHighlight<T>(
  { highlights, indexer }: Services,
  editor: vscode.TextEditor,
  question: (service: Remote<Service>, id: DocumentId, source: HighlightSource) => Promise<T>,
): Promise<T> {
  const source = highlights.sourceIn(editor);
  if (!source) throw new Refusal('Nothing is highlighted. Select some text, or run Highlight All Occurrences.');
  // The query is retried after an edit, which may have moved the selection, so the source is read again.
  return indexer.answer(editor.document, (service, id) => question(service, id, highlights.sourceIn(editor) ?? source));
}

async function goToNeighbour(services: Services, direction: 1 | -1): Promise<void> {
  const editor = await requireEditor();
  const shown = services.highlights.sourceIn(editor);
  if (
    shown?.kind === 'repeat' &&
    shown.report === FILES_REPORT &&
    (await goToCopyAcrossFiles(services, editor, shown, direction))
  )
    return;
  const span = await askAboutHighlight(services, editor, (service, id, source) =>
    service.neighbour(id, source, spanOf(editor.document, editor.selection), direction),
  );
  if (!span) throw new Refusal(NO_OCCURRENCES);
  select(editor, span);
}

/** Returns false if all the copies lie in the editor's own document. */
async function goToCopyAcrossFiles(
  { engine, highlights, list }: Services,
  { document, selection }: vscode.TextEditor,
  source: HighlightSource & { kind: 'repeat' },
  direction: 1 | -1,
): Promise<boolean> {
  const uri = document.uri.toString();
  const copies = (await engine.service.reportCopies(source.report, source.fingerprint, MAX_VISITED_COPIES)).filter(
    ({ outdated }) => !outdated,
  );
  if (copies.every((copy) => copy.uri === uri) || !copies.some((copy) => copy.uri === uri)) return false;
  if (direction < 0) copies.reverse();
  const { start } = spanOf(document, selection);
  const isAhead = (copy: DescribedCopy): boolean =>
    direction * (copy.start - start) > 0 || (copy.start === start && selection.isEmpty);
  const next =
    copies.find((copy) => copy.uri === uri && isAhead(copy)) ??
    copies[(copies.findLastIndex((copy) => copy.uri === uri) + 1) % copies.length];
  const target = await openDocument(next.uri);
  select(await list.whileNavigating(() => show(target, false)), next);
  highlights.set(target, () => source);
  return true;
}

/**
 * For a click on the status bar: the next span of the highlight that it speaks of, and that highlight's node if it has
 * one.
 */
async function goToResult({ highlights, indexer }: Services): Promise<void> {
  const editor = await requireEditor();
  const { document } = editor;
  const source = highlights.shownIn(document)?.source;
  if (!source) return;
  if (source.kind === 'repeat') await vscode.commands.executeCommand(REVEAL_FINDING, source.report, source.fingerprint);
  const span = await indexer.answer(document, (service, id) =>
    service.neighbour(id, source, spanOf(document, editor.selection), 1),
  );
  if (!span) throw new Refusal(NO_OCCURRENCES);
  select(await show(document, false), span);
}

export async function selectAll(services: Services, editor: vscode.TextEditor): Promise<void> {
  const { document } = editor;
  const configured = vscode.workspace.getConfiguration('editor', document).get('multiCursorLimit');
  const limit = typeof configured === 'number' && configured >= 1 ? Math.floor(configured) : DEFAULT_CURSOR_LIMIT;
  const { count, spans } = await askAboutHighlight(services, editor, (service, id, source) =>
    service.spans(id, source, limit, document.offsetAt(editor.selection.start)),
  );
  if (count === 0) throw new Refusal(NO_OCCURRENCES);

  // Skips overlapping occurrences, since the editor would merge their selections into one.
  let free = 0;
  const apart = spans.filter(({ start, end }) => start >= free && (free = end));
  editor.selections = apart
    .map((span) => rangeOf(document, span))
    .map(({ start, end }) => new vscode.Selection(start, end));
  if (apart.length === count) return;
  const reason = count > limit ? `the editor allows ${formatNumber(limit)} cursors` : 'the others overlap these';
  inform(`Selected ${formatNumber(apart.length)} of ${formatNumber(count)} occurrences: ${reason}.`);
}
