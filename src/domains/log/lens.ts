import type { Lens } from '../../engine/encoding/lens';
import { judgeBlocks } from '../text/lenses/block-judge';
import { readDigest } from './digest';
import { forEachRecord } from './records';
import { collapsed, placeholdersIn, templatesOf } from './templates';
import { LIKENESS, MIN_LENGTHS, NEW_COPY_SHARE } from './tuning';
import { kindOf, VALUE } from './words';

/** A symbol is a record. Two records are equal if they have the same template. */
export const log: Lens = {
  unit: 'message',
  joiner: ' ⏎ ',
  local: false,
  minLengths: () => MIN_LENGTHS,
  likeness: LIKENESS,
  judge: judgeBlocks,
  newCopyShare: NEW_COPY_SHARE,
  read(text, sink): void {
    if (!readDigest(text, sink)) forEachRecord(text, (lines, start, end) => sink.token(kindOf(lines), start, end));
  },
  merged: templatesOf,
  mergedInto(key, alphabet) {
    const words = collapsed(key.split(' '));
    // The longest template that fits wins. Each of its placeholders may stand for one word, or for a run of values.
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
