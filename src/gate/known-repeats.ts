import type { DescribedCopy, WholeFinding } from '../reports/described';
import { Recognizer } from '../reports/signature';
import type { KnownCopy, KnownRepeat } from './baseline';

/**
 * For each repeat, the copies that no known repeat accounts for. One that has moved or been edited a little is
 * accounted for.
 */
export function unaccountedCopies(repeats: WholeFinding[], baseline: KnownRepeat[]): DescribedCopy[][] {
  const recognizer = new Recognizer(baseline);
  const exact = repeats.map(({ signature }) => recognizer.exactly(signature));
  // A known repeat that still has an exact match cannot also account for another repeat that only resembles it.
  const standing = new Set(exact.flat());
  return repeats.map(({ signature, copies }, i) => {
    const known =
      exact[i].length > 0
        ? exact[i]
        : recognizer
            .nearly(signature)
            .filter((it) => !standing.has(it))
            .slice(0, 1);
    return unaccounted(
      copies,
      known.flatMap(({ places }) => places),
    );
  });
}

/** Pairs copies with known ones, the surest pairs first, and returns the copies that are left. */
function unaccounted(copies: DescribedCopy[], known: KnownCopy[]): DescribedCopy[] {
  const keys: ((copy: KnownCopy) => string)[] = [
    ({ file, fingerprint }) => `${fingerprint} ${file}`,
    ({ file }) => file,
    ({ fingerprint }) => String(fingerprint),
    () => '',
  ];
  for (const keyOf of keys) {
    const free = new Map<string, KnownCopy[]>();
    for (const copy of known) if (!free.get(keyOf(copy))?.push(copy)) free.set(keyOf(copy), [copy]);
    copies = copies.filter(({ name, fingerprint }) => !free.get(keyOf({ file: name, fingerprint }))?.pop());
    known = [...free.values()].flat();
  }
  return copies;
}
