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
  return {
    ...labelOf(finding, { title, note: reason ?? (inTests ? 'in tests' : undefined) }),
    isMinor: inTests,
    exported: { reason },
  };
}

const DOCSTRING_OR_COMMENT = /^[ \t]*(?:[rR]?("""|''')[^]*?(?:\1|$(?![^]))|\/\*[^]*?(?:\*\/|$(?![^]))|(?:\/\/|# ).*)/gm;
const ANNOTATION = /^\s*(?:@[\w.:]+(?:\(.*\))?|#?\[[A-Za-z].*\])\s*$/;

/** The lines that say what some code does: no comment, docstring, annotation or lone bracket. */
export function tellingLinesOf(text: string): string[] {
  return text
    .replace(DOCSTRING_OR_COMMENT, '')
    .split(/\r?\n/)
    .filter((line) => /[\p{L}\p{N}]/u.test(line) && !ANNOTATION.test(line));
}
