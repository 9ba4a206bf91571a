// The time stamps of a log.

import { HEADER_WIDTH, JSON_HEADER_WIDTH } from '../tuning';

const CLOCK = String.raw`\d{1,2}:\d\d:\d\d(?:[.,:]\d{1,9})?`;
const DATE = String.raw`\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.](?:\d\d?|[A-Z][a-z]{2})(?:[-/.]\d{2,4})?|(?:[A-Z][a-z]{2} )?[A-Z][a-z]{2} {1,2}\d\d?,?(?: \d{4})?|\d{8}|[IWEF]\d{4}`;
/** A time with an optional date, a date with hours and minutes, a compact stamp, Unix time, or seconds since boot. */
export const TIME_STAMP = new RegExp(
  String.raw`(?<![\w.])(?:(?:(?:${DATE})(?:[ T:_-]{1,2}| - ))?${CLOCK}(?:Z| ?[+-]\d\d:?\d\d| [AP]M)?|\d{4}[-/]\d\d[-/]\d\d[ T]\d\d:\d\d|\d{6}(?:\d\d)?[ T_-]\d{6}|1\d{9}(?:\d{3})?(?:\.\d+)?\b|(?<=^\[ *)\d+\.\d{3,})`,
);
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
/** Stands in for a year that a stamp leaves out. It is a leap year, so that every date exists. */
const ANY_YEAR = 2000;

export function timeStampOf(line: string): string | undefined {
  return TIME_STAMP.exec(line.slice(0, line.includes('{"') ? JSON_HEADER_WIDTH : HEADER_WIDTH))?.[0];
}

/**
 * A stamp in milliseconds, good for comparing it with others of its format. `dayFirst` says how to read a date such as
 * 03/04/2031.
 */
export function timeOf(stamp: string, dayFirst = false): number {
  if (/^[\d.]+$/.test(stamp)) return Number(stamp) * (/^\d{13}/.test(stamp) ? 1 : 1000);
  const clock =
    /(\d\d?):(\d\d)(?::(\d\d))?(?:[.,:](\d+))?(?:Z| ?([+-]\d\d):?(\d\d)| ([AP])M)?$/.exec(stamp) ??
    /(\d\d)(\d\d)(\d\d)$/.exec(stamp)!;
  // In `05/Apr/2031:10:11:12`, the year is followed by a colon too.
  const [, date, rest] = /^(.*\/\d{4}):(.*)/.exec(stamp) ?? [];
  if (rest) return timeOf(`${date} ${rest}`, dayFirst);
  const [, hours, minutes, seconds = 0, fraction = 0, zoneHours = '0', zoneMinutes = 0, half] = clock;
  const hour = half ? (Number(hours) % 12) + (half === 'P' ? 12 : 0) : Number(hours);
  const zone = 60 * Number(zoneHours) + (zoneHours.startsWith('-') ? -1 : 1) * Number(zoneMinutes);
  const [year, month, day] = dateOf(stamp.slice(0, clock.index), dayFirst);
  return Date.UTC(year, month - 1, day, hour, Number(minutes) - zone) + 1000 * Number(`${seconds}.${fraction}`);
}

/** Whether a stamp shows that its format has the day before the month. */
export function hasDayFirst(stamp: string): boolean {
  return /^(?:1[3-9]|[23]\d)[-/.]\d\d?[-/.]\d{4}|^\d\d?\.\d\d?\.\d{4}/.test(stamp);
}

function dateOf(text: string, dayFirst: boolean): number[] {
  const compact = /^\D?(\d\d|\d{4})??(\d\d)(\d\d)\D*$/.exec(text);
  if (compact) return [Number(compact[1] ?? ANY_YEAR), Number(compact[2]), Number(compact[3])];
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const named = (text.match(/[A-Z][a-z]{2}/g) ?? []).map((name) => MONTHS.indexOf(name)).find((at) => at >= 0);
  if (named !== undefined) return [numbers[1] ?? ANY_YEAR, named / 3 + 1, numbers[0]];
  const [a = 1, b = 1, c] = numbers;
  if (numbers.length < 3) return [ANY_YEAR, a, b];
  return c < 100 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
}
