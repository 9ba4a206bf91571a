// The order of a log's errors: the cause before its consequences.
//
// A job, such as a build, stops soon after the error that fails it, and then reports that it has stopped. Errors that
// it survived lie further back, and those of its clean-up come after. A service's log has no such end.

import { positionOf } from '../../../engine/copies';
import { countOf } from '../../finding';
import { isComplaint } from '../lines/trouble';
import { ERROR_SCORE, JOB } from '../tuning';
import type { Pattern } from './patterns';

/** Positions of records. `end` is inclusive. */
interface Step {
  start: number;
  end: number;
}

/** In a service's log, an exception says more than the failed request that it led to. */
const SIGN_ORDER = ['crash', 'test', 'level', 'status', 'wording'];

const firstOf = ({ copies }: Pattern): number => positionOf(copies[0]);
const lastOf = ({ copies }: Pattern): number => positionOf(copies[copies.length - 1]);

/** A score for each of `patterns` that is an error. `context` has all the patterns of their log. */
export function scoresOfErrors(patterns: Pattern[], context: Pattern[]): Map<Pattern, number> {
  const errors = patterns.filter(({ trouble }) => trouble);
  const step = failedStepOf(context);
  const rankOf = ({ trouble }: Pattern): number =>
    trouble!.isConsequence ? SIGN_ORDER.length : SIGN_ORDER.indexOf(trouble!.sign);
  const byWeight = errors.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || countOf(b) - countOf(a) || firstOf(a) - firstOf(b),
  );
  const ordered = new Set([...(step ? inFailedStep(patterns, step) : []), ...byWeight]);
  return new Map(Array.from(ordered, (pattern, i) => [pattern, ERROR_SCORE + ordered.size - i]));
}

function inFailedStep(patterns: Pattern[], { start, end }: Step): Pattern[] {
  const errors = patterns.filter(({ trouble }) => trouble);
  const inside = errors
    .flatMap((pattern) => {
      const copies = pattern.copies.filter((copy) => start <= positionOf(copy) && positionOf(copy) <= end);
      return copies.length > 0
        ? { pattern, ...pattern.trouble!, first: positionOf(copies[0]), last: positionOf(copies[copies.length - 1]) }
        : [];
    })
    .sort((a, b) => a.first - b.first);
  const causes = inside.filter(({ isConsequence }) => !isConsequence);
  // A compiler's first error, or the first failed test, is the one to read. Of the others, the last few are.
  const verdicts = causes.filter(({ sign, isDiagnostic }) => sign === 'test' || isDiagnostic);
  const others = causes.filter((it) => !verdicts.includes(it)).sort((a, b) => b.last - a.last);
  const sure = others.filter(({ sign, last }) => sign !== 'wording' || end - last <= JOB.nearEnd);
  const latest = sure.slice(0, JOB.latest).reverse();
  // If nothing near the end is worded as an error, the step's last words are the likeliest cause.
  const reported = inside.find(({ isConsequence, last }) => isConsequence && end - last <= JOB.nearEnd)?.last ?? end;
  const isExplained = verdicts.length > 0 || sure.some(({ last }) => reported - last <= JOB.nearEnd);
  const lastOfStep = (reach: number): Pattern[] => {
    const isNear = (copy: number): boolean =>
      positionOf(copy) > Math.max(start, reported - 1 - reach) && positionOf(copy) < reported;
    return patterns.filter(({ copies }) => copies.some(isNear)).sort((a, b) => lastOf(a) - lastOf(b));
  };
  const complaints = isExplained ? [] : lastOfStep(JOB.nearEnd).filter(({ detail }) => isComplaint(detail.title));
  const lastWords = isExplained
    ? []
    : complaints.length > 0
      ? complaints.slice(-JOB.lastWords)
      : lastOfStep(JOB.lastWords);
  const patternsOf = (...lists: (typeof inside)[]): Pattern[] => lists.flat().map(({ pattern }) => pattern);
  return [
    ...patternsOf(verdicts.slice(0, JOB.verdicts), latest),
    ...lastWords,
    ...patternsOf(verdicts, sure, others, inside),
  ];
}

/** The step that failed a job: from its start, or the log's, to the last report that it has failed. */
function failedStepOf(patterns: Pattern[]): Step | undefined {
  const most = (places: number[]): number => places.reduce((a, b) => Math.max(a, b), -1);
  const placesOf = (some: Pattern[]): number[] =>
    some.flatMap(({ copies }) => Array.from(copies, positionOf)).sort((a, b) => a - b);
  const steps = placesOf(patterns.filter(({ isStep }) => isStep));
  const reports = patterns.filter(
    ({ trouble: it }) => it && (it.isConsequence || it.sign === 'test' || it.isDiagnostic),
  );
  const marked = placesOf(reports.filter(({ trouble }) => trouble!.isMarked));
  const nextStep = steps.find((place) => place > marked[0]) ?? Infinity;
  const end =
    marked.length > 0
      ? most(marked.filter((place) => place < nextStep))
      : most(reports.filter((it) => !it.hasOwnTime).map(lastOf));
  const last = most(patterns.map(lastOf));
  const isJob = steps.length > 0 || marked.length > 0 || last - end <= Math.max(JOB.nearEnd, JOB.lastShare * last);
  return end >= 0 && isJob ? { start: Math.max(0, most(steps.filter((place) => place < end))), end } : undefined;
}
