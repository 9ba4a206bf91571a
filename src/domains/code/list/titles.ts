import { preview } from '../../../display/user-text';
import { Flag } from '../analysis/analysed-file';
import type { CodeFile, Piece } from '../search/code-file';
import { NONE } from '../structure/statement-tree';
import { MAX_NAMED_COPIES, MAX_TITLE_WIDTH, NAMES_IN_TITLE, WHOLE_FILE_SHARE } from '../tuning';

/** Names that conventions and frameworks dictate, which say nothing without their class or file. */
const CONVENTIONAL =
  /^(?:__\w+__|\$|exports|default|main|init|initialize|constructor|new|create|update|delete|destroy|show|index|get|set|run|call|invoke|execute|handle|build|body|render|setup|apply|from|fmt|on[A-Z]\w*)$/i;

/** The names of the copies, or `undefined` if they have none. The start of the finding's text is then its title. */
export function titleOf(pieces: Piece[]): string | undefined {
  const spansFiles = pieces.some(({ file }) => file !== pieces[0].file);
  const names: string[] = [];
  for (let i = 0; i < Math.min(pieces.length, MAX_NAMED_COPIES) && names.length <= NAMES_IN_TITLE; i++) {
    const name = nameOf(pieces[i], spansFiles);
    if (name && !names.includes(name)) names.push(name);
  }
  if (names.length === 0) return undefined;
  const shown = names
    .slice(0, NAMES_IN_TITLE)
    .map((name, i) => (i > 0 && names[0].startsWith('in ') ? name.replace(/^in /, '') : name));
  return preview(shown.join(', ') + (names.length > shown.length ? ', …' : ''), MAX_TITLE_WIDTH);
}

function nameOf(piece: Piece, spansFiles: boolean): string | undefined {
  const { file, first, last } = piece;
  const { parent, previous, next } = file.statements;
  // In a template or in data, what looks like a function's name is only a directive or a key.
  if (file.analysis.kind !== 'program' && file.name) return `in ${baseNameOf(file)}`;
  if (piece.is(Flag.isUnit) && file.nameOf(first)) return fullNameOf(file, first, spansFiles);
  const around = parent[first];
  const isMost = piece.length > WHOLE_FILE_SHARE * (file.endOf(around) - file.startOf(around));
  if (parent[around] === NONE && isMost && file.name && first !== last) return baseNameOf(file);

  if (!file.is(around, Flag.isFunction)) {
    let [from, to] = [first, last];
    while (from !== last && !file.nameOf(from)) from = next[from];
    while (to !== from && !file.nameOf(to)) to = previous[to];
    if (file.nameOf(from)) return fullNameOf(file, from, spansFiles) + (from === to ? '' : ` … ${file.nameOf(to)}`);
  }
  const owner = namedAround(file, first);
  if (owner !== NONE) return `in ${fullNameOf(file, owner, spansFiles)}`;

  return file.name && spansFiles ? `in ${baseNameOf(file)}` : undefined;
}

function fullNameOf(file: CodeFile, statement: number, spansFiles: boolean): string {
  const name = file.nameOf(statement)!;
  if (!CONVENTIONAL.test(name)) return name;
  const owner = namedAround(file, statement);
  if (owner !== NONE) return `${file.nameOf(owner)}.${name}`;
  return spansFiles && file.name ? `${name} (${baseNameOf(file)})` : name;
}

/** The nearest statement around this one that has a name. */
function namedAround(file: CodeFile, statement: number): number {
  do statement = file.statements.parent[statement];
  while (statement !== NONE && !file.nameOf(statement));
  return statement;
}

function baseNameOf({ name }: CodeFile): string {
  return name.slice(name.lastIndexOf('/') + 1);
}
