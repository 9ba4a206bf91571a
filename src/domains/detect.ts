import { looksLikeLog } from './log/records';
import { looksLikeWriting } from './prose/formats/html';
import { looksLikeSubtitles } from './prose/formats/seen';
import type { LensOptions } from './reading';
import { looksLikeProtein, sequenceKindOf } from './sequence/detect';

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
const SUBTITLES = ['srt', 'vtt', 'subtitles'];
const SEQUENCES = ['fasta', 'fastq', 'genbank', 'embl'];
const TABLES = ['csv', 'tsv', 'jsonl', 'diff', 'ignore', 'properties'];

/** The lens that shows what matters in a document, judged by its language and its start. */
export function fittingLens(languageId: string, sample: string): LensOptions {
  const mayBeLog =
    languageId === 'plaintext' || languageId === 'jsonl' || (languageId === 'json' && /^\{".*\}\s*\n\{"/.test(sample));
  const plain = plainLens(languageId, sample);
  if (plain.lens === 'dna' || plain.lens === 'protein') return plain;
  if (SUBTITLES.includes(languageId) || looksLikeSubtitles(sample)) return { lens: 'prose' };
  if (languageId === 'log' || (mayBeLog && looksLikeLog(sample))) return { lens: 'log' };
  return PROSE.includes(languageId) || (languageId === 'html' && looksLikeWriting(sample)) ? { lens: 'prose' } : plain;
}

/** The same for the plain list, which keeps to the lenses of 0.1.0 so that programs get what they got. */
export function plainLens(languageId: string, sample: string): LensOptions {
  const unknown = languageId === 'plaintext';
  const sequence = unknown || SEQUENCES.includes(languageId) ? sequenceKindOf(sample) : undefined;
  if (sequence) return { lens: sequence };
  if (SEQUENCES.includes(languageId))
    return { lens: languageId === 'fasta' && looksLikeProtein(sample) ? 'protein' : 'dna' };
  if (languageId === 'log' || (unknown && hasClockTimes(sample))) return { lens: 'lines', mask: true };
  if (TABLES.includes(languageId)) return { lens: 'lines' };
  return PROSE.includes(languageId) ? { lens: 'words' } : { lens: 'code', languageId };
}

/** Whether most lines at the margin have a time of day with its seconds near their start. */
function hasClockTimes(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => /^\S/.test(line));
  return lines.length >= 3 && 2 * lines.filter((line) => /^.{0,60}?\d\d:\d\d:\d\d/.test(line)).length > lines.length;
}
