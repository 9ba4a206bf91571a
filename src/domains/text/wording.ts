// How a finding and a report of any text are put into words.

import { formatNumber, likeness, percentage, quantity } from '../../display/quantity';
import { preview } from '../../display/user-text';
import { REPEATS } from '../finding';
import { type FindingFacts, type Heading, type Label, minLengthsOf, nameOfAll, type Overview } from '../label';

export const TITLE_WIDTH = 80;

export const TANDEM_HEADING: Heading = { title: 'Tandem repeats', field: 'tandemRepeats', icon: 'ellipsis', order: 50 };

/** A time stamp at the start of a line, which would fill a title. */
const LEADING_TIME = /^[[(]?\d[\d\s\-/:.,TZ+\])]{6,}(?=\p{L}|\[)/u;

export function describeText(finding: FindingFacts): Label {
  const label = labelOf(finding);
  if (finding.lens.lens !== 'lines') return label;
  return { ...label, title: preview(finding.text.replace(LEADING_TIME, ''), TITLE_WIDTH) };
}

interface Wording {
  /** By default, the start of the text. */
  title?: string;
  note?: string;
  /** Set if the title or the note already gives the count, or the length. */
  saysCount?: boolean;
  saysLength?: boolean;
}

/** The label that every domain starts from. */
export function labelOf(finding: FindingFacts, { title, note, saysCount, saysLength }: Wording = {}): Label {
  const { text, unit, length, count, period, similarity, documentCount } = finding;
  const hasTitle = title !== undefined;
  const brief = [
    count > 1 && !saysCount && `${formatNumber(count)}×`,
    note,
    similarity < 1 && likeness(similarity),
    (length > 1 || !hasTitle) && !saysLength && quantity(length, unit),
    period && !hasTitle && `period ${formatNumber(period)}`,
    documentCount > 1 && quantity(documentCount, 'file'),
  ].filter((part) => typeof part === 'string');
  return { title: title ?? preview(text, TITLE_WIDTH), hasTitle, size: sizeOf(finding), note, brief };
}

/** The size of a finding whose length says nothing, such as a single word. */
export function timesOf({ count }: FindingFacts): string {
  return count === 1 ? 'once' : quantity(count, 'time');
}

function sizeOf({ unit, length, count, period, documentCount, similarity }: FindingFacts): string {
  const size = quantity(length, unit);
  const alike = similarity < 1 ? `, ${likeness(similarity)}` : '';
  if (period)
    return `${count > 1 ? `${quantity(count, 'place')}, ` : ''}${size}, period ${formatNumber(period)}${alike}`;
  return `${quantity(count, 'copy')}${documentCount > 1 ? ` in ${quantity(documentCount, 'file')}` : ''}, ${size}${alike}`;
}

/** Says how much of the text is repeated. */
export function shareHeadline({ isComparison, parts, documents, symbols, repeated, count }: Overview): string {
  const least = minLengthsOf(parts);
  if (!isComparison)
    return `${percentage(repeated, symbols)} of ${nameOfAll(documents)} is repeated: ${quantity(count(REPEATS), 'repeat')} of at least ${least}.`;
  const shares = documents.map((it) => `${percentage(it.repeated, it.symbols)} of ${it.name}`);
  return `${quantity(count(REPEATS), 'shared repeat')} of at least ${least}, covering ${shares.join(' and ')}.`;
}
