import { preview } from '../../../display/user-text';
import { Flag, NONE } from '../analysis/analysed-file';
import type { Piece } from '../search/code-file';
import { MAX_NAMED_COPIES, MAX_TITLE_WIDTH, NAMES_IN_TITLE, WHOLE_FILE_SHARE } from '../tuning';

/** The names of the copies, or `undefined` if they have none. The start of the finding's text is then its title. */
export function titleOf(pieces: Piece[]): string | undefined {
  const names: string[] = [];
  for (let i = 0; i < Math.min(pieces.length, MAX_NAMED_COPIES) && names.length <= NAMES_IN_TITLE; i++) {
    const name = nameOf(pieces[i]);
    if (name && !names.includes(name)) names.push(name);
  }
  if (names.length === 0) return undefined;
  const shown = names
    .slice(0, NAMES_IN_TITLE)
    .map((name, i) => (i > 0 && names[0].startsWith('in ') ? name.replace(/^in /, '') : name));
  return preview(shown.join(', ') + (names.length > shown.length ? ', …' : ''), MAX_TITLE_WIDTH);
}

function nameOf(piece: Piece): string | undefined {
  const { file, first, last } = piece;
  const { parent, previous, next } = file.statements;
  if (piece.is(Flag.isUnit)) return file.nameOf(first);
  let around = parent[first];
  const isMost = piece.length > WHOLE_FILE_SHARE * (file.endOf(around) - file.startOf(around));
  if (parent[around] === NONE && isMost && file.name && first !== last) return file.name.split('/').at(-1);

  if (!file.is(around, Flag.isFunction)) {
    let [from, to] = [first, last];
    while (from !== last && !file.nameOf(from)) from = next[from];
    while (to !== from && !file.nameOf(to)) to = previous[to];
    const [head, tail] = [file.nameOf(from), file.nameOf(to)];
    if (head) return head === tail ? head : `${head} … ${tail}`;
  }
  while (parent[around] !== NONE && !file.nameOf(around)) around = parent[around];
  return file.nameOf(around) && `in ${file.nameOf(around)}`;
}
