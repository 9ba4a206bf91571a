import {
  afterBlank,
  blockComment,
  doubled,
  HASH_COMMENT,
  heredoc,
  lineComment,
  longQuoted,
  MARKUP_COMMENT,
  PROSE_QUOTES,
  quoted,
  QUOTES,
  raw,
  SLASH_COMMENTS,
} from '../lexer/delimiters';
import type { Language, LanguageTable } from '../lexer/grammar';
import * as keywords from './keywords';

const STYLES: Language = { delimiters: [blockComment('/*', '*/'), ...QUOTES], hyphens: true, data: true };

/** The languages of data, markup and configuration. */
export const DATA: LanguageTable = {
  'sql plsql postgres mysql': {
    delimiters: [lineComment('--'), blockComment('/*', '*/'), doubled("'"), doubled('"')],
    keywords: keywords.SQL,
    foldsNames: true,
    ignoreCase: true,
    data: true,
  },
  dockerfile: {
    delimiters: [afterBlank(HASH_COMMENT), ...PROSE_QUOTES],
    keywords: keywords.DOCKERFILE,
    ignoreCase: true,
    data: true,
  },
  makefile: { delimiters: [afterBlank(HASH_COMMENT), ...PROSE_QUOTES], keywords: keywords.MAKEFILE, data: true },
  'terraform hcl': {
    delimiters: [HASH_COMMENT, ...SLASH_COMMENTS, heredoc('<<'), quoted('"', '${')],
    keywords: keywords.CONSTANTS,
    hyphens: true,
    data: true,
  },
  'json jsonc json5 jsonl snippets proto proto3': {
    delimiters: [...SLASH_COMMENTS, ...QUOTES],
    keywords: keywords.CONSTANTS,
    data: true,
  },
  'yaml dockercompose github-actions-workflow': {
    delimiters: [afterBlank(HASH_COMMENT), ...PROSE_QUOTES],
    keywords: keywords.CONSTANTS,
    hyphens: true,
    data: true,
  },
  'toml graphql': {
    delimiters: [HASH_COMMENT, longQuoted('"""'), raw("'''"), quoted('"'), { open: "'", close: "'" }],
    keywords: keywords.CONSTANTS,
    hyphens: true,
    data: true,
  },
  'ini properties': {
    delimiters: [afterBlank(HASH_COMMENT), afterBlank(lineComment(';')), ...PROSE_QUOTES],
    data: true,
  },
  css: STYLES,
  'scss less': {
    ...STYLES,
    delimiters: [{ ...lineComment('//'), opensAt: (text, offset) => text[offset - 1] !== ':' }, ...STYLES.delimiters],
  },
  'html xml xsl handlebars razor': { delimiters: [MARKUP_COMMENT, ...PROSE_QUOTES], hyphens: true, data: true },
};
