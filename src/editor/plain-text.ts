// VS Code reads marks in what looks like plain text. A user's text passes through here on its way to the screen.

const ZERO_WIDTH_SPACE = '\u200b';

/** For a label, notification or status bar item: no icon, no link, and nothing that reorders the words around it. */
export function plain(text: string): string {
  return text
    .replace(/([$\]])\(/g, `$1${ZERO_WIDTH_SPACE}(`)
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, (control) => `‹U+${hex(control)}›`);
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
}
