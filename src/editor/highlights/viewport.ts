import * as vscode from 'vscode';
import type { Viewport } from '../../worker/protocol';
import { spanOf } from '../documents/offsets';

const NEAR_LINES = 40;

export function viewportOf({ document, visibleRanges, selection }: vscode.TextEditor): Viewport {
  const ranges = visibleRanges.length > 0 ? visibleRanges : [selection.with(selection.active, selection.active)];
  const first = Math.max(0, ranges[0].start.line - NEAR_LINES);
  const last = ranges[ranges.length - 1].end.line + NEAR_LINES;
  return {
    visible: ranges.map((range) => spanOf(document, range)),
    near: spanOf(document, new vscode.Range(first, 0, last, 0)),
    cursor: document.offsetAt(selection.active),
  };
}
