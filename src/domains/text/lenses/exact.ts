import type { Lens } from '../../../engine/encoding/lens';
import { CHARACTER_TUNING } from '../tuning';

const LF = 0x0a;

/** What the lenses whose symbols are characters have in common. */
export const BY_CHARACTER: Omit<Lens, 'read'> = {
  unit: 'character',
  joiner: '',
  local: true,
  cutsAt: () => true,
  ...CHARACTER_TUNING,
};

/** A symbol is a code point, or any one line break. */
export const exact: Lens = {
  ...BY_CHARACTER,
  read(text, sink): void {
    let runStart = 0;
    const special = /\r\n?|[\ud800-\udbff][\udc00-\udfff]/g;
    // Most texts have neither, and these two searches are thirty times as quick as that one.
    const hasSpecial = text.includes('\r') || /[\ud800-\udbff]/.test(text);
    for (let match = hasSpecial && special.exec(text); match; match = special.exec(text)) {
      sink.characters(text, runStart, match.index);
      runStart = special.lastIndex;
      sink.character(text[match.index] === '\r' ? LF : text.codePointAt(match.index)!, match.index, runStart);
    }
    sink.characters(text, runStart, text.length);
  },
};
