// While the results of a workspace search are open, marks a pasted or typed function that duplicates another.

import * as vscode from 'vscode';
import { formatNumber, likeness } from '../../display/quantity';
import { truncate } from '../../display/user-text';
import type { Span } from '../../engine/results';
import { codeSpan } from '../../reports/formats/markdown';
import { isInterruption } from '../../threads/channel';
import type { Twins } from '../../worker/protocol';
import { baseName } from '../../workspace/languages';
import { isUserDocument } from '../documents/current-editor';
import { subjectOf } from '../documents/language';
import { rangeOf } from '../documents/offsets';
import { nameOf, openDocument } from '../documents/uris';
import { commandLink, GO_TO } from '../highlights/hover';
import { inert, reportFailure } from '../messages';
import { AfterPause } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import type { WorkspaceSearch } from './workspace-search';

const COMPARE = '_repeatLens.compareSpans';
const PAUSE_MS = 300;
/** How many of a document's most recently edited spans are checked for duplicates. */
const KEPT_SPANS = 100;
const SHOWN_COPIES = 5;
/** The longest file name in a mark, which must fit after a line of code. */
const NAME_WIDTH = 40;

export function registerTwinMarks({ engine, list, virtualTexts }: Services): vscode.Disposable[] {
  const mark = vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor('editorCodeLens.foreground'), fontStyle: 'italic', margin: '0 0 0 2em' },
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedOpen,
  });
  const edited = new Map<vscode.TextDocument, Span[]>();
  const drawn = new WeakMap<vscode.TextEditor, string>();
  let search: WorkspaceSearch | undefined;

  const refresh = new AfterPause(() => drawAll(), PAUSE_MS, PAUSE_MS);

  async function drawAll(): Promise<void> {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const spans = edited.get(document);
      if (!search || !spans) continue;
      const request = {
        ...search.readingOf(subjectOf(document)),
        uri: document.uri.toString(),
        name: nameOf(document.uri),
      };
      try {
        const found = await engine.ask(document, (service, id) => service.twins(id, request, spans));
        draw(editor, edited.has(document) ? found : []);
      } catch (error) {
        if (!isInterruption(error, 'Superseded')) throw error;
        refresh.ask();
      }
    }
  }

  /** Setting the same marks again would close a hover that someone is reading. */
  function draw(editor: vscode.TextEditor, found: Twins[]): void {
    const key = JSON.stringify([editor.document.version, found]);
    if (drawn.get(editor) === key) return;
    drawn.set(editor, key);
    editor.setDecorations(
      mark,
      found.map((twins) => markOf(editor.document, twins)),
    );
  }

  /** Turns the marks on or off. It also runs when a setting changes, since `list.onDidChange` fires then. */
  function reconsider(): void {
    search = setting('workspace.markCopies') ? list.files?.outcome.search : undefined;
    if (search && edited.size > 0) refresh.ask();
    if (search || edited.size === 0) return;
    edited.clear();
    for (const editor of vscode.window.visibleTextEditors) draw(editor, []);
  }

  async function compare(...copies: [uri: string, start: number, end: number][]): Promise<void> {
    const sides = copies.map(async ([uri, start, end]) => {
      const document = await openDocument(uri);
      const range = rangeOf(document, { start, end });
      const text = document.getText(range.with({ start: range.start.with({ character: 0 }) }));
      return { name: nameOf(document.uri), place: `line ${range.start.line + 1}`, text };
    });
    await virtualTexts.showDiff(await Promise.all(sides));
  }

  return [
    mark,
    refresh,
    list.onDidChange(reconsider),
    vscode.window.onDidChangeVisibleTextEditors(reconsider),
    vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && edited.delete(document)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (!search || contentChanges.length === 0 || !isUserDocument(document)) return;
      edited.set(document, contentChanges.slice(-KEPT_SPANS).reduce(withChange, edited.get(document) ?? []));
      refresh.ask();
    }),
    vscode.commands.registerCommand(COMPARE, (...copies: Parameters<typeof compare>) =>
      compare(...copies).catch(reportFailure),
    ),
  ];
}

/** The edited spans after one more change, which is merged with the spans that it touches. */
function withChange(spans: Span[], { rangeOffset, rangeLength, text }: vscode.TextDocumentContentChangeEvent): Span[] {
  const shift = text.length - rangeLength;
  const own = { start: rangeOffset, end: rangeOffset + text.length };
  const others = spans.flatMap(({ start, end }) => {
    if (end < rangeOffset) return { start, end };
    if (start > rangeOffset + rangeLength) return { start: start + shift, end: end + shift };
    own.start = Math.min(own.start, start);
    own.end = Math.max(own.end, end + shift);
    return [];
  });
  return [...others, own].slice(-KEPT_SPANS);
}

function markOf(document: vscode.TextDocument, { span, others }: Twins): vscode.DecorationOptions {
  const own = [document.uri.toString(), span.start, span.end];
  const lines = others.slice(0, SHOWN_COPIES).map(({ uri, name, start, end, line, title, similarity }) => {
    const place = codeSpan(inert(`${name}:${line + 1}`));
    const links = `[Open](${commandLink(GO_TO, [uri, start, end])}) · [Compare](${commandLink(COMPARE, [[uri, start, end], own])})`;
    return `- ${title ? `${codeSpan(inert(title))} in ` : ''}${place}, ${similarity < 1 ? likeness(similarity) : 'equal'}: ${links}`;
  });
  const hoverMessage = new vscode.MarkdownString(
    `**This function is already in the workspace**\n\n${lines.join('\n')}`,
  );
  hoverMessage.isTrusted = { enabledCommands: [GO_TO, COMPARE] };

  const [{ name, line, similarity }] = others;
  const more = others.length > 1 ? ` and ${formatNumber(others.length - 1)} more` : '';
  const contentText = inert(
    `${similarity < 1 ? 'similar to' : 'also in'} ${truncate(baseName(name), NAME_WIDTH)}:${line + 1}${more}`,
  );
  const start = document.positionAt(span.start);
  const range = document.lineAt(start).range.with({ start });
  return { range, hoverMessage, renderOptions: { after: { contentText } } };
}
