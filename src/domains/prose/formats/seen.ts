import { looksLikeSubtitles } from '../detect';
import { markHtml } from './html';
import { markLatex } from './latex';
import { markAsciiDoc, markRestructuredText, markSubtitles } from './line-markup';
import { markMarkdown } from './markdown';
import { markCommon, Marking } from './marking';

/** Each key lists the VS Code identifiers that share a format. */
const FORMATS: Record<string, (marking: Marking) => void> = {
  'markdown quarto rmd chatagent instructions prompt skill': (marking) => markMarkdown(marking, false),
  mdx: (marking) => markMarkdown(marking, true),
  'latex tex': markLatex,
  restructuredtext: markRestructuredText,
  asciidoc: markAsciiDoc,
  'html xml': markHtml,
  'srt vtt subtitles': markSubtitles,
};

/** The `Seen` of each character. */
export function seenIn(text: string, languageId = ''): Uint8Array {
  const marking = new Marking(text);
  const id = looksLikeSubtitles(text.slice(0, 200)) ? 'srt' : languageId;
  Object.entries(FORMATS).find(([ids]) => ids.split(' ').includes(id))?.[1](marking);
  markCommon(marking);
  return marking.seen;
}
