import { LONGEST_MARKUP } from '../tuning';
import { type Marking, Seen } from './marking';

const INLINE = /^(?:a|abbr|b|big|cite|del|dfn|em|font|i|ins|mark|q|s|small|span|strong|u|wbr)$/;
const OBJECTS = /^(?:code|kbd|samp|var|tt|math|svg|sup|sub|img|input)$/;
const UNREAD = /^(?:script|style|pre|head|template|textarea|nav)$/;

export function markHtml(marking: Marking): void {
  marking.forEach(
    /<!--|<[!?][^<>]{0,500}>|<(\/?)([a-zA-Z][\w:.-]*)(?:"[^"<]{0,2000}"|'[^'<]{0,2000}'|[^<>"']){0,2000}>/g,
    (match) => {
      const [tag, slash, written = ''] = match;
      if (tag.length > LONGEST_MARKUP) return match.index + 1;
      const name = written.toLowerCase();
      const hides =
        tag === '<!--' ||
        (!slash && !tag.endsWith('/>') && !/^(img|input)$/.test(name) && (OBJECTS.test(name) || UNREAD.test(name)));
      // An unclosed element hides only its own tag.
      const end = Math.max(
        match.index + tag.length,
        hides ? marking.endOfNext(name ? `</${written}>` : '-->', match.index) : 0,
      );
      marking.mark(
        match.index,
        end,
        tag === '<!--' || INLINE.test(name) ? Seen.nothing : OBJECTS.test(name) ? Seen.object : Seen.break,
      );
      return end;
    },
  );
}
