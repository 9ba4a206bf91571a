import type { Listing } from '../listing';

/** BED6: intervals count from 0 and exclude their end. The score is the length, up to the format's 1,000. */
export function bed({ repeats, tandems }: Listing): string {
  const lines = (kind: string, entries: Listing['repeats']): string[] =>
    entries.flatMap(({ length, copies }, i) =>
      copies.flatMap(({ locus }) => {
        if (!locus) return [];
        const fields = [
          chromosome(locus.record),
          locus.from - 1,
          locus.to,
          `${kind}_${i + 1}`,
          Math.min(length, 1000),
          locus.strand,
        ];
        return `${fields.join('\t')}\n`;
      }),
    );
  return [...lines('repeat', repeats), ...lines('tandem', tandems)].join('');
}

/** A first character that would make the line a comment, or the cell a formula, is percent-encoded. */
function chromosome(record: string): string {
  return record
    .replace(/\s/g, '_')
    .replace(/^[#"=+\-@]/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}
