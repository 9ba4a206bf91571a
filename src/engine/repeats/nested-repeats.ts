import { lastAtMost } from '../../arrays/binary-search';
import { type Family, positionOf } from '../copies';

/** Packs a position and a repeat's number into one double, so that sorting them needs no comparison function. */
const REPEATS = 2 ** 26;

/** The repeats without each one whose copies all lie inside the copies of one longer repeat. */
export function withoutNested(repeats: Family[]): Family[] {
  const starts = new Float64Array(repeats.reduce((sum, { copies }) => sum + copies.length, 0));
  let count = 0;
  repeats.forEach(({ copies }, number) =>
    copies.forEach((copy) => (starts[count++] = positionOf(copy) * REPEATS + number)),
  );
  starts.sort();

  // A sweep over the copies. Only a repeat that is open at another's first copy can hold that repeat.
  const nested = new Set<Family>();
  let open: { repeat: Family; end: number }[] = [];
  for (let i = 0; i < count;) {
    const position = Math.floor(starts[i] / REPEATS);
    open = open.filter(({ end }) => end > position);
    const openBefore = open.length;
    for (; i < count && starts[i] < (position + 1) * REPEATS; i++) {
      const repeat = repeats[starts[i] % REPEATS];
      open.push({ repeat, end: position + repeat.length });
    }
    for (const { repeat } of open.slice(openBefore)) {
      if (positionOf(repeat.copies[0]) === position && open.some((outer) => holds(outer.repeat, repeat)))
        nested.add(repeat);
    }
  }
  return repeats.filter((repeat) => !nested.has(repeat));
}

function holds(outer: Family, inner: Family): boolean {
  return (
    outer.length > inner.length &&
    inner.copies.every((copy) => {
      const around = lastAtMost(outer.copies, copy | 1);
      return around >= 0 && positionOf(copy) + inner.length <= positionOf(outer.copies[around]) + outer.length;
    })
  );
}
