// The prose of a program: its comments and docstrings, without their marks.

import { commentsIn, isCodeLanguage } from '../../code/public';
import { type Marking, Seen } from './marking';

const OPENING = /^(?:[rRuU]?(?:"""|''')|<!--|[({/]\*+!?|\{-|<#|--\[=*\[|=begin|[/#;%']+[!<]?|-{2,}|!)/;
const CLOSING = /(?:"""|'''|-->|\*+[)}/]|-\}|#>|\]=*\]|=end)$/;
/** What a comment says of code, and not in words: tags such as `@param name`, examples, and quoted code. */
const TAGS =
  /(?<=\s)[@\\](?:param|arg|property|throws|tparam)\b(?: +\{[^}\n]*\})? +\S+|(?<=\s)@\w+(?: +\{[^}\n]*\})?|(?<=\s):\w+[^:\n]{0,60}:(?=\s)|(?:>>>|\.\.\.) .*/g;

/** In these, the prose is the values or the content, and not the comments. */
const TEXT_HOLDERS = /^(?:json\w*|yaml|toml|ini|properties|html|xml|xsl|handlebars|razor)$/;

export function isProgram(languageId: string): boolean {
  return isCodeLanguage(languageId) && !TEXT_HOLDERS.test(languageId);
}

export function markComments(marking: Marking, languageId: string): void {
  const { text } = marking;
  let previousEnd = 0;
  for (const { start, end } of commentsIn(text, languageId)) {
    // A sentence goes on from one comment to the next only if that is on the next line.
    const goesOn = /^[ \t]*(?:\r\n|\r|\n)[ \t]*$/.test(text.slice(previousEnd, start));
    marking.mark(previousEnd, start, goesOn ? Seen.nothing : Seen.break);
    markMargins(marking, start, end);
    previousEnd = end;
  }
  marking.mark(previousEnd, text.length, Seen.break);
  marking.markAll(TAGS, Seen.break);
  marking.markAll(/`{1,2}[^`\r\n]{1,300}`{1,2}|\{@[^}]{1,200}\}/g, Seen.object);
  marking.markAll(/<\/?[a-zA-Z][^<>\r\n]{0,200}>/g, Seen.break);
}

/** Hides a comment's marks, and the stars down its side. A line that has no words, or ends as code does, is a break. */
function markMargins(marking: Marking, start: number, end: number): void {
  const comment = marking.text.slice(start, end);
  const opening = OPENING.exec(comment)?.[0].length ?? 0;
  const closing = CLOSING.exec(comment.slice(Math.max(opening, comment.length - 20)))?.[0].length ?? 0;
  marking.mark(start, start + opening, closing > 0 ? Seen.break : Seen.nothing);
  marking.mark(end - closing, end, Seen.break);
  const lines = comment.slice(opening, comment.length - closing).matchAll(/^([ \t]*\*(?!\S))?(.*)/gm);
  for (const { 0: line, 1: star = '', 2: content, index } of lines) {
    const from = start + opening + index;
    if (/\p{L}/u.test(content) && !/[{}]$|[)\]];$| [-+:]?= /.test(content.trimEnd()))
      marking.mark(from, from + star.length, Seen.nothing);
    else if (marking.text[from - 1] !== '\r' || marking.text[from] !== '\n')
      marking.mark(from, Math.min(marking.text.length, from + line.length + 1), Seen.break);
  }
}
