import type { Revision } from './revision';

/** `length` code units at `offset` were replaced with `text`. */
export interface Change {
  offset: number;
  length: number;
  text: string;
}

/** A text of which a stretch can be read without joining the whole. A string is one. */
export interface Sliceable {
  readonly length: number;
  slice(start: number, end: number): string;
  toString(): string;
}

/** In characters. Changes are kept beside the text while they all lie within a stretch this long. */
const LONGEST_PATCH = 4096;

/** A document's text, kept current from its changes. */
export class Mirror implements Sliceable {
  revision: Revision = { number: 0 };
  /**
   * The key for a WeakMap of facts about the present text. Each edit replaces it, which frees those facts. The
   * revision would not do as the key, because an old index keeps its revision alive.
   */
  cacheKey: object = {};

  /** The latest typing, as one change to `joined`. Joining them at each key would copy the whole document. */
  private patch: Change | undefined;

  constructor(private joined: string) {}

  get text(): string {
    if (this.patch) {
      const { offset, length, text } = this.patch;
      this.joined = this.joined.slice(0, offset) + text + this.joined.slice(offset + length);
      this.patch = undefined;
    }
    return this.joined;
  }

  get length(): number {
    return this.joined.length + (this.patch ? this.patch.text.length - this.patch.length : 0);
  }

  /** Neither offset may be negative. */
  slice(start: number, end: number): string {
    if (!this.patch) return this.joined.slice(start, end);
    const { offset, length, text } = this.patch;
    const inPatch = (at: number): number => Math.max(0, at - offset);
    const after = (at: number): number => offset + length + Math.max(0, at - offset - text.length);
    return (
      this.joined.slice(start, Math.min(end, offset)) +
      text.slice(inPatch(start), inPatch(end)) +
      this.joined.slice(after(start), after(end))
    );
  }

  toString(): string {
    return this.text;
  }

  /** Whether the text holds U+FFFD, which the editor puts in place of bytes that are not in the file's encoding. */
  get misdecoded(): boolean {
    return this.text.includes('\ufffd');
  }

  /**
   * Applies the changes one after another. Those of several cursors come from last to first, and are
   * applied in one pass, so that ten thousand cursors do not copy the text ten thousand times.
   */
  apply(changes: readonly Change[]): void {
    let from = 0;
    for (let i = 1; i <= changes.length; i++) {
      if (i < changes.length && changes[i].offset + changes[i].length <= changes[i - 1].offset) continue;
      this.applyTogether(changes.slice(from, i).reverse());
      from = i;
    }
    // `RegExp.input` keeps alive the last text that any regular expression matched. Matching an empty string frees the
    // old text.
    /^/.test('');
  }

  /** Replaces the text, and records that as one edit of the stretch where the two texts differ. */
  become(text: string): void {
    const old = this.text;
    if (old === text) return;
    const shorter = Math.min(old.length, text.length);
    let head = 0;
    let tail = 0;
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    this.apply([{ offset: head, length: old.length - head - tail, text: text.slice(head, text.length - tail) }]);
  }

  private applyTogether(changes: readonly Change[]): void {
    if (changes.length > 1 || !this.addToPatch(changes[0])) this.rejoin(changes);
    let shift = 0;
    const edits = changes.map(({ offset, length, text }) => ({
      start: offset,
      end: offset + length,
      shift: (shift += text.length - length),
    }));
    this.cacheKey = {};
    const revision = { number: this.revision.number + 1 };
    this.revision.next = { edits, revision };
    this.revision = revision;
  }

  /** False if the change lies too far from the patch, or is too large. */
  private addToPatch({ offset, length, text }: Change): boolean {
    const patch = this.patch ?? { offset, length: 0, text: '' };
    const start = Math.min(patch.offset, offset);
    const end = Math.max(patch.offset + patch.text.length, offset + length);
    const replaced = end - start - patch.text.length + patch.length;
    if (Math.max(replaced, end - start + text.length) > LONGEST_PATCH) return false;
    this.patch = {
      offset: start,
      length: replaced,
      text: this.slice(start, offset) + text + this.slice(offset + length, end),
    };
    return true;
  }

  private rejoin(changes: readonly Change[]): void {
    const old = this.text;
    let text = '';
    let copied = 0;
    for (const change of changes) {
      text += old.slice(copied, change.offset) + change.text;
      copied = change.offset + change.length;
    }
    text += old.slice(copied);
    // V8 keeps the whole of a string alive for a slice of it, so what is left after a large deletion is copied.
    this.joined = 2 * text.length < old.length ? structuredClone(text) : text;
  }
}
