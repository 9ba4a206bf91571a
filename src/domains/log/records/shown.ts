// A record as its pattern shows it.

import { type Line, lineOf } from '../lines/line';
import { Role } from '../lines/roles';
import { LONGEST_LINE } from '../tuning';
import type { Rules, Words } from '../words/split';
import { LINE_BREAK, wordsOf } from '../words/words';
import { Outliner } from './outline';
import { Record } from './record';

export interface Shown {
  /** The lines that make its pattern. */
  lines: Line[];
  words: Words;
  /** Where each line's message starts in the text of `words`. */
  messageStarts: number[];
  hasFrames: boolean;
}

export class RecordViewer {
  private readonly outliner: Outliner;

  constructor(
    private readonly rules: Rules,
    size: number,
  ) {
    this.outliner = new Outliner(rules, size);
  }

  show(text: string): Shown {
    const [first, ...later] = text.split(/[\r\n]+/);
    let texts = [first];
    let record: Record<string> | undefined;
    if (later.length > 0) {
      record = new Record(this.outliner.of(first), first);
      for (const line of later) {
        const outline = this.outliner.of(line);
        if (outline.role !== Role.blank) record.add(outline, line);
      }
      texts = record.shown.map(({ tag }) => tag);
    }
    const lines = texts.map((line) => lineOf(line.slice(0, LONGEST_LINE)));
    const words = wordsOf(lines[0], this.rules, texts[0] === first);
    const messageStarts = [lines[0].header.end];
    for (const line of lines.slice(1)) {
      const { text, keys, starts, ends } = wordsOf(line, this.rules, false);
      const offset = words.text.length + ` ${LINE_BREAK} `.length;
      words.keys.push(LINE_BREAK, ...keys);
      words.starts.push(words.text.length + 1, ...starts.map((start) => start + offset));
      words.ends.push(offset - 1, ...ends.map((end) => end + offset));
      words.text += ` ${LINE_BREAK} ${text}`;
      messageStarts.push(offset + line.body.length - line.message.length);
    }
    return { lines, words, messageStarts, hasFrames: !!record?.hasFrames };
  }
}
