import type { Lens } from '../../../engine/encoding/lens';
import { endOfRun, Kind, kindAt, kindOf, widthOf } from '../../../text/character-kind';
import { BY_CHARACTER } from './exact';
import { fold, MOST_MARKS } from './fold';

const SPACE = 0x20;
const BYTE_ORDER_MARK = '\ufeff';

const FOLDED_ASCII = Uint8Array.from({ length: 0x80 }, (_, unit) =>
  kindOf(unit) === Kind.space ? SPACE : String.fromCharCode(unit).toLowerCase().charCodeAt(0),
);

/**
 * A symbol is a code point after case folding and NFC, or a run of white space.
 *
 * Folding works on a cluster, which is a character with its marks, and may change the number of code points
 * in it. Each of them spans the whole cluster, so a match never parts a letter from its accent.
 */
export const text: Lens = {
  ...BY_CHARACTER,
  read(source, sink): void {
    const folded = new FoldedClusters();
    let offset = source.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    while (offset < source.length) {
      const start = endOfAscii(source, offset);
      sink.characters(source, offset, start, FOLDED_ASCII);
      if (start === source.length) return;
      if (kindAt(source, start) === Kind.space) {
        offset = endOfRun(source, start, Kind.space);
        sink.character(SPACE, start, offset);
      } else {
        offset = endOfCluster(source, start);
        for (const codePoint of folded.of(source, start, offset)) sink.character(codePoint, start, offset);
      }
    }
  },
};

/** The end of the stretch in which every code unit is a symbol that `FOLDED_ASCII` gives. */
function endOfAscii(source: string, start: number): number {
  let afterSpace = false;
  for (let offset = start; offset < source.length; offset++) {
    const unit = source.charCodeAt(offset);
    if (unit >= 0x80) {
      const joinsPrevious = kindAt(source, offset) === (afterSpace ? Kind.space : Kind.mark);
      return joinsPrevious && offset > start ? offset - 1 : offset;
    }
    const isSpace = FOLDED_ASCII[unit] === SPACE;
    if (isSpace && afterSpace) return offset - 1;
    afterSpace = isSpace;
  }
  return source.length;
}

function endOfCluster(source: string, start: number): number {
  let end = start;
  let count = 0;
  do end += widthOf(source.codePointAt(end)!);
  while (++count < MOST_MARKS && kindAt(source, end) === Kind.mark);
  return end;
}

/** A cache of folded clusters, since folding is slow and a text has few distinct ones. */
class FoldedClusters {
  /** A cluster of one code unit has that number as its key, which saves making a string. */
  private readonly known = new Map<number | string, number[]>();

  of(source: string, start: number, end: number): number[] {
    const key = end - start === 1 ? source.charCodeAt(start) : source.slice(start, end);
    let codePoints = this.known.get(key);
    if (!codePoints) {
      codePoints = Array.from(fold(source.slice(start, end)), (character) => character.codePointAt(0)!);
      this.known.set(key, codePoints);
    }
    return codePoints;
  }
}
