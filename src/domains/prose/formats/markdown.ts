import { GFM, parser } from '@lezer/markdown';
import { FENCE_LOOKAHEAD, LONGEST_MARKUP, MARKDOWN_CHUNK, MAX_MARKDOWN_CHUNK } from '../tuning';
import { markHtml } from './html';
import { type Marking, paragraphEnd, Seen } from './marking';

const HIDDEN_BLOCKS = new Set([
  'CodeBlock',
  'LinkReference',
  'HorizontalRule',
  'TableDelimiter',
  'ListMark',
  'TaskMarker',
  'HeaderMark',
]);
const OBJECTS = new Set(['InlineCode', 'Image', 'Autolink']);
const TRACELESS = new Set(['EmphasisMark', 'StrikethroughMark', 'QuoteMark', 'LinkMark', 'LinkTitle', 'LinkLabel']);

export function markMarkdown(marking: Marking, isMdx: boolean): void {
  const { text } = marking;
  const frontMatter = /^\ufeff?(---|\+\+\+)[ \t]*[\r\n]+(?=[\w"#[-])[^]*?[\r\n]\1/.exec(text.slice(0, LONGEST_MARKUP));
  if (frontMatter) marking.mark(0, frontMatter[0].length, Seen.break);
  markFences(marking);
  if (isMdx)
    marking.forEach(/^(?:import|export) /gm, ({ index }) => marking.mark(index, paragraphEnd(text, index), Seen.break));

  const markdown = parser.configure(GFM);
  for (let from = 0, to; from < text.length; from = to) {
    to = chunkEnd(text, from);
    const tree = markdown.parse(withoutHidden(marking, from, to));
    // The last block may go on past the chunk, so it starts the next one. Then no block depends on where a chunk ends.
    const lastLine = text.lastIndexOf('\n', from + (tree.topNode.lastChild?.from ?? 0)) + 1;
    if (to < text.length && lastLine > from) to = lastLine;
    tree.iterate({
      to: to - from - 1,
      enter({ name, from: start, to: end, node }) {
        if (name === 'Paragraph' && !node.parent?.parent) marking.paragraphStarts.add(from + start);
        const mark = (as: Seen): false => (marking.mark(from + start, from + end, as), false);
        if (HIDDEN_BLOCKS.has(name)) return mark(Seen.break);
        // A link within the page repeats a heading on purpose, as in a table of contents.
        if (OBJECTS.has(name) || (name === 'Link' && text[from + (node.getChild('URL')?.from ?? -1)] === '#'))
          return mark(Seen.object);
        if (name === 'URL') return mark(node.parent?.name === 'Link' ? Seen.nothing : Seen.object);
        if (TRACELESS.has(name)) return mark(Seen.nothing);
        if (/^(Paragraph|\w+Heading\d|TableRow|TableHeader)$/.test(name))
          marking.mark(from + end, from + end + 1, Seen.break);
        return true;
      },
    });
  }
  markHtml(marking);
  marking.markAll(
    /\$\$[^$]{1,2000}\$\$|\$(?=\S)[^$\r\n]{1,200}(?<=\S)\$(?!\d)|\{[{%][^{}]{0,500}[%}]\}|\[\^[^\]\s]{1,40}\]:?|\{#[\w-]+\}|\[![A-Z]+\]/g,
    Seen.object,
  );
  marking.markAll(/^[ \t]*(?::::|!!!).*/gm, Seen.break);
  if (isMdx) marking.markAll(/\{[^{}]{0,500}\}/g, Seen.object);
}

/** Hides fenced code. A block ends with its paragraph if it is unclosed, or if the next fence names a language. */
function markFences(marking: Marking): void {
  const { text } = marking;
  const fences = [...text.matchAll(/^[ \t>]*(?:[-*+] |\d+\. )?(`{3,}|~{3,})([^`\r\n]*)$/gm)];
  for (let i = 0; i < fences.length; i++) {
    const { index, 1: marks } = fences[i];
    let next = i + 1;
    while (next < Math.min(fences.length, i + FENCE_LOOKAHEAD) && !fences[next][1].startsWith(marks)) next++;
    const closing = fences.at(next);
    const isClosed = closing !== undefined && closing[1].startsWith(marks) && closing[2].trim() === '';
    marking.mark(index, isClosed ? closing.index + closing[0].length : paragraphEnd(text, index), Seen.break);
    if (isClosed) i = next;
    else marking.noteUnclosed(index);
  }
}

/** A chunk ends before an unindented line that follows a blank one, so that no block is cut. */
function chunkEnd(text: string, from: number): number {
  const match = /\n\r?\n(?=\S)/.exec(text.slice(from + MARKDOWN_CHUNK, from + MAX_MARKDOWN_CHUNK));
  return Math.min(
    text.length,
    match ? from + MARKDOWN_CHUNK + match.index + match[0].length : from + MAX_MARKDOWN_CHUNK,
  );
}

/** A chunk for the parser, with the same offsets: hidden lines are blank, and every line ends in a line feed. */
function withoutHidden({ text, seen }: Marking, from: number, to: number): string {
  const part = text
    .slice(from, to)
    .replace(/\r\n/g, ' \n')
    .replace(/\r/g, '\n')
    .replace(/^\ufeff/, ' ');
  return part.replace(/.+/g, (line, offset: number) =>
    seen[from + offset] === Seen.break ? '\n'.repeat(line.length) : line,
  );
}
