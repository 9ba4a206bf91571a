import { looksLikeFasta, looksLikeProtein } from '../formats/fasta';
import type { LensOptions } from './options';

/** How much of a document's start `fittingLens` needs to see. */
export const SAMPLE_LENGTH = 4096;

const PROSE = [
  'plaintext',
  'markdown',
  'mdx',
  'latex',
  'tex',
  'restructuredtext',
  'asciidoc',
  'org',
  'typst',
  'quarto',
  'rmd',
  'git-commit',
  // Kinds of Markdown that VS Code tells apart.
  'chatagent',
  'instructions',
  'prompt',
  'skill',
];
const TABLES = ['csv', 'tsv', 'jsonl', 'diff', 'ignore', 'properties'];

/** A time of day with its seconds, near the start of a line. */
const TIMESTAMP = /^.{0,60}?\d\d:\d\d:\d\d/;

/** The lens that shows what matters in a document, judged by its language and its start. */
export function fittingLens(languageId: string, sample: string): LensOptions {
  const unknown = languageId === 'plaintext';
  if (languageId === 'fasta' || (unknown && looksLikeFasta(sample)))
    return { lens: looksLikeProtein(sample) ? 'protein' : 'dna' };
  if (languageId === 'log' || (unknown && looksLikeLog(sample))) return { lens: 'lines', mask: true };
  if (TABLES.includes(languageId)) return { lens: 'lines' };
  return PROSE.includes(languageId) ? { lens: 'words' } : { lens: 'code', languageId };
}

function looksLikeLog(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => /^\S/.test(line));
  return lines.length >= 3 && 2 * lines.filter((line) => TIMESTAMP.test(line)).length > lines.length;
}
