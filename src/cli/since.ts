// `--since`: what a change has added, and where it has edited one copy and left the others.

import { quantity } from '../display/quantity';
import { TANDEMS } from '../domains/finding';
import { divergedRepeats } from '../gate/diverged';
import { type NewCopies, newCopiesIn } from '../gate/new-copies';
import { Survey } from '../gate/survey';
import type { DescribedReport } from '../reports/described';
import type { Section } from '../reports/sections';
import type { Input } from './inputs';

const DIVERGED: Section = {
  name: 'diverged',
  title: 'Changed in some copies only',
  field: 'divergedRepeats',
  icon: 'diff',
  order: 0,
};

export interface Searched {
  texts: Input[];
  report: DescribedReport;
}

/** The report on `now`, with only the repeats that have a new copy, and those that have diverged. */
export function changesSince(
  ref: string,
  then: Searched,
  now: Searched,
): { report: DescribedReport; fresh: NewCopies[] } {
  const baseline = new Survey(then.texts, then.report).asBaseline(false);
  const fresh = newCopiesIn(new Survey(now.texts, now.report, baseline.settings), baseline);
  const findings = fresh.map(({ repeat }) => repeat);
  const diverged = divergedRepeats(then.report, then.texts, now.texts);
  const tandems = now.report.sections
    .filter(({ name }) => name === TANDEMS)
    .map((it) => ({ ...it, findings: findings.filter(({ period }) => period) }));
  const added = findings.length > 0 ? `${quantity(findings.length, 'repeat')} with a new copy` : 'No new copies';
  return {
    fresh,
    report: {
      ...now.report,
      headline: `${added} since ${ref}${diverged.length > 0 ? `, and ${quantity(diverged.length, 'repeat')} changed in some copies only` : ''}.`,
      repeats: findings.filter(({ period }) => !period),
      sections: [...tandems.filter((it) => it.findings.length > 0), { ...DIVERGED, findings: diverged }],
    },
  };
}
