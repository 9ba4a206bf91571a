import {
  afterBlank,
  atLineStart,
  blockComment,
  CHARACTER,
  type Delimiter,
  doubled,
  HASH_COMMENT,
  heredoc,
  lineComment,
  longQuoted,
  MARKUP_COMMENT,
  nestedComment,
  prefixed,
  quoted,
  QUOTES,
  raw,
  SLASH_COMMENTS,
  TRIPLE_QUOTES,
} from '../lexer/delimiters';
import type { LanguageTable } from '../lexer/grammar';
import * as keywords from './keywords';

const LONG_BRACKET = /(={0,32})\[/y;

const podComment = (open: string, close: string): Delimiter =>
  atLineStart({ ...blockComment(open, close), closesLine: true });

const ESCAPED_QUOTE: Delimiter = { open: '\\', tail: /['"]/y, close: '' };

const F_STRINGS = ['f', 'F', 'rf', 'fr', 'Rf', 'fR'].flatMap((prefix) =>
  [...TRIPLE_QUOTES, ...QUOTES].map((quote) => prefixed(prefix, { ...quote, hole: '{' })),
);

/** `%w(a b)` in Ruby and `qw(a b)` in Perl, with any of the usual brackets. */
const wordQuotes = (prefixes: string, opensAt: Delimiter['opensAt']): Delimiter[] =>
  prefixes.split(' ').flatMap((prefix) =>
    ['()', '[]', '{}', '<>', '//', '||', '!!'].map(([open, close]) => ({
      ...raw(prefix + open, close),
      escape: '\\',
      inner: open,
      opensAt,
    })),
  );

/** In `$'` and `$"`, the quote is a variable's name. */
const notVariable = (delimiter: Delimiter): Delimiter => ({
  ...delimiter,
  opensAt: (text, offset) => text[offset - 1] !== '$',
});

/** The programming languages outside the C family. */
export const OTHER_PROGRAMS: LanguageTable = {
  python: {
    delimiters: [HASH_COMMENT, ...F_STRINGS, ...TRIPLE_QUOTES, ...QUOTES],
    keywords: keywords.PYTHON,
    imports: /(?:import|from) /y,
  },
  ruby: {
    delimiters: [
      // For ERB templates.
      MARKUP_COMMENT,
      HASH_COMMENT,
      podComment('=begin', '=end'),
      heredoc('<<'),
      ...wordQuotes('%q %Q %w %W %i %I %r %x', undefined),
      ...[longQuoted('"', '#{'), longQuoted("'")].map(notVariable),
    ],
    keywords: keywords.RUBY,
    declaresByKeyword: true,
    regexes: true,
    imports: /require/y,
  },
  php: {
    delimiters: [
      // A page's HTML is read with the same rules as its code.
      MARKUP_COMMENT,
      ...SLASH_COMMENTS,
      { ...HASH_COMMENT, tail: /(?!\[)/y },
      heredoc('<<<'),
      longQuoted('"', '{$'),
      longQuoted("'"),
    ],
    keywords: keywords.PHP,
    ignoreCase: true,
    apostrophes: true,
    imports: /use |require|include|namespace [\w\\]{1,200};/y,
  },
  perl: {
    delimiters: [
      { ...HASH_COMMENT, opensAt: (text, offset) => text[offset - 1] !== '$' },
      ...['__END__', '__DATA__'].map((open) => atLineStart({ open, tail: /[^]*/y, close: '', comment: true })),
      ...['=pod', '=head', '=over', '=item', '=begin'].map((open) => podComment(open, '=cut')),
      heredoc('<<'),
      ...wordQuotes('q qq qw qr qx m', (text, offset) => !/[$@%&>{-]/.test(text.charAt(offset - 1))),
      ...QUOTES.map(notVariable),
    ],
    keywords: keywords.PERL,
    regexes: true,
    imports: /(?:use|require) /y,
  },
  lua: {
    delimiters: [
      { ...raw('--[', ']$1]', LONG_BRACKET), comment: true },
      lineComment('--'),
      raw('[', ']$1]', LONG_BRACKET),
      ...QUOTES,
    ],
    keywords: keywords.LUA,
    imports: /local \w{1,80} ?= ?require\b/y,
  },
  r: {
    delimiters: [HASH_COMMENT, longQuoted('"'), longQuoted("'")],
    keywords: keywords.R,
    imports: /library|require/y,
  },
  julia: {
    delimiters: [nestedComment('#=', '=#'), HASH_COMMENT, longQuoted('"""', '$('), longQuoted('"', '$('), CHARACTER],
    keywords: keywords.JULIA,
    imports: /(?:import|using) /y,
  },
  matlab: {
    delimiters: [
      blockComment('%{', '%}'),
      lineComment('%'),
      { open: '"', close: '"', escape: '"' },
      { open: "'", close: "'", escape: "'", opensAt: (text, offset) => !/[\w)\]}.']/.test(text.charAt(offset - 1)) },
    ],
    keywords: keywords.MATLAB,
  },
  haskell: {
    delimiters: [nestedComment('{-', '-}'), lineComment('--'), quoted('"'), CHARACTER],
    keywords: keywords.HASKELL,
    imports: /import /y,
  },
  'fsharp ocaml': {
    delimiters: [
      { ...nestedComment('(*', '*)'), tail: /(?!\))/y },
      lineComment('//'),
      raw('"""'),
      longQuoted('"'),
      CHARACTER,
    ],
    keywords: keywords.ML,
    imports: /open /y,
  },
  elixir: {
    delimiters: [HASH_COMMENT, ...TRIPLE_QUOTES, longQuoted('"', '#{'), quoted("'")],
    keywords: keywords.ELIXIR,
    imports: /(?:alias|import|require|use) /y,
  },
  erlang: { delimiters: [lineComment('%'), ...QUOTES], keywords: keywords.ERLANG },
  'clojure lisp scheme': {
    delimiters: [lineComment(';'), nestedComment('#|', '|#'), longQuoted('"')],
    keywords: keywords.LISP,
    hyphens: true,
  },
  shellscript: {
    delimiters: [afterBlank(HASH_COMMENT), heredoc('<<'), ESCAPED_QUOTE, longQuoted('"', '$('), raw("'")],
    keywords: keywords.SHELL,
  },
  powershell: {
    delimiters: [
      blockComment('<#', '#>'),
      HASH_COMMENT,
      raw('@"', '"@'),
      raw("@'", "'@"),
      { ...raw('"'), escape: '`', hole: '$(' },
      doubled("'"),
    ],
    keywords: keywords.POWERSHELL,
    foldsNames: true,
    ignoreCase: true,
    hyphens: true,
  },
  vb: {
    delimiters: [
      lineComment("'"),
      { open: '$"', close: '"', escape: '"', hole: '{' },
      { open: '"', close: '"', escape: '"' },
    ],
    keywords: keywords.VISUAL_BASIC,
    foldsNames: true,
    ignoreCase: true,
    imports: /imports /iy,
  },
  'pascal objectpascal': {
    delimiters: [lineComment('//'), blockComment('{', '}'), blockComment('(*', '*)'), doubled("'")],
    keywords: keywords.PASCAL,
    foldsNames: true,
    ignoreCase: true,
    imports: /uses\b/iy,
  },
  'fortran FortranFreeForm': {
    delimiters: [lineComment('!'), doubled('"'), doubled("'")],
    keywords: keywords.FORTRAN,
    foldsNames: true,
    ignoreCase: true,
    imports: /use /iy,
  },
};
