import { IN_IMPORT, rolesOf } from '../domains/code/lexer/roles';
import { substanceTest } from '../domains/code/structure/substance';
import type { Encoding, Judge } from '../engine/encoding/lens';
import { Cut, type Outline, outline } from './code-outline';

/** How many tokens either end of a repeat may lose to one step of trimming. It bounds the time of a call. */
const REACH = 48;
/**
 * A block that falls short of the minimum length by no more than this share may keep part of a statement to reach it.
 */
const NEAR_MISS = 0.1;
/** Tokens that belong to a neighbouring block are looked for in only one part in this many, at each end of a repeat. */
const MARGIN_PARTS = 3;
const BEST_FIRST = [Cut.statement, Cut.line, Cut.token];

interface Block {
  start: number;
  end: number;
}

/**
 * The legacy list's judge of duplicate code. It trims a repeat to whole statements, or as nearly as `minLength` allows,
 * and rejects what nobody would refactor.
 */
export function judgeCode(encoding: Encoding, minLength: number): Judge {
  const { codeFrom, codeUntil } = importSkips(encoding.marks);
  const roles = rolesOf(encoding.alphabet);
  const trimmer = new Trimmer(outline(encoding, roles), minLength);
  const hasSubstance = substanceTest(encoding, roles);

  return (position, length) => {
    const block = { start: codeFrom[position], end: codeUntil[position + length] };
    if (block.end - block.start < minLength) return undefined;
    trimmer.trim(block);
    if (trimmer.needsFringe(block)) return undefined;
    return hasSubstance(block.start, block.end)
      ? { position: block.start, length: block.end - block.start }
      : undefined;
  };
}

/** For each place, the nearest places on either side that are not within a run of imports. */
function importSkips(marks: Uint8Array): { codeFrom: Int32Array; codeUntil: Int32Array } {
  const codeFrom = new Int32Array(marks.length + 1).fill(marks.length);
  const codeUntil = new Int32Array(marks.length + 1);
  for (let p = marks.length - 1; p >= 0; p--) codeFrom[p] = marks[p] & IN_IMPORT ? codeFrom[p + 1] : p;
  for (let p = 1; p <= marks.length; p++) codeUntil[p] = marks[p - 1] & IN_IMPORT ? codeUntil[p - 1] : p;
  return { codeFrom, codeUntil };
}

class Trimmer {
  constructor(
    private readonly outline: Outline,
    private readonly minLength: number,
  ) {}

  trim(block: Block): void {
    BEST_FIRST.some((cut) => this.startAt(block, block.start, cut));
    BEST_FIRST.some((cut) => this.endAt(block, block.end, cut));
    this.dropPreviousBlock(block);
    this.dropNextBlock(block);
  }

  /**
   * Whether a block reaches the minimum length only with the partial statements at its ends. One long expression has
   * none.
   */
  needsFringe({ start, end }: Block): boolean {
    const { starts, ends } = this.outline;
    const reach = this.margin({ start, end });
    let head = 0;
    while (head <= reach && starts[start + head] === Cut.none) head++;
    let tail = 0;
    while (tail <= reach && ends[end - tail] < Cut.line) tail++;
    if (head > reach || tail > reach) return false;
    return end - start - head - tail < (1 - NEAR_MISS) * this.minLength;
  }

  /** Drops the last few statements of a block that opened before the repeat. */
  private dropPreviousBlock(block: Block): void {
    const { partners } = this.outline;
    for (let position = block.start + this.margin(block) - 1; position >= block.start; position--) {
      if (partners[position] < block.start && this.startAt(block, position + 1, Cut.statement)) return;
    }
  }

  /**
   * Drops the first few statements of a block that closes after the repeat, and closing brackets that opened before it.
   */
  private dropNextBlock(block: Block): void {
    const { partners } = this.outline;
    for (let position = block.end - this.margin(block); position < block.end; position++) {
      const unpaired = partners[position] >= block.end || partners[position] < block.start;
      if (unpaired && this.endAt(block, position, Cut.statement)) return;
    }
  }

  /** The most tokens at either end that may be taken for part of a neighbouring block. */
  private margin({ start, end }: Block): number {
    return Math.min(REACH, Math.floor((end - start) / MARGIN_PARTS));
  }

  /** Moves the start to the first place from `from` on that is as good as `cut`, if that leaves `minLength` tokens. */
  private startAt(block: Block, from: number, cut: number): boolean {
    const last = Math.min(block.start + REACH, block.end - this.minLength);
    for (let place = from; place <= last; place++) {
      if (this.outline.starts[place] < cut) continue;
      block.start = place;
      return true;
    }
    return false;
  }

  /** Moves the end to the last place up to `from` that is as good as `cut`, if that leaves `minLength` tokens. */
  private endAt(block: Block, from: number, cut: number): boolean {
    const first = Math.max(block.end - REACH, block.start + this.minLength);
    for (let place = from; place >= first; place--) {
      if (this.outline.ends[place] < cut) continue;
      block.end = place;
      return true;
    }
    return false;
  }
}
