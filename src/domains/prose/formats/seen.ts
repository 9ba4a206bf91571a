// The formats of prose, and where a text in each can be cut so that the rest reads the same on its own.

import type { TextFormat } from '../../../engine/encoding/encoding';
import { startsLine } from '../../../text/lines';
import { looksLikeSubtitles } from '../detect';
import { LONGEST_MARKUP } from '../tuning';
import { isProgram, markComments } from './comments';
import { markHtml } from './html';
import { endOfPreamble, markLatex } from './latex';
import { markAsciiDoc, markRestructuredText, markSubtitles } from './line-markup';
import { markMarkdown } from './markdown';
import { markCommon, Marking, Seen } from './marking';

interface Format {
  /** The VS Code identifiers that share it. */
  languages: string;
  mark: (marking: Marking) => void;
  /** Whether the reading could start afresh at a word that is seen as text. */
  restartsAt: (marking: Marking, offset: number) => boolean;
  /** The most characters that a search for a closing mark covers, of the searches that have a limit. */
  lookahead: number;
}

/** The longest limits are those of Markdown's front matter and of an HTML tag. */
const MARKUP_LOOKAHEAD = LONGEST_MARKUP + 200;
/** Enough for the line after a cue's identifier. */
const SUBTITLE_LOOKAHEAD = 200;
/** The start of a text, which shows whether it is subtitles whatever its language. */
const SUBTITLE_SAMPLE = 200;

/** A digit at the start of a text would be read as the number of a list item. */
const afterSpace: Format['restartsAt'] = ({ text }, offset) =>
  /\s/.test(text[offset - 1] ?? ' ') && !/\d/.test(text[offset]);
const afterBlankLine: Format['restartsAt'] = ({ text }, offset) =>
  startsLine(text, offset) && /(?:\n[ \t]*\r?\n|\r[ \t]*\r)$/.test(text.slice(Math.max(0, offset - 8), offset));
const atParagraph: Format['restartsAt'] = (marking, offset) =>
  marking.paragraphStarts.has(offset) && afterBlankLine(marking, offset);

const PLAIN_TEXT: Format = { languages: 'plaintext', mark: () => {}, restartsAt: afterSpace, lookahead: 0 };
const FORMATS: Format[] = [
  {
    languages: 'markdown quarto rmd chatagent instructions prompt skill',
    mark: (marking) => markMarkdown(marking, false),
    restartsAt: atParagraph,
    lookahead: MARKUP_LOOKAHEAD,
  },
  {
    languages: 'mdx',
    mark: (marking) => markMarkdown(marking, true),
    restartsAt: atParagraph,
    lookahead: MARKUP_LOOKAHEAD,
  },
  { languages: 'latex tex', mark: markLatex, restartsAt: afterBlankLine, lookahead: MARKUP_LOOKAHEAD },
  {
    languages: 'restructuredtext',
    mark: markRestructuredText,
    restartsAt: afterBlankLine,
    lookahead: MARKUP_LOOKAHEAD,
  },
  { languages: 'asciidoc', mark: markAsciiDoc, restartsAt: afterBlankLine, lookahead: MARKUP_LOOKAHEAD },
  {
    languages: 'html xml',
    mark: markHtml,
    restartsAt: (marking, offset) =>
      afterSpace(marking, offset) || /^>\D/.test(marking.text.slice(offset - 1, offset + 1)),
    lookahead: MARKUP_LOOKAHEAD,
  },
  {
    languages: 'srt vtt subtitles',
    mark: markSubtitles,
    // At the start of a text, the line before a timing would be read as an identifier.
    restartsAt: ({ text }, offset) =>
      startsLine(text, offset) && !/^.*(?:\r\n|\r|\n).*-->/.test(text.slice(offset, offset + SUBTITLE_LOOKAHEAD)),
    lookahead: SUBTITLE_LOOKAHEAD,
  },
];

export function proseFormatOf(text: string, languageId = ''): TextFormat {
  const name = looksLikeSubtitles(text.slice(0, SUBTITLE_SAMPLE)) ? 'srt' : languageId;
  const { mark, lookahead } = formatNamed(name);
  return { name, lookahead, contentStart: mark === markLatex ? endOfPreamble(text) : 0 };
}

/** The `Seen` of each character, and where the reading could start afresh. `offset` is that of the text in its document. */
export function seenIn(
  text: string,
  { name, contentStart = 0 }: TextFormat,
  offset: number,
): { seen: Uint8Array; restartsAt: (offset: number) => boolean } {
  const format = formatNamed(name);
  const marking = new Marking(text.replace(/^\ufeff/, '\n'));
  marking.mark(0, Math.min(text.length, contentStart - offset), Seen.break);
  format.mark(marking);
  markCommon(marking);
  return { seen: marking.seen, restartsAt: (at) => at < marking.unclosedFrom && format.restartsAt(marking, at) };
}

function formatNamed(name: string): Format {
  const format = FORMATS.find(({ languages }) => languages.split(' ').includes(name));
  if (format || !isProgram(name)) return format ?? PLAIN_TEXT;
  return { languages: name, mark: (marking) => markComments(marking, name), restartsAt: () => false, lookahead: 0 };
}
