// The sentence above the list.

import { formatNumber, plural, quantity } from '../../core/quantity';
import { isSequence, LENSES } from '../../lenses/registry';
import { percentage } from '../../reports/wording';
import type { ReportSummary } from '../../worker/protocol';

export function documentHeadline(
  name: string,
  { parts, symbols, repeated, repeats, ignored, edited }: ReportSummary,
): string {
  const { lens, minLength } = parts[0];
  const { unit, minLengths } = LENSES[lens.lens];
  const least = `${formatNumber(minLength)} or more ${plural(unit)}`;
  const notes = (ignored > 0 ? ` ${quantity(ignored, 'repeat')} ignored.` : '') + (edited ? ' Updating…' : '');
  if (repeats > 0)
    return `${percentage(repeated, symbols)} of ${name} is repeated: ${quantity(repeats, 'repeat')} of ${least}.${notes}`;
  if (ignored > 0 || edited) return `No repeats to list in ${name}.${notes}`;
  if (symbols === 0) return `${name} has no ${plural(unit)}. If it is not empty, try another lens.`;
  const chance =
    isSequence(lens.lens) && minLength <= minLengths(symbols).repeat
      ? ' Shorter ones are what chance gives at this size.'
      : '';
  return `${name} has no repeats of ${least}.${chance} Try a lower minimum length or another lens, in the title bar.`;
}
