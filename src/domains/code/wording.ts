import type { FindingFacts, Label } from '../label';
import { labelOf } from '../text/wording';

export interface CodeDetail {
  /** The names of its copies, or of what they lie in. */
  title?: string;
  /** Why it is not worth merging, if it is left out. */
  reason?: string;
  /** Whether every copy lies in a test. */
  inTests: boolean;
}

export function describeCode(finding: FindingFacts<CodeDetail>): Label {
  const { title, reason, inTests } = finding.detail ?? {};
  return { ...labelOf(finding, { title, note: reason ?? (inTests ? 'in tests' : undefined) }), exported: { reason } };
}
