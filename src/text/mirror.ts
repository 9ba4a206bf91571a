import type { Revision } from './revision';

/** `length` code units at `offset` were replaced with `text`. */
export interface Change {
  offset: number;
  length: number;
  text: string;
}

/** A document's text, kept current from its changes. */
export class Mirror {
  revision: Revision = { number: 0 };
  /**
   * The key for a WeakMap of facts about the present text. Each edit replaces it, which frees those facts. The
   * revision would not do as the key, because an old index keeps its revision alive.
   */
  cacheKey: object = {};

  constructor(public text: string) {}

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
    let text = '';
    let copied = 0;
    const edits = changes.map((change) => {
      text += this.text.slice(copied, change.offset) + change.text;
      copied = change.offset + change.length;
      return { start: change.offset, end: copied, shift: text.length - copied };
    });
    text += this.text.slice(copied);
    // V8 keeps the whole of a string alive for a slice of it, so what is left after a large deletion is copied.
    this.text = 2 * text.length < this.text.length ? structuredClone(text) : text;
    this.cacheKey = {};
    const revision = { number: this.revision.number + 1 };
    this.revision.next = { edits, revision };
    this.revision = revision;
  }
}
