import type { Lens } from '../../engine/encoding/lens';
import { startsLine } from '../../text/lines';
import { judgeBlocks } from '../text/lenses/block-judge';
import { isDigest, readDigest } from './digest';
import { forEachRecord, recordsHaveHeaders } from './records';
import { collapsed, placeholdersIn, templatesOf } from './templates';
import { LIKENESS, MIN_LENGTHS, NEW_COPY_SHARE } from './tuning';
import { VALUE } from './values';
import { kindOf } from './words';

/**
 * The mark of a record that starts at the margin. Its span leaves an indentation out, which may change how its line is
 * read.
 */
const AT_MARGIN = 1;
const [WITH_HEADERS, WITHOUT_HEADERS] = [{ name: 'headers' }, { name: 'bare' }];

/** A symbol is a record. Two records are equal if they have the same template. */
export const log: Lens = {
  unit: 'message',
  joiner: ' ⏎ ',
  local: false,
  minLengths: () => MIN_LENGTHS,
  likeness: LIKENESS,
  judge: judgeBlocks,
  newCopyShare: NEW_COPY_SHARE,
  restart: AT_MARGIN,
  formatOf: (text) => (isDigest(text) ? undefined : recordsHaveHeaders(text) ? WITH_HEADERS : WITHOUT_HEADERS),
  read(text, sink, _, part): void {
    if (!part && readDigest(text, sink)) return;
    forEachRecord(
      text,
      (lines, start, end) => sink.token(kindOf(lines), start, end, startsLine(text, start) ? AT_MARGIN : 0),
      part && part.format?.name === WITH_HEADERS.name,
    );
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
