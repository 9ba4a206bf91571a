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
import { AfterPause, coalesce } from '../scheduling';
import { onDidChangeSettings, setting } from '../settings';
import { Painter } from './painter';
import { MAX_PINS, type Pin, type Pins, sourceOfPin } from './pins';

/** A highlight with its count, as the status bar and the list of pins show it. */
export interface ShownHighlight extends HighlightSummary {
  source: HighlightSource;
  /** Which of its spans is selected, counted from 0. */
  selected?: number;
}

/** A highlight made by a command. It is a function, so that its source follows a change of lens. */
export type Highlight = () => HighlightSource;

type Drawn = HighlightView & ShownHighlight;

const RULER_PAUSE_MS = 250;

const OCCURRENCE = { colour: 'repeatLens.occurrence', borderStyle: 'solid' } as const;
const SELECTION = { colour: 'repeatLens.selection', borderStyle: 'dotted' } as const;
const COPY = { colour: 'repeatLens.repeat', borderStyle: 'solid' } as const;
const DIFFERENCE = { colour: 'repeatLens.difference', borderStyle: 'solid' } as const;
const OTHER_COPY = { colour: 'repeatLens.alternateRepeat', borderStyle: 'dashed' } as const;

/** Keeps the highlights drawn in the visible editors: each document's current one, its pins, and that of the selection. */
export class Highlights extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;
  private readonly current = new Map<vscode.TextDocument, Highlight>();
  private readonly shown = new WeakMap<vscode.TextDocument, ShownHighlight | undefined>();
  private readonly pinCounts = new WeakMap<Pin, number>();
  private readonly occurrencePainter = this.own(new Painter(OCCURRENCE, OCCURRENCE, 'repeatLens.occurrenceRuler'));
  private readonly repeatPainter = this.own(new Painter(COPY, OTHER_COPY, 'repeatLens.repeatRuler'));
  private readonly differencePainter = this.own(new Painter(DIFFERENCE, DIFFERENCE, 'repeatLens.differenceBorder'));
  private readonly selectionPainter = this.own(new Painter(SELECTION, SELECTION, 'repeatLens.selectionRuler'));
  /** By colour. Each is made when it is first needed. */
  private readonly pinPainters = new Map<number, Painter>();
  /** The selection when a command last set a highlight. Its occurrences are not drawn over that highlight. */
  private outshone: vscode.Selection | undefined;
  /** The document that is being typed in. The editor moves its ruler marks, so they are drawn again only after a pause. */
  private typedIn: vscode.TextDocument | undefined;
  private readonly typingPause = this.own(
    new AfterPause(() => Promise.resolve(this.update()), RULER_PAUSE_MS, RULER_PAUSE_MS),
  );
  readonly refresh = coalesce(() => this.drawAll());

  constructor(
    private readonly engine: Engine,
    private readonly indexer: Indexer,
    private readonly lenses: LensChoice,
    private readonly pins: Pins,
  ) {
    super();
    this.own(
      vscode.window.onDidChangeActiveTextEditor(this.refresh),
      vscode.window.onDidChangeVisibleTextEditors(this.refresh),
      vscode.window.onDidChangeTextEditorVisibleRanges(this.refresh),
      vscode.window.onDidChangeTextEditorSelection(this.refresh),
      vscode.workspace.onDidChangeTextDocument((event) => this.afterEdit(event)),
      vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && this.current.delete(document)),
      indexer.onDidChange(this.refresh),
      lenses.onDidChange(this.refresh),
      onDidChangeSettings(this.refresh),
      pins.onDidChange(() => this.update()),
      indexer.keep(() =>
        vscode.window.visibleTextEditors.flatMap(({ document }) =>
          [this.current.get(document)?.() ?? [], pins.of(document.uri).map(sourceOfPin)]
            .flat()
            .flatMap((source) => (source.kind === 'repeat' ? [] : indexNeed(document, source.lens))),
        ),
      ),
    );
    this.refresh();
  }

  currentIn(document: vscode.TextDocument): Highlight | undefined {
    return this.current.get(document);
  }

  /** Replaces the document's current highlight, or without `highlight`, clears it. */
  set(document: vscode.TextDocument, highlight: Highlight | undefined): void {
    if (highlight) this.current.set(document, highlight);
    else this.current.delete(document);
    this.outshone = highlight && currentEditor()?.selection;
    this.update();
  }

  /** Clears every document's current highlight, or those that `which` picks. Pins stay. */
  clear(which: (source: HighlightSource) => boolean = () => true): void {
    for (const [document, highlight] of this.current) if (which(highlight())) this.current.delete(document);
    this.refresh();
  }

  /** The highlight that the status bar speaks of. */
  shownIn(document: vscode.TextDocument): ShownHighlight | undefined {
    return this.shown.get(document);
  }

  /** When it was last drawn. */
  countOf(pin: Pin): number | undefined {
    return this.pinCounts.get(pin);
  }

  /** What Next, Previous and Select All go through: the current highlight, or else the selected text or its pin. */
  sourceIn(editor: vscode.TextEditor): HighlightSource | undefined {
    const shown = this.shown.get(editor.document)?.source;
    const isOnPin = shown?.kind === 'pattern' && !editor.selection.isEmpty;
    return this.current.get(editor.document)?.() ?? (isOnPin ? shown : this.selectedText(editor));
  }

  selectedText({ document, selection }: vscode.TextEditor): HighlightSource | undefined {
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

  private afterEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length > 0) {
      this.typedIn = document;
      this.typingPause.ask();
    }
    this.refresh();
  }

  private update(): void {
    this.typedIn = undefined;
    this.indexer.update();
    this.refresh();
  }

  private async drawAll(): Promise<void> {
    const documents = new Set(vscode.window.visibleTextEditors.map((editor) => editor.document));
    const results = await Promise.allSettled([...documents].map((document) => this.draw(document)));
    const document = currentEditor()?.document;
    setContextKey('hasHighlight', !!document && this.current.has(document));
    this.changed.fire();
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  private async draw(document: vscode.TextDocument): Promise<void> {
    const editors = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
    const active = editors.find((editor) => editor === currentEditor());
    const look = async (source: HighlightSource | undefined): Promise<Drawn | undefined> => {
      if (!source) return undefined;
      const selection = active && spanOf(document, active.selection);
      const viewports = editors.map(viewportOf);
      return {
        source,
        ...(await this.engine.ask(document, (service, id) =>
          service.highlight(id, source, viewports, selection, this.typedIn !== document || source.kind === 'selection'),
        )),
      };
    };
    const paint = (painter: Painter, view: HighlightView | undefined): void =>
      editors.forEach((editor, i) => painter.paint(editor, view?.drawn[i] ?? [], view ? view.ruler : []));

    const pins = this.pins.of(document.uri);
    const [current, ...pinned] = await Promise.all(
      [this.current.get(document)?.(), ...pins.map(sourceOfPin)].map(look),
    );
    const isPattern = current?.source.kind === 'pattern';
    paint(this.occurrencePainter, isPattern ? current : undefined);
    paint(this.repeatPainter, isPattern ? undefined : current);
    const differences = current?.differences.map((span, ordinal) => ({ ...span, ordinal }));
    for (const editor of editors) this.differencePainter.paint(editor, differences ?? [], []);

    pins.forEach((pin, i) => this.pinCounts.set(pin, pinned[i]!.count));
    for (const { colour } of pins)
      if (!this.pinPainters.has(colour)) this.pinPainters.set(colour, this.own(pinPainter(colour)));
    for (const [colour, painter] of this.pinPainters)
      paint(painter, pinned[pins.findIndex((pin) => pin.colour === colour)]);

    const underSelection = [current, ...pinned].find((view) => view?.selected !== undefined);
    const followsSelection =
      active &&
      !underSelection &&
      !(current && this.outshone?.isEqual(active.selection)) &&
      setting('highlightSelection', document) &&
      this.indexer.mayRead(document);
    const selected = await look(followsSelection ? this.selectedText(active) : undefined);
    paint(this.selectionPainter, selected && selected.count > 1 ? selected : undefined);
    this.shown.set(document, underSelection ?? (selected?.count ? selected : current));
  }
}

/** The last four colours have dashed borders, so that hue is not all that tells them apart. Their marks take the ruler's outer lanes in turn. */
function pinPainter(colour: number): Painter {
  const look = { colour: `repeatLens.pin${colour}`, borderStyle: colour > MAX_PINS / 2 ? 'dashed' : 'solid' } as const;
  return new Painter(
    look,
    look,
    `repeatLens.pin${colour}Border`,
    colour % 2 === 1 ? vscode.OverviewRulerLane.Left : vscode.OverviewRulerLane.Right,
  );
}

/** How many lines above and below the viewport are highlighted too, so that they are ready when the user scrolls. */
const NEAR_LINES = 40;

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
