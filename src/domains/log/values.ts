/** Stands for a value in a pattern. */
export const VALUE = '<*>';

/** The values that a record's first line has in place of its pattern's placeholders, without its time stamp and host. */
export function valuesIn(pattern: string, record: string): string | undefined {
  const [opening, ...fixed] = pattern
    .split(' ⏎ ')[0]
    .split(VALUE)
    .map((part) => part.replace(/\s+/g, ' ').trim());
  const text = record.split('\n', 1)[0].replace(/\s+/g, ' ');
  let from = text.indexOf(opening);
  if (from < 0 || fixed.length === 0) return undefined;
  from += opening.length;
  const values = fixed.map((part, i) => {
    const found = part === '' ? (i + 1 < fixed.length ? text.indexOf(' ', from + 1) : -1) : text.indexOf(part, from);
    const value = text.slice(from, found < 0 ? undefined : found).trim();
    from = found < 0 ? text.length : found + part.length;
    // A value that opens the pattern follows the line's header.
    return i === 0 && opening === '' ? value.slice(value.lastIndexOf(' ') + 1) : value;
  });
  return values.filter(Boolean).join(' · ') || undefined;
}
