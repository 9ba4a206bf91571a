import * as v from 'valibot';
import * as vscode from 'vscode';
import { METHOD_IDS } from '../../algorithms/registry';
import {
  type ConstructionHost,
  type ConstructionPage,
  MAX_UNITS,
  type Request,
} from '../../webview/construction/protocol';
import { oneOf, text } from '../arguments';
import { command } from '../commands';
import { currentEditor } from '../documents/current-editor';
import { rangeOf, spanOf } from '../documents/offsets';
import type { Services } from '../services';
import { type ArgumentSchemas, Panel } from './panel';
import { SinglePanel } from './single-panel';

const SCHEMAS: ArgumentSchemas<ConstructionHost> = { takeRequest: v.strictTuple([]) };

export function registerConstruction({ context }: Services): vscode.Disposable[] {
  const panel = new SinglePanel(
    'repeatLens.construction',
    'Construction',
    (it) => new ConstructionPanel(it, context.extensionUri, 'construction', SCHEMAS),
  );
  return [
    panel,
    command('showConstruction', { algorithm: oneOf(METHOD_IDS), text }, async (args) => {
      const request = { algorithm: args.algorithm, text: args.text?.slice(0, MAX_UNITS) ?? startOfSelection() };
      await panel.reveal(true).ask(request);
    }),
  ];
}

function startOfSelection(): string | undefined {
  const editor = currentEditor();
  if (!editor || editor.selection.isEmpty) return undefined;
  const { document, selection } = editor;
  const { start, end } = spanOf(document, selection);
  return document.getText(rangeOf(document, { start, end: Math.min(end, start + MAX_UNITS) }));
}

/** The page runs the algorithms and keeps its own state, so the host holds only the pending request. */
class ConstructionPanel extends Panel<ConstructionHost, ConstructionPage> {
  private waiting: Request | undefined;

  protected readonly host: ConstructionHost = {
    takeRequest: () => {
      const request = this.waiting;
      this.waiting = undefined;
      return request;
    },
  };

  /** A page that is still loading misses the notice, but asks for the request when it starts. */
  async ask(request: Request): Promise<void> {
    this.waiting = {
      algorithm: request.algorithm ?? this.waiting?.algorithm,
      text: request.text ?? this.waiting?.text,
    };
    await this.page.requestWaiting.asEvent();
  }
}
