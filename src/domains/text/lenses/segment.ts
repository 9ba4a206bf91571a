import { SEGMENT_MARGIN, SEGMENT_WINDOW } from '../tuning';

let segmenter: Intl.Segmenter | undefined;

/** Divides a stretch of a script without spaces into words, in O(n). */
export function segment(text: string, start: number, end: number, onWord: (start: number, end: number) => void): void {
  // The dictionary is chosen by script. The locale is fixed only so that the machine's own cannot change the result.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
  while (start < end) {
    let edge = Math.min(start + SEGMENT_WINDOW, end);
    if (text.codePointAt(edge - 1)! > 0xffff) edge++;
    const trusted = edge === end ? end : edge - SEGMENT_MARGIN;
    for (const { segment: word, index } of segmenter.segment(text.slice(start, edge))) {
      if (index > 0 && start + word.length > trusted) break;
      onWord(start, start + word.length);
      start += word.length;
    }
  }
}
