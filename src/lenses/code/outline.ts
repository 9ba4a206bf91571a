import type { Encoding } from '../encoding';
import { FIRST_ON_LINE, IN_DATA, IN_IMPORT, Kind, KIND_BITS } from './marks';

/** How good a place is for a block to start or end at. */
export const Cut = { none: 0, token: 1, line: 2, statement: 3 } as const;

/** The structure of tokens, as far as it shows without parsing. Place `p` lies just before the token at `p`. */
export interface Outline {
  /** The `Cut` of each place, for a block that starts there. */
  starts: Uint8Array;
  /** The `Cut` of each place, for a block that ends there. */
  ends: Uint8Array;
  /** The position of each bracket's partner. Any other token, or a bracket with none, is its own. */
  partners: Int32Array;
}

/** Words that carry on, or close, a statement that began earlier. */
const SEQUELS = new Set(
  'else elif elsif elseif catch except finally rescue ensure end fi done esac from as'.split(' '),
);
/** Operators that can start a statement, and those that can end one. */
const PREFIXES = new Set('@ # * ++ -- ! < - ~ ...'.split(' '));
const SUFFIXES = new Set('; , ++ -- > >> ! ? ...'.split(' '));
/** Words that leave a statement waiting for its body. */
const HEADS = new Set('else do then try begin'.split(' '));

/** Takes O(n). */
export function outline({ symbols, alphabet, marks }: Encoding): Outline {
  const starts = new Uint8Array(marks.length + 1);
  const ends = new Uint8Array(marks.length + 1);
  const partners = new Int32Array(marks.length);
  const open: number[] = [];
  const keyAt = (position: number): string => alphabet[symbols[position]];
  const kindAt = (position: number): number =>
    position >= 0 && position < marks.length ? marks[position] & KIND_BITS : 0;
  let inDecorator = false;

  for (let place = 0; place <= marks.length; place++) {
    const before = kindAt(place - 1);
    const after = kindAt(place);
    const previous = before ? keyAt(place - 1) : '';
    const next = after ? keyAt(place) : '';
    const newLine = !before || !after || (marks[place] & FIRST_ON_LINE) !== 0;
    const inBlock = open.length === 0 || keyAt(open[open.length - 1]) === '{';

    const canEnd =
      before === Kind.operator
        ? SUFFIXES.has(previous)
        : before !== Kind.open && !(before === Kind.keyword && HEADS.has(previous));
    const canStart =
      after === Kind.operator
        ? PREFIXES.has(next) || ((marks[place] & IN_DATA) !== 0 && newLine)
        : after !== Kind.close && !(after === Kind.keyword && SEQUELS.has(next));
    const punctuated = previous === ';' || (previous === '}' && (after === Kind.keyword || after === Kind.name));
    const continues = (after === Kind.operator && !canStart) || (next === '{' && previous !== ',' && !punctuated);
    const between = inBlock && (newLine || punctuated) && !continues;
    const fallback = newLine ? Cut.line : Cut.token;

    if (after && canStart && !(marks[place] & IN_IMPORT)) {
      const startsStatement =
        !before || previous === '{' || (between && (canEnd || previous === ':' || before === Kind.keyword));
      starts[place] = startsStatement ? Cut.statement : fallback;
    }
    if (before && canEnd && !(marks[place - 1] & IN_IMPORT)) {
      const endsStatement = !after || next === '}' || (between && !inDecorator);
      ends[place] = endsStatement ? Cut.statement : fallback;
    }
    if (place === marks.length) break;

    if (newLine || punctuated) inDecorator = next === '@';
    partners[place] = place;
    if (!after) open.length = 0;
    else if (after === Kind.open) open.push(place);
    else if (after === Kind.close) partners[(partners[place] = open.pop() ?? place)] = place;
  }
  return { starts, ends, partners };
}
