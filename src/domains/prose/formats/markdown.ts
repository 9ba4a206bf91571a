// Markdown, as CommonMark and GitHub read it. The parser decides what is code and what is HTML.

import { GFM, type MarkdownParser, parser } from '@lezer/markdown';
import { LONGEST_MARKUP, MARKDOWN_PARAGRAPH } from '../tuning';
import { markHtml } from './html';
import { Marking, paragraphEnd, Seen } from './marking';

const HIDDEN_BLOCKS = new Set(
  `CodeBlock FencedCode ProcessingInstructionBlock LinkReference HorizontalRule TableDelimiter ListMark TaskMarker
  HeaderMark`.split(/\s+/),
);
const OBJECTS = new Set(['InlineCode', 'Image', 'Autolink']);
const TRACELESS = new Set(
  'EmphasisMark StrikethroughMark QuoteMark LinkMark LinkTitle LinkLabel Comment ProcessingInstruction'.split(' '),
);
const HTML = new Set(['HTMLBlock', 'CommentBlock', 'HTMLTag']);

/** What site generators add to Markdown: mathematics, template tags, footnotes, heading ids and alerts. */
const EXTENSIONS =
  /\$\$(?:[^$\n]|\n(?![ \t]*\n)){1,2000}\$\$|\$(?=\S)[^$\n]{1,200}(?<=\S)\$(?!\d)|\{[{%][^{}]{0,500}[%}]\}|\[\^[^\]\s]{1,40}\]:?|\{#[\w-]+\}|\[![A-Z]+\]/g;

/** YAML or TOML between two fences. Its first entry tells it from a rule that is followed by text. */
const FRONT_MATTER =
  /^\n?(---|\+\+\+)[ \t]*\n(?:[ \t]*#.*\n)*(?:[\w"'[{][^\n:=]{0,60}[:=\]]|\{|\s*\n[a-z_-]+ ?[:=])[^]*?\n(?:\1|\.\.\.)[ \t]*(?=\n|$)/;

/** The parser takes quadratic time over nested lists and quotations, so it is shown only the first forty of a line. */
const DEEP_NESTING = /^((?:[ \t]{0,4}(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40})./gm;

export function markMarkdown(marking: Marking, isMdx: boolean): void {
  const plain = withLineFeeds(marking.text);
  const frontMatter = FRONT_MATTER.exec(plain.slice(0, LONGEST_MARKUP))?.[0].length ?? 0;
  marking.mark(0, frontMatter, Seen.break);
  const text = '\n'.repeat(frontMatter) + plain.slice(frontMatter);
  const { html, escaped } = markParsed(marking, text, isMdx);

  // A character that is code or escaped opens and closes nothing, and only MDX has tags that are not HTML.
  const isMarkup = (character: string, offset: number): boolean =>
    marking.seen[offset] === Seen.text && !escaped.has(offset) && (character !== '<' || isMdx || html[offset] === 1);
  const rest = new Marking(
    text.replace(/[<${}[]/g, (character, offset: number) => (isMarkup(character, offset) ? character : ' ')),
    marking.seen,
  );
  if (isMdx)
    rest.forEach(/^(?:import|export) /gm, ({ index }) => rest.mark(index, paragraphEnd(text, index), Seen.break));
  markHtml(rest);
  rest.markAll(EXTENSIONS, Seen.object);
  rest.markAll(/^[ \t]*(?::::|!!!).*/gm, Seen.break);
  if (isMdx) rest.markAll(/\{[^{}]{0,500}\}/g, Seen.object);
  marking.noteUnclosed(rest.unclosedFrom);
}

/** Marks what the parser finds. Returns a flag for each character of HTML, and the offsets of escaped characters. */
function markParsed(marking: Marking, text: string, isMdx: boolean): { html: Uint8Array; escaped: Set<number> } {
  const [html, escaped] = [new Uint8Array(text.length), new Set<number>()];
  parserFor(isMdx)
    .parse(text.replace(DEEP_NESTING, '$1x'))
    .iterate({
      enter({ name, from, to, node }) {
        const mark = (as: Seen): false => (marking.mark(from, to, as), false);
        if (name === 'Paragraph' && !node.parent?.parent) marking.paragraphStarts.add(from);
        if (name === 'Escape') escaped.add(from + 1);
        if (HTML.has(name)) html.fill(1, from, to);
        if (HIDDEN_BLOCKS.has(name)) return mark(Seen.break);
        // A link within the page repeats a heading on purpose, as in a table of contents.
        if (OBJECTS.has(name) || (name === 'Link' && text[node.getChild('URL')?.from ?? -1] === '#'))
          return mark(Seen.object);
        if (name === 'URL') return mark(node.parent?.name === 'Link' ? Seen.nothing : Seen.object);
        if (TRACELESS.has(name)) return mark(Seen.nothing);
        if (/^(Paragraph|\w+Heading\d|TableRow|TableHeader)$/.test(name)) marking.mark(to, to + 1, Seen.break);
        return true;
      },
    });
  return { html, escaped };
}

/** In MDX, indentation makes no code block. */
function parserFor(isMdx: boolean): MarkdownParser {
  const markdown = parser.configure([GFM, isMdx ? { remove: ['IndentedCode'] } : {}]);
  const parseInline = markdown.parseInline.bind(markdown);
  const { longest, piece } = MARKDOWN_PARAGRAPH;
  markdown.parseInline = (text, offset) => {
    const size = text.length > longest ? piece : longest;
    const starts = Array.from({ length: Math.ceil(text.length / size) }, (_, i) => i * size);
    return starts.flatMap((from) => parseInline(text.slice(from, from + size), offset + from));
  };
  return markdown;
}

/** The text as the parser needs it, with the same offsets. */
function withLineFeeds(text: string): string {
  return text.replace(/\r\n/g, ' \n').replace(/\r/g, '\n');
}
