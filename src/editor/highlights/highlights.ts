import * as vscode from 'vscode';
import { profileOfLens } from '../../domains/registry';
import type { HighlightSource, HighlightSummary, HighlightView, Viewport } from '../../worker/protocol';
import { setContextKey } from '../commands';
import { currentEditor } from '../documents/current-editor';
import { spanOf } from '../documents/offsets';
import type { Engine } from '../engine';
import { type Indexer, indexNeed } from '../indexer';
import type { LensChoice } from '../lens-choice';
import { Owner } from '../owner';
import { coalesce } from '../scheduling';
import { onDidChangeSettings, setting } from '../settings';
import { Painter } from './painter';

/** How many lines above and below the viewport are highlighted too, so that they are ready when the user scrolls. */
const NEAR_LINES = 40;

/** What the status bar says of a document's highlight. */
export interface ShownHighlight extends HighlightSummary {
  source: HighlightSource;
  selected?: number;
}

/** A highlight made by a command. It is a function, so that its source follows a change of lens. */
export type Pin = () => HighlightSource;

const OCCURRENCE = { colour: 'repeatLens.occurrence', borderStyle: 'solid' } as const;
const SELECTION = { colour: 'repeatLens.selection', borderStyle: 'dotted' } as const;
const COPY = { colour: 'repeatLens.repeat', borderStyle: 'solid' } as const;
const DIFFERENCE = { colour: 'repeatLens.difference', borderStyle: 'solid' } as const;
const OTHER_COPY = { colour: 'repeatLens.alternateRepeat', borderStyle: 'dashed' } as const;

/** Keeps two highlights drawn in the visible editors: the one pinned to each document, and that of the selection. */
export class Highlights extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;
  private readonly pins = new Map<vscode.TextDocument, Pin>();
  private readonly shown = new WeakMap<vscode.TextDocument, ShownHighlight | undefined>();
  private readonly occurrencePainter = this.own(new Painter(OCCURRENCE, OCCURRENCE, 'repeatLens.occurrenceRuler'));
  private readonly repeatPainter = this.own(new Painter(COPY, OTHER_COPY, 'repeatLens.repeatRuler'));
  private readonly differencePainter = this.own(new Painter(DIFFERENCE, DIFFERENCE, 'repeatLens.differenceBorder'));
  private readonly selectionPainter = this.own(new Painter(SELECTION, SELECTION, 'repeatLens.selectionRuler'));
  /** The selection when a command last pinned a highlight. Its occurrences are not drawn over that highlight. */
  private selectionAtPin: vscode.Selection | undefined;
  readonly refresh = coalesce(() => this.drawAll());

  constructor(
    private readonly engine: Engine,
    private readonly indexer: Indexer,
    private readonly lenses: LensChoice,
  ) {
    super();
    this.own(
      vscode.window.onDidChangeActiveTextEditor(this.refresh),
      vscode.window.onDidChangeVisibleTextEditors(this.refresh),
      vscode.window.onDidChangeTextEditorVisibleRanges(this.refresh),
      vscode.window.onDidChangeTextEditorSelection(this.refresh),
      vscode.workspace.onDidChangeTextDocument(this.refresh),
      vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && this.pins.delete(document)),
      indexer.onDidChange(this.refresh),
      lenses.onDidChange(this.refresh),
      onDidChangeSettings(this.refresh),
      indexer.keep(() =>
        vscode.window.visibleTextEditors.flatMap(({ document }) => {
          const source = this.pins.get(document)?.();
          return source && source.kind !== 'repeat' ? [indexNeed(document, source.lens)] : [];
        }),
      ),
    );
  }

  pinOf(document: vscode.TextDocument): Pin | undefined {
    return this.pins.get(document);
  }

  /** Replaces the document's pinned highlight, or without `pin`, clears it. */
  pin(document: vscode.TextDocument, pin: Pin | undefined): void {
    if (pin) this.pins.set(document, pin);
    else this.pins.delete(document);
    this.selectionAtPin = pin && currentEditor()?.selection;
    this.indexer.update();
    this.refresh();
  }

  /** Clears every pinned highlight, or those that `which` picks. */
  clear(which: (source: HighlightSource) => boolean = () => true): void {
    for (const [document, pin] of this.pins) if (which(pin())) this.pins.delete(document);
    this.refresh();
  }

  shownIn(document: vscode.TextDocument): ShownHighlight | undefined {
    return this.shown.get(document);
  }

  /** What Next, Previous and Select All go through: the pinned highlight, or else the selected text. */
  sourceIn(editor: vscode.TextEditor): HighlightSource | undefined {
    return this.pins.get(editor.document)?.() ?? this.selectedText(editor);
  }

  private selectedText({ document, selection }: vscode.TextEditor): HighlightSource | undefined {
    if (selection.isEmpty) return undefined;
    const { start, end } = selection;
    const { firstNonWhitespaceCharacterIndex: from, text } = document.lineAt(start.line);
    const isLine =
      start.character <= from &&
      (selection.isSingleLine
        ? end.character >= text.trimEnd().length
        : end.isEqual(new vscode.Position(start.line + 1, 0)));
    const listed = this.lenses.forList(document);
    const lens = isLine && profileOfLens(listed).selectsByLine ? listed : this.lenses.forSearch(document);
    return { kind: 'selection', lens, span: spanOf(document, selection) };
  }

  private async drawAll(): Promise<void> {
    const documents = new Set(vscode.window.visibleTextEditors.map((editor) => editor.document));
    const results = await Promise.allSettled([...documents].map((document) => this.draw(document)));
    const current = currentEditor()?.document;
    setContextKey('hasHighlight', !!current && this.pins.has(current));
    this.changed.fire();
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  private async draw(document: vscode.TextDocument): Promise<void> {
    const editors = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
    const active = editors.find((editor) => editor === currentEditor());
    const look = async (source: HighlightSource | undefined): Promise<(HighlightView & ShownHighlight) | undefined> => {
      if (!source) return undefined;
      const selection = active && spanOf(document, active.selection);
      const viewports = editors.map(viewportOf);
      return {
        source,
        ...(await this.engine.ask(document, (service, id) => service.highlight(id, source, viewports, selection))),
      };
    };
    const paint = (painter: Painter, view: HighlightView | undefined): void =>
      editors.forEach((editor, i) => painter.paint(editor, view?.drawn[i], view?.ruler));

    const pinned = await look(this.pins.get(document)?.());
    const isPattern = pinned?.source.kind === 'pattern';
    paint(this.occurrencePainter, isPattern ? pinned : undefined);
    paint(this.repeatPainter, isPattern ? undefined : pinned);

    const differences = pinned?.differences.map((span, ordinal) => ({ ...span, ordinal }));
    for (const editor of editors) this.differencePainter.paint(editor, differences);

    const followsSelection =
      active &&
      pinned?.selected === undefined &&
      !(pinned && this.selectionAtPin?.isEqual(active.selection)) &&
      setting('highlightSelection', document) &&
      this.indexer.mayRead(document);
    const selected = await look(followsSelection ? this.selectedText(active) : undefined);
    paint(this.selectionPainter, selected && selected.count > 1 ? selected : undefined);
    this.shown.set(document, selected?.count ? selected : pinned);
  }
}

function viewportOf({ document, visibleRanges, selection }: vscode.TextEditor): Viewport {
  const ranges = visibleRanges.length > 0 ? visibleRanges : [selection.with(selection.active, selection.active)];
  const first = Math.max(0, ranges[0].start.line - NEAR_LINES);
  const last = ranges[ranges.length - 1].end.line + NEAR_LINES;
  return {
    visible: ranges.map((range) => spanOf(document, range)),
    near: spanOf(document, new vscode.Range(first, 0, last, 0)),
    cursor: document.offsetAt(selection.active),
  };
}
