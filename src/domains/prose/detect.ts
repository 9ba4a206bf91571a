import type { Evidence } from '../domain';
import { HTML_TEXT_SHARE } from './tuning';

export const PROSE_LANGUAGES = [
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

export const SUBTITLE_LANGUAGES = ['srt', 'vtt', 'subtitles'];

export function evidenceOfProse(languageId: string, sample: string): Evidence | undefined {
  if (SUBTITLE_LANGUAGES.includes(languageId) || looksLikeSubtitles(sample)) return 'signature';
  return PROSE_LANGUAGES.includes(languageId) || (languageId === 'html' && looksLikeWriting(sample))
    ? 'language'
    : undefined;
}

export function looksLikeSubtitles(sample: string): boolean {
  return /^\ufeff?(?:WEBVTT|\s*\d+\s+[\d:,.]+ --> )/.test(sample);
}

/** Whether a page is mostly words, and not a template or an application. */
function looksLikeWriting(sample: string): boolean {
  const body = sample.replace(/<head\b[^]*?(<\/head>|$)/i, '');
  if (/\{[{%]|<script>|<%|<\?php/.test(body)) return false;
  const words = body.replace(/<(script|style)\b[^]*?(<\/\1>|$)|<[^>]*>?/gi, ' ').replace(/\s+/g, ' ');
  return words.length > HTML_TEXT_SHARE * body.replace(/\s+/g, ' ').length;
}
