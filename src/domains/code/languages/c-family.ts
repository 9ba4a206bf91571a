import {
  CHARACTER,
  doubled,
  lineComment,
  longQuoted,
  MARKUP_COMMENT,
  NESTED_SLASH_COMMENTS,
  prefixed,
  quoted,
  QUOTES,
  raw,
  SLASH_COMMENTS,
} from '../lexer/delimiters';
import type { Language, LanguageTable } from '../lexer/grammar';
import * as keywords from './keywords';

const IMPORT = /(?:import|package)\b/y;
const C_LITERALS = [...SLASH_COMMENTS, quoted('"'), CHARACTER];
const HOLE_QUOTES = [longQuoted('"""', '${'), longQuoted("'''"), quoted('"', '${')];

const JAVASCRIPT: Language = {
  delimiters: [...SLASH_COMMENTS, ...QUOTES, longQuoted('`', '${')],
  keywords: keywords.JAVASCRIPT,
  regexes: true,
  apostrophes: true,
  imports: /import\b(?! ?[(.:])|export ?(?:type )?[{*]|(?:const|let|var)\b[^=;]{1,400}= ?(?:\w{1,40}\()?require\(/y,
};

const TYPESCRIPT: Language = { ...JAVASCRIPT, keywords: keywords.TYPESCRIPT };

const C: Language = {
  delimiters: C_LITERALS,
  keywords: keywords.C,
  imports: /# {0,8}(?:include|import)\b|using [\w: ]{1,200};/y,
};

const CPP: Language = {
  ...C,
  delimiters: [
    ...C_LITERALS,
    ...['R"', 'LR"', 'uR"', 'UR"', 'u8R"'].map((open) => raw(open, ')$1"', /([!-'*-[\]-~]{0,16})\(/y)),
  ],
  keywords: keywords.CPP,
};

/** The languages whose comments and braces come from C. */
export const C_FAMILY: LanguageTable = {
  'javascript javascriptreact': { ...JAVASCRIPT, jsx: true },
  typescript: TYPESCRIPT,
  typescriptreact: { ...TYPESCRIPT, jsx: true },
  'vue svelte astro': { ...TYPESCRIPT, delimiters: [MARKUP_COMMENT, ...TYPESCRIPT.delimiters] },
  'c glsl hlsl': C,
  'cpp cuda-cpp': CPP,
  'objective-c objective-cpp': { ...CPP, keywords: keywords.OBJECTIVE_C },
  csharp: {
    delimiters: [
      raw('"""', '"""$1', /("{0,16})/y),
      doubled('@"', '"'),
      ...['@$"', '$@"'].map((open) => ({ ...doubled(open, '"'), hole: '{' })),
      { ...raw('$"""', '"""'), hole: '{' },
      prefixed('$', quoted('"', '{')),
      ...C_LITERALS,
    ],
    keywords: keywords.CSHARP,
    imports: /(?:global )?using (?:static )?[\w.]{1,200} ?[;=]|namespace [\w.]{1,200};/y,
  },
  java: { delimiters: [longQuoted('"""'), ...C_LITERALS], keywords: keywords.JAVA, imports: IMPORT },
  groovy: { delimiters: [...SLASH_COMMENTS, ...HOLE_QUOTES, quoted("'")], keywords: keywords.GROOVY, imports: IMPORT },
  kotlin: {
    delimiters: [...NESTED_SLASH_COMMENTS, { ...raw('"""'), hole: '${' }, quoted('"', '${'), CHARACTER],
    keywords: keywords.KOTLIN,
    declaresByKeyword: true,
    imports: IMPORT,
  },
  scala: {
    delimiters: [
      ...NESTED_SLASH_COMMENTS,
      ...['s', 'f', 'raw'].flatMap((prefix) =>
        [{ ...raw('"""'), hole: '${' }, quoted('"', '${')].map((it) => prefixed(prefix, it)),
      ),
      raw('"""'),
      quoted('"'),
      CHARACTER,
    ],
    keywords: keywords.SCALA,
    declaresByKeyword: true,
    // A package may also be a block of definitions.
    imports: /import\b|package (?!object\b|[\w.]{1,200} ?[{:])/y,
  },
  swift: {
    delimiters: [
      ...NESTED_SLASH_COMMENTS,
      raw('#', '"#$1', /(#{0,16})"/y),
      longQuoted('"""', '\\('),
      quoted('"', '\\('),
    ],
    keywords: keywords.SWIFT,
    declaresByKeyword: true,
    imports: IMPORT,
  },
  dart: {
    delimiters: [
      ...NESTED_SLASH_COMMENTS,
      raw('r', '$1', /("""|'''|"|')/y),
      longQuoted("'''", '${'),
      ...HOLE_QUOTES,
      quoted("'", '${'),
    ],
    keywords: keywords.DART,
    imports: /(?:import|export)\b/y,
  },
  go: { delimiters: [...C_LITERALS, raw('`')], keywords: keywords.GO, imports: IMPORT },
  rust: {
    delimiters: [
      ...NESTED_SLASH_COMMENTS,
      ...['r', 'br', 'cr'].map((open) => raw(open, '"$1', /(#{0,255})"/y)),
      longQuoted('"'),
      CHARACTER,
    ],
    keywords: keywords.RUST,
    declaresByKeyword: true,
    imports: /(?:pub(?:\(\w{1,8}\))? )?use\b|extern crate\b|#!\[/y,
  },
  zig: { delimiters: [lineComment('//'), { open: '\\\\' }, quoted('"'), CHARACTER], keywords: keywords.ZIG },
};
