/** 93459 is "93,459". */
export function formatNumber(value: number | bigint): string {
  if (typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 1000) return String(value);
  // Making an `Intl.NumberFormat` would add 15 ms to every start.
  const [whole, ...fraction] = String(typeof value === 'number' ? Number(value.toFixed(3)) : value).split('.');
  return [whole.replace(/\B(?=(\d{3})+$)/g, ','), ...fraction].join('.');
}

/** "1 copy", "2 copies". */
export function quantity(count: number, noun: string): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural(noun)}`;
}

export function plural(noun: string): string {
  return noun.endsWith('y') ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

export function percentage(part: number, whole: number): string {
  const percent = whole === 0 ? 0 : (100 * part) / whole;
  if (percent > 0 && percent < 0.1) return 'under 0.1%';
  return `${percent < 10 ? Math.round(10 * percent) / 10 : Math.floor(percent)}%`;
}

/** Rounded down, so that only equal copies are 100% alike. */
export function likeness(similarity: number): string {
  return `${Math.floor(100 * similarity + 1e-9)}% alike`;
}
