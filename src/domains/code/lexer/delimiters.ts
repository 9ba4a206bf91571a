import { isBlankAt, isFirstOnLine, isWordAt } from './characters';

/** How one kind of string or comment is written. */
export interface Delimiter {
  open: string;
  /** The rest of the opening, as a sticky pattern of bounded length. */
  tail?: RegExp;
  /** `$1` stands for the group of `tail`. If empty, the opening is all there is. If absent, the line's end closes. */
  close?: string;
  comment?: boolean;
  multiline?: boolean;
  nests?: boolean;
  /** A bracket that nests inside it, and so needs a `close` of its own. */
  inner?: string;
  /** The character that hides the next one. If it is `close` itself, it hides only its double. */
  escape?: string;
  /** What starts embedded code, which runs to the bracket that matches its own. A lone `{` may be doubled to escape it. */
  hole?: string;
  /** Whether `close` counts only as the first word of a line. */
  closesLine?: boolean;
  opensAt?: (text: string, offset: number) => boolean;
}

export const lineComment = (open: string): Delimiter => ({ open, comment: true });
export const blockComment = (open: string, close: string): Delimiter => ({
  open,
  close,
  comment: true,
  multiline: true,
});
export const nestedComment = (open: string, close: string): Delimiter => ({
  ...blockComment(open, close),
  nests: true,
});

export const quoted = (quote: string, hole?: string): Delimiter => ({ open: quote, close: quote, escape: '\\', hole });
export const longQuoted = (quote: string, hole?: string): Delimiter => ({ ...quoted(quote, hole), multiline: true });
export const raw = (open: string, close = open, tail?: RegExp): Delimiter => ({ open, close, tail, multiline: true });
export const doubled = (open: string, close = open): Delimiter => ({ ...raw(open, close), escape: close });

/** For a mark that means something else inside a word: `$#`, `a#b`, `http://`. */
export const afterBlank = (delimiter: Delimiter): Delimiter => ({
  ...delimiter,
  opensAt: (text, offset) => isBlankAt(text, offset - 1),
});

export const atLineStart = (delimiter: Delimiter): Delimiter => ({ ...delimiter, opensAt: isFirstOnLine });

/** A string with embedded code, whose quote follows a prefix such as `f` or `$`. */
export const prefixed = (prefix: string, delimiter: Delimiter): Delimiter => ({
  ...delimiter,
  open: prefix + delimiter.open,
});

export const heredoc = (open: string): Delimiter => ({
  ...raw(open, '$1', /[-~]?(?: ?['"]| (?=EO))?([A-Z_]\w{0,63})['"]?/y),
  closesLine: true,
});

export const SLASH_COMMENTS = [lineComment('//'), blockComment('/*', '*/')];
export const NESTED_SLASH_COMMENTS = [lineComment('//'), nestedComment('/*', '*/')];
export const HASH_COMMENT = lineComment('#');
export const MARKUP_COMMENT = blockComment('<!--', '-->');
export const QUOTES = [quoted('"'), quoted("'")];
export const TRIPLE_QUOTES = [longQuoted('"""'), longQuoted("'''")];

/** The apostrophe of "don't" opens nothing. */
export const PROSE_QUOTES: Delimiter[] = [
  quoted('"'),
  { ...quoted("'"), opensAt: (text, offset) => !isWordAt(text, offset - 1) },
];

/** One character or escape in single quotes. Any other `'` is a lifetime, a prime or a digit separator. */
export const CHARACTER: Delimiter = { open: "'", tail: /(?:\\.[^'\r\n]{0,9}|[^'\\\r\n])'/uy, close: '' };
