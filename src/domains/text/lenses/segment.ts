/** `Intl.Segmenter` takes time in proportion to its whole input for each word, so it gets this much at once. */
const WINDOW = 256;
/** Words that end this near the edge of a window may be cut short, and are read again in the next one. */
const MARGIN = 32;

let segmenter: Intl.Segmenter | undefined;

/** Divides a stretch of a script without spaces into words, in O(n). */
export function segment(text: string, start: number, end: number, onWord: (start: number, end: number) => void): void {
  // The dictionary is chosen by script. Naming a locale only keeps the machine's own from having a say.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  while (start < end) {
    let edge = Math.min(start + WINDOW, end);
    if (text.codePointAt(edge - 1)! > 0xffff) edge++;
    const trusted = edge === end ? end : edge - MARGIN;
    for (const { segment: word, index } of segmenter.segment(text.slice(start, edge))) {
      if (index > 0 && start + word.length > trusted) break;
      onWord(start, start + word.length);
      start += word.length;
    }
  }
}
