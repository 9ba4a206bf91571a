import { isNotebook } from '../lexer/lex';

/** What a file is for. People write programs, markup and configuration, and tools write most data. */
export type FileKind = 'program' | 'markup' | 'configuration' | 'data';

const KINDS: Record<Exclude<FileKind, 'program'>, string> = {
  markup: 'css scss less html handlebars razor xsl jade sql plsql postgres mysql graphql proto proto3 terraform hcl',
  configuration: 'yaml dockercompose github-actions-workflow toml dockerfile makefile dotenv',
  data: 'json jsonc json5 jsonl snippets xml ini properties bibtex',
};

const KIND_BY_ID = new Map(
  Object.entries(KINDS).flatMap(([kind, ids]) => ids.split(' ').map((id) => [id, kind as FileKind])),
);

export function kindOf(text: string, languageId = ''): FileKind {
  if (isNotebook(text, languageId)) return 'program';
  // A template, such as Blade's or ERB's, starts with a tag or a directive.
  const isTemplate = (languageId === 'php' || languageId === 'ruby') && /^\s*(?:<(?!\?php)|@[a-z]+\(|\{\{)/.test(text);
  return isTemplate ? 'markup' : (KIND_BY_ID.get(languageId) ?? 'program');
}
