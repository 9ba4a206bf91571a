// GitLab's Code Quality report, which is a part of Code Climate's format.

import { hashText } from '../../engine/fingerprint';
import { type DescribedCopy, type DescribedReport, tandemsOf } from '../described';
import { relativeUri } from './relative-uri';

/** How many of the other copies an issue names. */
const NAMED_COPIES = 3;

/** GitLab marks only an issue's own lines, so each copy is an issue. Descriptions hold none of the document's text. */
export function codeClimate(report: DescribedReport, roots: readonly string[]): string {
  const locationOf = ({
    uri,
    name,
    line,
    endLine,
  }: DescribedCopy): { path: string; lines: { begin: number; end: number } } => {
    const relative = relativeUri(uri, roots);
    return {
      path: relative === undefined ? name : decodeURIComponent(relative),
      lines: { begin: line + 1, end: endLine + 1 },
    };
  };
  const seen = new Map<string, number>();
  const issues = [...report.repeats, ...tandemsOf(report)].flatMap(({ copies, size, period }) =>
    copies.map((copy) => {
      const location = locationOf(copy);
      const others = copies
        .slice(0, NAMED_COPIES + 1)
        .filter((other) => other !== copy)
        .slice(0, NAMED_COPIES)
        .map(locationOf);
      const places = others.map(({ path, lines }) => `${path}:${lines.begin}`).join(', ');
      // GitLab shows one issue for each fingerprint, and compares them between branches, so it holds no line number.
      const key = `${copy.fingerprint.toString(16)}-${(hashText(location.path) >>> 0).toString(16)}`;
      seen.set(key, (seen.get(key) ?? 0) + 1);
      return {
        type: 'issue',
        check_name: period ? 'repeat-lens/tandem-repeat' : 'repeat-lens/repeat',
        description: `${period ? 'Tandem repeat' : 'Repeat'}: ${size}.${places && ` See ${places}.`}`,
        categories: ['Duplication'],
        severity: 'minor',
        fingerprint: `${key}-${seen.get(key)}`,
        location,
        other_locations: others,
      };
    }),
  );
  return `${JSON.stringify(issues, undefined, 2)}\n`;
}
