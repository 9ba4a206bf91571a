import type { Lens } from '../../engine/encoding/lens';
import { judgeBlocks } from '../text/lenses/block-judge';
import { readDigest } from './digest';
import { forEachRecord } from './records';
import { collapsed, placeholdersIn, templatesOf } from './templates';
import { kindOf, VALUE } from './words';

/** A symbol is a record, and equals every other of its message. */
export const log: Lens = {
  unit: 'message',
  joiner: ' ⏎ ',
  local: false,
  minLengths: () => ({ repeat: 1, tandem: 3 }),
  likeness: { similarity: 1, seed: () => 3, penalty: 3, drop: 9, shortest: 5 },
  judge: judgeBlocks,
  newCopyShare: 0.5,
  read(text, sink): void {
    if (!readDigest(text, sink)) forEachRecord(text, (lines, start, end) => sink.token(kindOf(lines), start, end));
  },
  merged: templatesOf,
  mergedInto(key, alphabet) {
    const words = collapsed(key.split(' '));
    // Of the templates that fit, the one that says the most. Each of its placeholders is one word, or a run of values.
    const fitting = alphabet.filter((template) => {
      const places = template.includes(VALUE) ? placeholdersIn(template.split(' '), words) : undefined;
      return (
        template === words.join(' ') ||
        places?.every(
          ([from, to]) => words.slice(from, to).filter((word) => word.length > 1 && word !== VALUE).length < 2,
        )
      );
    });
    return fitting.sort((a, b) => b.length - a.length)[0];
  },
};
