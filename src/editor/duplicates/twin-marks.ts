// Once the workspace has been searched, says beside the code that is being pasted or edited where its copies are.

import * as vscode from 'vscode';
import { formatNumber, likeness } from '../../display/quantity';
import { truncate } from '../../display/user-text';
import type { Span } from '../../engine/results';
import type { OwnCopy } from '../../reports/by-document';
import { codeSpan } from '../../reports/formats/markdown';
import { isInterruption } from '../../threads/channel';
import type { Twins } from '../../worker/protocol';
import { baseName } from '../../workspace/languages';
import { isUserDocument } from '../documents/current-editor';
import { subjectOf } from '../documents/language';
import { nameOf } from '../documents/uris';
import type { WorkspaceSearch } from '../files/workspace-search';
import { commandLink, GO_TO } from '../highlights/hover';
import { inert, reportFailure } from '../messages';
import { AfterPause } from '../scheduling';
import type { Services } from '../services';
import { setting } from '../settings';
import { copiesInSearch, isCode } from './own-copies';
import { showSideBySide } from './side-by-side';

const COMPARE = '_repeatLens.compareSpans';
const PAUSE_MS = 300;
/** How many of a document's most recently edited spans are checked for duplicates. */
const KEPT_SPANS = 100;
const SHOWN_COPIES = 5;
/** The longest file name in a mark, which must fit after a line of code. */
const NAME_WIDTH = 40;

export function registerTwinMarks(services: Services): vscode.Disposable[] {
  const { engine, list } = services;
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
        const blocks = editedBlocks(await copiesInSearch(services, document), spans, found);
        draw(editor, edited.has(document) ? [...found, ...blocks] : []);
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
    search = setting('workspace.markCopies') ? list.search?.outcome.search : undefined;
    if (search && edited.size > 0) refresh.ask();
    if (search || edited.size === 0) return;
    edited.clear();
    for (const editor of vscode.window.visibleTextEditors) draw(editor, []);
  }

  function compare(...copies: [uri: string, start: number, end: number][]): Promise<unknown> {
    return showSideBySide(copies.map(([uri, start, end]) => ({ uri, start, end })));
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

/** The listed copies that have been edited, apart from those that overlap a marked function or one another. */
function editedBlocks(copies: OwnCopy[], edited: Span[], functions: Twins[]): Twins[] {
  const marks = [...functions];
  // The smallest copy around an edit is the one whose others may need it too.
  for (const { copy, others } of copies.filter(isCode).sort((a, b) => a.copy.length - b.copy.length)) {
    const overlaps = ({ start, end }: Span): boolean => start < copy.end && copy.start < end;
    if (!edited.some(overlaps) || marks.some(({ span }) => overlaps(span))) continue;
    marks.push({
      span: copy,
      others: others.map((other) => ({ ...other, similarity: Math.min(copy.similarity, other.similarity) })),
    });
  }
  return marks.slice(functions.length);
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
    const links = `[Open](${commandLink(GO_TO, [uri, start, end])}) · [Compare](${commandLink(COMPARE, [own, [uri, start, end]])})`;
    return `- ${title ? `${codeSpan(inert(title))} in ` : ''}${place}, ${similarity < 1 ? likeness(similarity) : 'equal'}: ${links}`;
  });
  const hoverMessage = new vscode.MarkdownString(
    `**This code is also elsewhere in the workspace**\n\n${lines.join('\n')}`,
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
