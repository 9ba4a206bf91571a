import type { FindingFacts, Label } from '../label';
import { labelOf, timesOf } from '../text/wording';

/** What kind of slip or habit a finding is. */
export type Habit =
  | { kind: 'passage' | 'phrase' | 'doubled' | 'opening' }
  /** `forms` share one stem, and `distance` is the number of words from its first use to its second. */
  | { kind: 'echo'; forms: string[]; distance: number }
  /** `ratio` is how many times as often the text uses the word as English does. */
  | { kind: 'overused'; word: string; ratio: number };

/** `spoken` is the start of the reference as it is read: with its punctuation, and without its markup. */
export type ProseDetail = Habit & { spoken: string };

export function describeProse(finding: FindingFacts<ProseDetail>): Label {
  const { detail, length, period } = finding;
  const label = detail ? habitLabel(finding, detail) : labelOf(finding);
  return {
    phrases: [label.title.replace(/…$/, '')],
    ...label,
    size: length === 1 || period ? timesOf(finding) : label.size,
  };
}

function habitLabel(finding: FindingFacts, detail: ProseDetail): Label {
  switch (detail.kind) {
    case 'passage':
    case 'phrase':
      return { ...labelOf(finding, { title: detail.spoken }), exported: { kind: detail.kind } };
    case 'doubled':
      return labelOf(finding, { title: detail.spoken, saysLength: true });
    case 'opening':
      return labelOf(finding, { title: detail.spoken, note: 'in a row' });
    case 'echo':
      return {
        ...labelOf(finding, { title: detail.forms.join(', '), note: `${detail.distance} words apart` }),
        phrases: detail.forms,
      };
    case 'overused':
      return {
        ...labelOf(finding, { title: detail.word, note: `about ${detail.ratio} times the usual` }),
        exported: { ratio: detail.ratio },
      };
  }
}
