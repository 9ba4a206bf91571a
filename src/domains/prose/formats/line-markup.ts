// The formats whose markup can be recognised line by line: reStructuredText, AsciiDoc and subtitles.

import { type Marking, paragraphEnd, Seen } from './marking';

/** Directives whose body is prose. */
const ADMONITIONS =
  /^(?:note|warning|tip|hint|important|caution|danger|attention|error|admonition|seealso|topic|sidebar|epigraph|only|container|versionadded|versionchanged|deprecated|(?:\w+:)?(?:function|class|method|attribute|data|exception|option))$/;

export function markRestructuredText(marking: Marking): void {
  const { text } = marking;
  marking.forEach(
    /^([ \t]*)\.\.(?: ([\w:-]+)::)?(?=\s).*|::[ \t]*$|^[ \t]*>>> /gm,
    ({ 0: line, 1: indent, 2: name, index }) => {
      if (line.endsWith('>>> ')) return marking.mark(index, paragraphEnd(text, index), Seen.break);
      const footnote = /^[ \t]*\.\. \[[^\]\s]+\](?=\s|$)/.exec(line);
      if (footnote) return marking.mark(index, index + footnote[0].length, Seen.break);
      if (name && ADMONITIONS.test(name))
        return marking.mark(
          index,
          index + (/^(note|warning|tip|hint|important|caution)$/.test(name) ? line.indexOf('::') + 2 : line.length),
          Seen.break,
        );
      const before = /.*$/.exec(text.slice(Math.max(0, index - 200), index))![0];
      const end = endOfIndented(text, index + line.length, (indent ?? /^[ \t]*(?:[-*] +)?/.exec(before)![0]).length);
      marking.mark(index, end, Seen.break);
      return end;
    },
  );
  marking.markAll(
    /^[ \t]*(?:([=\-~^"'`#*+_])\1{2,}[ =+-]*|\+[-=+]+|:[\w -]{1,40}:(?=\s).{0,40}|:[\w -]{1,40}:(?=\s))$|^[ \t]*:[\w -]{1,40}:(?=\s)| \| |^[ \t]*\|/gm,
    Seen.break,
  );
  marking.markAll(/``[^`]{1,300}``|(?::[\w:+-]{1,40}:)`[^`]{1,300}`|\|\w{1,40}\||\[[#*\w]{1,30}\]_/g, Seen.object);
  marking.markAll(/<[^<>\s]{1,300}>(?=`_)|`_{0,2}|\*{1,2}/g, Seen.nothing);
}

/** The end of the lines after `from` that are blank, or indented by more than `indent`. */
function endOfIndented(text: string, from: number, indent: number): number {
  const outdented = new RegExp(`^[ \\t]{0,${indent}}\\S`, 'gm');
  outdented.lastIndex = from;
  return outdented.exec(text)?.index ?? text.length;
}

export function markAsciiDoc(marking: Marking): void {
  const { text } = marking;
  marking.forEach(/^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|`{3})(?=\w*[ \t]*$)/gm, ({ 0: fence, index }) => {
    const closed = marking.endOfNext(`\n${fence}`, index);
    const end = closed < 0 ? paragraphEnd(text, index) : closed;
    marking.mark(index, end, Seen.break);
    return end;
  });
  marking.forEach(/^(?:={1,6} |\.(?=\p{L})).*/gmu, ({ 0: line, index }) => {
    marking.mark(index, index + 1, Seen.break);
    marking.mark(index + line.length, index + line.length + 1, Seen.break);
  });
  marking.markAll(
    /^(?::!?[\w-]+!?:.*|\/\/.*|\[.*\][ \t]*$|\w+::\S*\[.*|[*.-]{1,5} |<\d+> |[A-Z]{3,9}: )|\||::(?=\s)/gm,
    Seen.break,
  );
  marking.markAll(
    /`[^`\r\n]{1,300}`|<<[^<>]{1,200}>>|\{[\w-]{1,60}\}|\b(?:image|kbd|btn|menu|stem|latexmath|pass):[^\s[]{0,200}\[[^\]]{0,500}\]/g,
    Seen.object,
  );
  marking.markAll(/\b(?:link:|xref:|https?:\/\/)[^\s[]{1,300}\[|[\]*_#]/g, Seen.nothing);
}

/** Line breaks and timings are hidden, since a sentence may continue from one subtitle into the next. */
export function markSubtitles(marking: Marking): void {
  const { text } = marking;
  marking.forEach(/^(?:WEBVTT|NOTE|STYLE|REGION)\b/gm, ({ index }) =>
    marking.mark(index, paragraphEnd(text, index), Seen.nothing),
  );
  marking.forEach(/^(?!.*-->).+(?=(?:\r\n|\r|\n)[\d:.,]+ ?-->)/gm, ({ 0: identifier, index }) => {
    // Only a number is surely an identifier where the blank line before a cue is missing.
    if (
      /^\s*\d+\s*$/.test(identifier) ||
      /(?:^|\n[ \t]*\r?\n|\r[ \t]*\r)$/.test(text.slice(Math.max(0, index - 8), index))
    )
      marking.mark(index, index + identifier.length, Seen.nothing);
  });
  marking.markAll(/^[\d:.,]+ ?--> ?.*|<[^<>\r\n]{1,80}>|\{\\[^{}]{1,80}\}/gm, Seen.nothing);
  marking.markAll(/^- ?|\[[^\]\r\n]{1,60}\]/gm, Seen.break);
  marking.markAll(/[\r\n]+/g, Seen.nothing);
}
