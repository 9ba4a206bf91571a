import { MINIFIED_LINE, NOTEBOOK_HEAD } from './tuning';

/** Whether a JSON text starts as a Jupyter notebook does. */
export function looksLikeNotebook(sample: string): boolean {
  return /^\s*\{\s*"(cells"\s*:\s*\[\s*\{\s*"(attachments|cell_type|execution_count|id|metadata|outputs|source)"|nbformat|metadata"\s*:\s*\{[^]{0,2000}"kernelspec")/.test(
    sample.slice(0, NOTEBOOK_HEAD),
  );
}

/** Whether most of a file's start lies on very long lines. A notebook is exempt, since its long lines are outputs. */
export function looksMinified(sample: string): boolean {
  const longLines = sample.split('\n').filter((line) => line.length > MINIFIED_LINE);
  return !looksLikeNotebook(sample) && 2 * longLines.join('').length > sample.length;
}
