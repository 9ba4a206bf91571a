import { CharacterClass, classAt, isWordAt } from './characters';
import { TokenKind } from './roles';
import type { TokenWriter } from './token-writer';

/** `braces` is the depth of braces at which a tag or an element's text is read. Deeper than that is code. */
interface Frame {
  kind: 'opening' | 'closing' | 'text';
  braces: number;
  name: string;
  /** The number of open `<` of type arguments, as in `<List<Item>>`. */
  angles: number;
}

const TAG = /<(\/?)\s*([\p{ID_Start}_$][\p{ID_Continue}$.:-]*|(?=>))/uy;
/** `<T,>(x)`, `<T extends U>(x)` and `<T>(x: T) =>` open a generic function. */
const GENERIC = /<\w+(?:\s*[,=]|\s+extends\s)/y;

/** The part of the lexer that knows where JSX is. Between tags nothing is a comment, a string or a bracket. */
export class Jsx {
  private readonly frames: Frame[] = [];
  private hasGuessed = false;
  private lastClosings: Map<string, number> | undefined;

  constructor(
    private readonly text: string,
    private readonly writer: TokenWriter,
  ) {}

  /**
   * Whether lexing could restart here: no element is open, and no earlier one was read in a way that depends on later
   * text.
   */
  get isSettled(): boolean {
    return this.frames.length === 0 && !this.hasGuessed;
  }

  isInText(braces: number): boolean {
    return (
      this.frames.length > 0 &&
      this.frames[this.frames.length - 1].kind === 'text' &&
      this.frames[this.frames.length - 1].braces === braces
    );
  }

  isInTag(braces: number): boolean {
    const frame = this.frames.at(-1);
    return frame?.braces === braces && frame.kind !== 'text';
  }

  /** Reads the `<` at `start`, if it opens a tag. */
  open(start: number, braces: number): boolean {
    if (this.isInTag(braces)) {
      this.frames[this.frames.length - 1].angles++;
    } else {
      TAG.lastIndex = GENERIC.lastIndex = start;
      const [, slash, name] = TAG.exec(this.text) ?? [];
      if (name === undefined || (!this.isInText(braces) && (slash || GENERIC.test(this.text)))) return false;
      this.frames.push({ kind: slash ? 'closing' : 'opening', braces, name, angles: 0 });
    }
    this.writer.verbatim(TokenKind.operator, start, start + 1);
    return true;
  }

  /** Reads the `>` that ends a tag. */
  close(start: number): void {
    this.writer.verbatim(TokenKind.operator, start, start + 1);
    if (this.frames[this.frames.length - 1].angles-- > 0) return;
    const frame = this.frames.pop()!;
    if (frame.kind === 'closing') {
      if (this.frames.pop()?.name !== frame.name) this.hasGuessed = true;
    } else if (this.text[start - 1] !== '/') {
      // An element that is never closed has no text, so it cannot take in the rest of the file.
      if (this.lastClosing(frame.name) > start) this.frames.push({ ...frame, kind: 'text' });
      else this.hasGuessed = true;
    }
  }

  /** Reads text up to the next tag or brace, and returns where it stopped. */
  readText(start: number, braces: number): number {
    const { text, writer } = this;
    let offset = start;
    while (offset < text.length && !'<{}'.includes(text[offset])) {
      const found = classAt(text, offset);
      let end = offset + 1;
      if (found === CharacterClass.lineBreak) writer.lineBreak();
      else if (found !== CharacterClass.space) {
        while (found !== CharacterClass.punctuation && isWordAt(text, end)) end++;
        writer.verbatim(TokenKind.literal, offset, end);
      }
      offset = end;
    }
    if (text[offset] === '<' && this.open(offset, braces)) return offset + 1;
    // JSX text allows neither `}` nor a `<` that opens no tag, so this was not an element after all.
    if (text[offset] !== '{') this.leave(braces);
    return offset;
  }

  /** Forgets the elements that were open at this depth of braces. */
  leave(braces: number): void {
    while (this.frames.length > 0 && this.frames[this.frames.length - 1].braces >= braces) {
      if (this.frames.pop()!.kind === 'text') this.hasGuessed = true;
    }
  }

  private lastClosing(name: string): number {
    this.lastClosings ??= new Map(
      Array.from(this.text.matchAll(/<\/\s*([^\s<>]*)/g), (match) => [match[1], match.index]),
    );
    return this.lastClosings.get(name) ?? -1;
  }
}
