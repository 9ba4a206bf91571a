import * as vscode from 'vscode';
import type { Span } from '../../engine/results';
import type { DrawnSpan } from '../../worker/protocol';
import { rangeOf } from '../documents/offsets';
import { Owner } from '../owner';

export interface Look {
  /** The common prefix of two theme colours' ids, which end in `Background` and `Border`. */
  colour: string;
  borderStyle: 'solid' | 'dashed' | 'dotted';
}

/**
 * Draws one highlight. Spans take turns between two decoration types, because the editor merges touching
 * decorations of one type, and copies that overlap must stay distinct.
 */
export class Painter extends Owner {
  private readonly types: vscode.TextEditorDecorationType[];
  /** What each editor shows for each decoration type, so that unchanged decorations are not set again. */
  private readonly painted = new WeakMap<vscode.TextEditor, string[]>();

  constructor(even: Look, odd: Look, rulerColour: string, overviewRulerLane = vscode.OverviewRulerLane.Center) {
    super();
    const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
    const boxes = [even, odd].map(({ colour, borderStyle }) => ({
      backgroundColor: new vscode.ThemeColor(`${colour}Background`),
      borderColor: new vscode.ThemeColor(`${colour}Border`),
      borderStyle,
      borderWidth: '1px',
      borderRadius: '2px',
    }));
    const ruler = {
      overviewRulerColor: new vscode.ThemeColor(rulerColour),
      overviewRulerLane,
    };
    this.types = [...boxes, ruler].map((options) =>
      this.own(vscode.window.createTextEditorDecorationType({ ...options, rangeBehavior })),
    );
  }

  /** Without `ruler`, the marks in the ruler stay as they are. */
  paint(editor: vscode.TextEditor, drawn: DrawnSpan[], ruler: Span[] | undefined): void {
    const { document } = editor;
    const lists = [0, 1].map((turn): Span[] => drawn.filter(({ ordinal }) => ordinal % 2 === turn));
    const before = this.painted.get(editor);
    const after = [...lists, ruler].map((spans, i) => {
      if (!spans) return before?.[i] ?? '';
      const key =
        spans.length === 0 ? '' : `${document.version} ${spans.map(({ start, end }) => `${start}-${end}`).join()}`;
      if (key !== (before?.[i] ?? ''))
        editor.setDecorations(
          this.types[i],
          spans.map((span) => rangeOf(document, span)),
        );
      return key;
    });
    this.painted.set(editor, after);
  }
}
