import * as v from 'valibot';
import * as vscode from 'vscode';
import { LENS_NAMES } from '../../domains/registry';
import type { HighlightSource } from '../../worker/protocol';
import { Refusal } from '../../workspace/workspace';
import { reportFailure } from '../messages';
import { Owner } from '../owner';

/** One for each of the contributed colours. */
export const MAX_PINS = 8;

const KEY = 'pinnedHighlights.v1';
/** The pins of the documents that were changed longest ago are forgotten beyond this many. */
const MAX_DOCUMENTS = 200;

const flag = v.optional(v.boolean());
const PIN = v.object({
  /** Counted from 1. */
  colour: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_PINS)),
  pattern: v.string(),
  lens: v.object({
    lens: v.picklist<string[]>(LENS_NAMES),
    languageId: v.optional(v.string()),
    renamed: flag,
    mask: flag,
    bothStrands: flag,
    ambiguity: flag,
    circular: flag,
  }),
  tolerance: v.optional(v.object({ mismatches: v.optional(v.number()), similarity: v.optional(v.number()) })),
});
const STORED = v.array(v.tuple([v.string(), v.array(v.unknown())]));

/** A highlight that stays, in a colour of its own, while others come and go. */
export type Pin = v.InferOutput<typeof PIN>;

export function sourceOfPin({ pattern, lens, tolerance }: Pin): HighlightSource {
  return { kind: 'pattern', pattern, lens, tolerance };
}

/** The pins of each document, remembered for the workspace. */
export class Pins extends Owner {
  private readonly changed = this.own(new vscode.EventEmitter<void>());
  readonly onDidChange = this.changed.event;
  /** By URI, from the least to the most recently changed. */
  private readonly byUri: Map<string, Pin[]>;

  constructor(private readonly state: vscode.Memento) {
    super();
    const stored = state.get(KEY);
    this.byUri = new Map(
      v.is(STORED, stored) ? stored.map(([uri, pins]) => [uri, pins.filter((pin) => v.is(PIN, pin))]) : [],
    );
    this.own(
      // The next untitled document may get the same name.
      vscode.workspace.onDidCloseTextDocument(
        ({ uri, isClosed, isUntitled }) => isClosed && isUntitled && this.move(uri),
      ),
      vscode.workspace.onDidRenameFiles(({ files }) =>
        files.forEach(({ oldUri, newUri }) => this.move(oldUri, newUri)),
      ),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.move(uri))),
    );
  }

  of(uri: vscode.Uri): readonly Pin[] {
    return this.byUri.get(uri.toString()) ?? [];
  }

  /** Gives it the first free colour. Pinning the same search again changes nothing. */
  async add(uri: vscode.Uri, search: Omit<Pin, 'colour'>): Promise<void> {
    const pins = this.of(uri);
    const keyOf = ({ pattern, lens, tolerance }: typeof search): string =>
      JSON.stringify([pattern, lens, tolerance?.mismatches, tolerance?.similarity]);
    if (pins.some((pin) => keyOf(pin) === keyOf(search))) return;
    if (pins.length === MAX_PINS)
      throw new Refusal(`This document has ${MAX_PINS} pinned highlights, one for each colour. Remove one first.`);
    let colour = 1;
    while (pins.some((pin) => pin.colour === colour)) colour++;
    await this.replace(uri.toString(), [...pins, { ...search, colour }]);
  }

  /** Without a colour, all of the document's. */
  remove(uri: vscode.Uri, colour?: number): Promise<void> {
    return this.replace(
      uri.toString(),
      this.of(uri).filter((pin) => colour !== undefined && pin.colour !== colour),
    );
  }

  /** Follows a file, or all the files in a folder, to a new name. Without one they are gone. */
  private move(from: vscode.Uri, to?: vscode.Uri): void {
    const old = from.toString();
    for (const [uri, pins] of [...this.byUri]) {
      if (uri !== old && !uri.startsWith(`${old}/`)) continue;
      this.replace(uri, []).catch(reportFailure);
      if (to) this.replace(to.toString() + uri.slice(old.length), pins).catch(reportFailure);
    }
  }

  private async replace(uri: string, pins: Pin[]): Promise<void> {
    this.byUri.delete(uri);
    if (pins.length > 0) this.byUri.set(uri, pins);
    this.changed.fire();
    await this.state.update(KEY, [...this.byUri].slice(-MAX_DOCUMENTS));
  }
}
