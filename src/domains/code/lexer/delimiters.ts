import { isBlankAt, isFirstOnLine, isWordAt } from './characters';

/** How one kind of string or comment is written. */
export interface Delimiter {
  open: string;
  /** The rest of the opening, as a sticky pattern of bounded length. */
  tail?: RegExp;
  /**
   * The closing text, in which `$1` stands for the group of `tail`. If it is empty, the opening is the whole token. If
   * it is absent, the token runs to the end of the line.
   */
  close?: string;
  comment?: boolean;
  multiline?: boolean;
  nests?: boolean;
  /** A bracket that nests inside it, and so needs a `close` of its own. */
  inner?: string;
  /** The escape character. If it is `close` itself, it escapes only a second `close`, as in SQL's `''`. */
  escape?: string;
  /**
   * What opens embedded (interpolated) code, such as `${`. The code runs to the matching bracket. A lone `{` may be
   * doubled to escape it.
   */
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

/** Opens only after white space, for a delimiter that means something else inside a word: `$#`, `a#b`, `http://`. */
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

/** Quotes for languages that may hold prose, where the apostrophe of "don't" must not open a string. */
export const PROSE_QUOTES: Delimiter[] = [
  quoted('"'),
  { ...quoted("'"), opensAt: (text, offset) => !isWordAt(text, offset - 1) },
];

/** One character or escape in single quotes. Any other `'` is a lifetime, a prime or a digit separator. */
export const CHARACTER: Delimiter = { open: "'", tail: /(?:\\.[^'\r\n]{0,9}|[^'\\\r\n])'/uy, close: '' };
