/** How many characters at the start of a JSON text show whether it is a notebook. */
export const NOTEBOOK_HEAD = 4096;

/** Nobody writes a line of code longer than this by hand. */
const MINIFIED_LINE = 1000;

/** By the start of a JSON text. */
export function looksLikeNotebook(sample: string): boolean {
  return /^\s*\{\s*"(cells"\s*:\s*\[\s*\{\s*"(attachments|cell_type|id|metadata|source)"|nbformat|metadata"\s*:\s*\{[^]{0,2000}"kernelspec")/.test(
    sample.slice(0, NOTEBOOK_HEAD),
  );
}

/** Whether most of a file's start lies on very long lines. In a notebook those are its outputs. */
export function looksMinified(sample: string): boolean {
  const longLines = sample.split('\n').filter((line) => line.length > MINIFIED_LINE);
  return !looksLikeNotebook(sample) && 2 * longLines.join('').length > sample.length;
}
