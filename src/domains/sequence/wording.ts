import { formatNumber } from '../../display/quantity';
import { lettersOf, preview } from '../../display/user-text';
import type { FindingFacts, Label } from '../label';
import { labelOf, TITLE_WIDTH } from '../text/wording';
import { LONGEST_SHORT_UNIT } from './tuning';

export type SequenceDetail =
  | {
      kind: 'family';
      /** The name of the annotated feature that the family is, holds or lies in. */
      name?: string;
      orientation: 'direct' | 'inverted' | 'direct and inverted';
      /** The lowest similarity of a copy. */
      identity: number;
    }
  | { kind: 'tandem'; consensus: string; copyNumber: number; identity: number };

/** How much of a tandem repeat's unit a title spells out. */
const SHOWN_BASES = 24;
/** An exact tandem repeat with a unit up to this long is titled by its unit. */
const LONGEST_TITLED_UNIT = 12;

export function describeSequence(finding: FindingFacts<SequenceDetail>): Label {
  const { detail, length, period = 0 } = finding;
  const type = period === 0 ? 'dispersed_repeat' : period <= LONGEST_SHORT_UNIT ? 'microsatellite' : 'tandem_repeat';
  if (!detail) return { ...labelOf(finding), title: titleFromLetters(finding), hidesText: true, feature: { type } };
  if (detail.kind === 'tandem') {
    const { consensus, copyNumber, identity } = detail;
    const title = `(${period > SHOWN_BASES ? `${consensus.slice(0, SHOWN_BASES)}…` : consensus}) × ${copyNumber}`;
    return {
      ...labelOf(finding, { title, note: period > LONGEST_SHORT_UNIT ? `unit of ${formatNumber(period)}` : undefined }),
      hidesText: true,
      exported: { consensus, copyNumber, identity },
      feature: { type, attributes: { copy_number: copyNumber, consensus } },
    };
  }
  const { name, orientation, identity } = detail;
  const size = length < 1000 ? `${length} bp` : `${formatNumber(Math.round(length / 100) / 10)} kb`;
  return {
    ...labelOf(
      finding,
      name ? { title: name, note: orientation } : { title: `${size}, ${orientation}`, saysLength: true },
    ),
    hidesText: true,
    exported: { orientation, identity },
    feature: { type: orientation === 'inverted' ? 'inverted_repeat' : type },
  };
}

function titleFromLetters({ text, period, length }: FindingFacts): string {
  const sequence = lettersOf(text.slice(0, 8 * TITLE_WIDTH)).toUpperCase();
  return period && period <= LONGEST_TITLED_UNIT
    ? `(${sequence.slice(0, period)}) × ${Math.floor(length / period)}`
    : preview(sequence, TITLE_WIDTH);
}
