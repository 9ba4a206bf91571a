/** The first `width` UTF-16 units of a text, or one fewer where that would split a surrogate pair. */
export function truncate(text: string, width: number): string {
  return text.slice(0, width).replace(/[\ud800-\udbff]$/, '');
}
