import type { JSX } from 'preact';

const STAND_INS: Record<string, string> = { ' ': '·', '\n': '↵', '\t': '→', '\x7f': '␡' };

/** White space, controls, format characters such as those that change direction, and lone surrogates. */
const INVISIBLE = /([\p{Z}\p{Cc}\p{Cf}\p{Cs}]+)/u;

function standIn(character: string): string {
  const code = character.codePointAt(0)!;
  if (character in STAND_INS) return STAND_INS[character];
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : `‹${code.toString(16).toUpperCase().padStart(4, '0')}›`;
}

/** The text with a sign in place of each character that cannot be seen. */
export function visible(text: string): string {
  return text
    .split(INVISIBLE)
    .map((part, i) => (i % 2 === 0 ? part : [...part].map(standIn).join('')))
    .join('');
}

/** For a name or a sentence, whose spaces should stay spaces. */
export function visibleName(text: string): string {
  return text.split(' ').map(visible).join(' ');
}

/** `visible`, with the signs set apart from the text's own characters. */
export function VisibleText({ text }: { text: string }): JSX.Element {
  return (
    <>{text.split(INVISIBLE).map((part, i) => (i % 2 === 0 ? part : <span class="stand-in">{visible(part)}</span>))}</>
  );
}
