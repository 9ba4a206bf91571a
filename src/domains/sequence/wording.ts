import { formatNumber, percentage, quantity } from '../../display/quantity';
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
      /** Where it has one, the similarities are to this, and not to the reference. */
      consensus?: string;
    }
  | { kind: 'protein'; residues: string; consensus?: string; identity: number }
  | { kind: 'array'; consensus: string; identity: number }
  | { kind: 'overrepresented'; share: number }
  | { kind: 'tandem'; consensus: string; copyNumber: number; identity: number };

/** How much of a tandem repeat's unit a title spells out. */
const SHOWN_BASES = 24;
/** The export has the whole of a consensus. */
const SHOWN_CONSENSUS = 400;
const SHOWN_READS = 2;
/** An exact tandem repeat with a unit up to this long is titled by its unit. */
const LONGEST_TITLED_UNIT = 12;

export function describeSequence(finding: FindingFacts<SequenceDetail>): Label {
  const { detail, length, period = 0 } = finding;
  const type = period === 0 ? 'dispersed_repeat' : period <= LONGEST_SHORT_UNIT ? 'microsatellite' : 'tandem_repeat';
  if (!detail) return { ...labelOf(finding), title: titleFromLetters(finding), hidesText: true, feature: { type } };
  if (detail.kind === 'overrepresented') {
    const note = `in ${percentage(detail.share, 1)} of the reads`;
    return {
      ...labelOf(finding, { title: titleFromLetters(finding), note }),
      hidesText: true,
      copyLimit: SHOWN_READS,
      exported: { shareOfReads: detail.share },
      feature: { type },
    };
  }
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
  const { identity, consensus } = detail;
  const common = {
    hidesText: true,
    facts: consensus ? [`Consensus: ${preview(consensus, SHOWN_CONSENSUS)}`] : undefined,
  };
  const attributes = consensus ? { consensus } : undefined;
  if (detail.kind === 'family') {
    const { name, orientation } = detail;
    const bases = consensus?.length ?? length;
    const size = bases < 1000 ? `${bases} bp` : `${formatNumber(Math.round(bases / 100) / 10)} kb`;
    return {
      ...labelOf(
        finding,
        name ? { title: name, note: orientation } : { title: `${size}, ${orientation}`, saysLength: true },
      ),
      ...common,
      exported: { orientation, identity, consensus },
      feature: { type: orientation === 'inverted' ? 'inverted_repeat' : type, attributes },
    };
  }
  if (detail.kind === 'protein')
    return {
      ...labelOf(finding, { title: preview(detail.residues, TITLE_WIDTH) }),
      ...common,
      exported: { identity, consensus },
      feature: { type, attributes },
    };
  const spacers = finding.count - 1;
  return {
    ...labelOf(finding, { title: `CRISPR array, ${quantity(spacers, 'spacer')}`, note: consensus }),
    hidesText: true,
    exported: { orientation: 'direct', identity, consensus, spacers },
    feature: { type: 'direct_repeat', attributes },
  };
}

function titleFromLetters({ text, period, length }: FindingFacts): string {
  const sequence = lettersOf(text.slice(0, 8 * TITLE_WIDTH)).toUpperCase();
  return period && period <= LONGEST_TITLED_UNIT
    ? `(${sequence.slice(0, period)}) × ${Math.floor(length / period)}`
    : preview(sequence, TITLE_WIDTH);
}
