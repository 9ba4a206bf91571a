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
  return { hashes, starts, functions };
}
