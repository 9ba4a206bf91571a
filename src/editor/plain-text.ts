// VS Code reads marks in what looks like plain text. A user's text passes through here on its way to the screen.

import { withoutReordering } from '../display/user-text';

const ZERO_WIDTH_SPACE = '\u200b';

/** For a label, notification or status bar item: no icon, no link, and nothing that reorders the words around it. */
export function plain(text: string): string {
  return withoutReordering(text).replace(/([$\]])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}
