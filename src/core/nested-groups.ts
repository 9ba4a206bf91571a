import { lastAtMost } from '../arrays/binary-search';
import { type Group, positionOf } from './copies';

/** Packs a position and a group's number into one double, so that sorting them needs no comparison function. */
const GROUPS = 2 ** 26;

/** The groups without each one whose copies all lie inside the copies of one longer group. */
export function withoutNested(groups: Group[]): Group[] {
  const starts = new Float64Array(groups.reduce((sum, { copies }) => sum + copies.length, 0));
  let count = 0;
  groups.forEach(({ copies }, number) =>
    copies.forEach((copy) => (starts[count++] = positionOf(copy) * GROUPS + number)),
  );
  starts.sort();

  // A sweep over the copies. Only a group that is open at another's first copy can hold that group.
  const nested = new Set<Group>();
  let open: { group: Group; end: number }[] = [];
  for (let i = 0; i < count;) {
    const position = Math.floor(starts[i] / GROUPS);
    open = open.filter(({ end }) => end > position);
    const openBefore = open.length;
    for (; i < count && starts[i] < (position + 1) * GROUPS; i++) {
      const group = groups[starts[i] % GROUPS];
      open.push({ group, end: position + group.length });
    }
    for (const { group } of open.slice(openBefore)) {
      if (positionOf(group.copies[0]) === position && open.some((outer) => holds(outer.group, group)))
        nested.add(group);
    }
  }
  return groups.filter((group) => !nested.has(group));
}

function holds(outer: Group, inner: Group): boolean {
  return (
    outer.length > inner.length &&
    inner.copies.every((copy) => {
      const around = lastAtMost(outer.copies, copy | 1);
      return around >= 0 && positionOf(copy) + inner.length <= positionOf(outer.copies[around]) + outer.length;
    })
  );
}
