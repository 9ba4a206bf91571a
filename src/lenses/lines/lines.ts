import { judgeBlocks } from './block-judge';
import type { Lens } from '../lens';
import { masked } from './mask';

/** A symbol is a line that is not blank, without the white space at its ends. */
export const lines: Lens = {
  unit: 'line',
  joiner: ' ⏎ ',
  options: ['mask'],
  local: true,
  minLengths: () => ({ repeat: 1, tandem: 3 }),
  passageLengths: { small: 2, large: 5 },
  judge: judgeBlocks,
  newCopyShare: 0.5,
  read(text, sink, { mask }): void {
    for (const match of text.matchAll(/\S[^\r\n]*/g)) {
      const line = match[0].trimEnd().replaceAll('\u00a0', ' ');
      sink.token(mask ? masked(line) : line, match.index, match.index + line.length);
    }
  },
};
