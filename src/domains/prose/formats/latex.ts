import { wordSet } from '../../../text/word-set';
import { MAX_LATEX_ARGUMENT } from '../tuning';
import { type Marking, paragraphEnd, Seen } from './marking';

/** Commands whose argument is part of the sentence. */
const STYLES = wordSet(
  'emph textbf textit textsc textsl textsf textrm textup textnormal underline uline text mbox enquote textquote',
);
/** Commands whose argument is a separate block of text. */
const BLOCKS =
  wordSet(`part chapter section subsection subsubsection paragraph subparagraph title caption footnote marginpar marginnote
  sidenote item par newline newthought frametitle`);
const TRACELESS = wordSet('label index noindent centering protect em bf it sc small large Large footnotesize xspace');
const DEFINITIONS = wordSet('newcommand renewcommand def newenvironment usepackage documentclass');
const MATHEMATICS = /^(?:equation|align|alignat|eqnarray|gather|multline|flalign|displaymath|math|split)$/;
const UNREAD = /^(?:verbatim|Verbatim|lstlisting|minted|tikzpicture|picture|algorithmic|comment|thebibliography)$/;

const TOKEN = /%[^\r\n]*(?:\r\n|\r|\n)?|\\([a-zA-Z@]+)\*?|\\[^]|\$\$?|[{}~&]/g;

export function endOfPreamble(text: string): number {
  return Math.max(0, text.search(/^[ \t]*\\begin\{document\}/m));
}

export function markLatex(marking: Marking): void {
  const { text } = marking;

  /** A formula that is not closed within its paragraph ends right after its opening delimiter. */
  const formulaEnd = (from: number, close: string): number => {
    const part = text.slice(from, from + MAX_LATEX_ARGUMENT);
    let end = part.indexOf(close);
    while (end > 0 && close[0] === '$' && part[end - 1] === '\\') end = part.indexOf(close, end + 1);
    const inside = part.slice(0, Math.max(0, end));
    const isSentence = close === '$' && /(?:\p{L}{2,}[,.]?\s+){5}/u.test(inside) && !inside.includes('\\text');
    return end < 0 || isSentence || paragraphEnd(inside, 0) < end ? from : from + end + close.length;
  };

  marking.forEach(TOKEN, ({ 0: token, 1: command, index: start }) => {
    const after = start + token.length;
    const mark = (end: number, as: Seen): number => (marking.mark(start, end, as), end);
    if (token[0] === '%')
      return mark(
        /^[ \t]*[\r\n]/.test(text.slice(after, after + 80)) ? start + token.trimEnd().length : after,
        Seen.nothing,
      );
    if (token[0] === '$') return mark(formulaEnd(after, token), Seen.object);
    if (token === '\\[' || token === '\\(')
      return mark(formulaEnd(after, token === '\\[' ? '\\]' : '\\)'), Seen.object);
    if (token === '&' || token === '\\\\') return mark(after, Seen.break);
    if (!command) return mark(after, /[%&$#_]/.test(token) ? Seen.object : Seen.nothing);

    if (command === 'begin' || command === 'end') {
      const name = /^\{([\w*]+)\}/.exec(text.slice(after, after + 40))?.[1] ?? '';
      const isMathematics = MATHEMATICS.test(name.replace('*', ''));
      if (command === 'end' || !(isMathematics || UNREAD.test(name)))
        return mark(endOfArguments(text, after, '[{'), Seen.break);
      const end = marking.endOfNext(`\\end{${name}}`, after);
      const isClosed = end >= 0 && !text.slice(after, end).includes(`\\begin{${name}}`);
      if (!isClosed) marking.noteUnclosed(start);
      return mark(isClosed ? end : paragraphEnd(text, after), isMathematics ? Seen.object : Seen.break);
    }
    if (command === 'verb')
      return mark(Math.max(after, text.slice(0, after + 200).indexOf(text[after], after + 1) + 1), Seen.object);
    if (STYLES.has(command)) return mark(after, Seen.nothing);
    const end = endOfArguments(text, after, '[{');
    if (TRACELESS.has(command)) return mark(command === 'label' || command === 'index' ? end : after, Seen.nothing);
    // A custom command whose argument holds a sentence is read like a footnote.
    const holdsText =
      !DEFINITIONS.has(command) && /(?:\p{L}+,?\s+){4}/u.test(text.slice(after, Math.min(end, after + 200)));
    if (!BLOCKS.has(command) && !holdsText) return mark(end, Seen.object);
    if (text[end - 1] === '}') marking.mark(end - 1, end, Seen.break);
    return mark(endOfArguments(text, after, '['), Seen.break);
  });
}

/** The offset after the arguments at `from` that start with one of `openers`. An unclosed argument is not skipped. */
function endOfArguments(text: string, from: number, openers: string): number {
  while (from < text.length && openers.includes(text[from])) {
    const [open, close] = text[from] === '{' ? '{}' : '[]';
    const limit = Math.min(text.length, from + MAX_LATEX_ARGUMENT);
    let offset = from + 1;
    for (let depth = 1; offset < limit; offset++) {
      if (text[offset] === '\\') offset++;
      else if (text[offset] === open) depth++;
      else if (text[offset] === close && --depth === 0) break;
    }
    if (offset >= limit) break;
    from = offset + 1;
  }
  return from;
}
