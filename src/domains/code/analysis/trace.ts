import { fingerprintOf } from '../../../engine/fingerprint';
import type { Trace } from '../../trace';
import { has } from '../lexer/roles';
import { type AnalysedFile, Flag } from './analysed-file';
import { CODE_SEED } from './hashes';

export function traceOf({ tokens: { hashes, starts }, statements, units }: AnalysedFile): Trace {
  const functions: Trace['functions'] = [];
  units.first.forEach((first, unit) => {
    if (first !== units.last[unit] || !has(statements.flags[first], Flag.isFunction)) return;
    const [start, end] = [units.start[unit], statements.end[first]];
    functions.push({ start, end, fingerprint: fingerprintOf(hashes, start, end, CODE_SEED) });
  });
  const edges = new Uint8Array(hashes.length + 1);
  // What lies inside a function has no edges, so that even a short function has samples.
  for (let statement = 0, functionEnd = 0; statement < statements.start.length; statement++) {
    const [start, end, flags] = [statements.start[statement], statements.end[statement], statements.flags[statement]];
    if (start < functionEnd || !has(flags, Flag.isUnit)) continue;
    edges[start] = edges[end] = 1;
    if (has(flags, Flag.isFunction)) functionEnd = end;
  }
  return { hashes, starts, edges, functions };
}
