import { has } from '../lexer/roles';
import { NONE } from '../structure/statement-tree';
import { MIN_LENGTHS, MIN_TWIN_BLOCK } from '../tuning';
import { Flag, type StatementColumns } from './analysed-file';
import { hashBetween, rolled } from './hashes';

/** Any longer block is found as an equal run. */
const LONGEST = MIN_LENGTHS(Infinity).repeat;

/** The short statements with a block of their own whose hash comes twice in one function, a list for each hash. */
export function twinBlocksOf({ start, end, parent, flags, hashBefore, hashAfter }: StatementColumns): number[][] {
  const byHash = new Map<number, number[]>();
  /** The innermost function around each statement. */
  const functions = new Int32Array(start.length);
  for (let block = 0; block + 1 < start.length; block++) {
    const outer = parent[block];
    const around = (functions[block] = outer === NONE || has(flags[outer], Flag.isFunction) ? outer : functions[outer]);
    const length = end[block] - start[block];
    if (length < MIN_TWIN_BLOCK || length >= LONGEST || parent[block + 1] !== block) continue;
    if (
      !has(flags[block], Flag.standsAlone) ||
      !has(flags[block + 1], Flag.standsAlone) ||
      has(flags[block], Flag.inTest)
    )
      continue;
    if (around === NONE) continue;
    const hash = rolled(hashBetween(hashBefore[block], hashAfter[block], length), around);
    if (!byHash.get(hash)?.push(block)) byHash.set(hash, [block]);
  }
  return [...byHash.values()].filter((blocks) => blocks.length > 1);
}
