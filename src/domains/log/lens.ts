import type { Lens } from '../../engine/encoding/lens';
import { startsLine } from '../../text/lines';
import { judgeBlocks } from '../text/lenses/block-judge';
import { isDigest, readDigest } from './digest';
import { headersIn, RecordReader } from './records/reader';
import { templateOfKind, templatesOfMessage } from './templates/lookup';
import { symbolOf, templatesOf } from './templates/templates';
import { LIKENESS, MIN_LENGTHS, NEW_COPY_SHARE } from './tuning';
import { rulesOf } from './words/split';

/**
 * The mark of a record that starts at the margin. Its span leaves an indentation out, which may change how its line is
 * read.
 */
const AT_MARGIN = 1;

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
  formatOf: (text) => (isDigest(text) ? undefined : { name: String(headersIn(text)) }),
  read(text, sink, options, part): void {
    if (!part && readDigest(text, sink)) return;
    const reader = new RecordReader(
      ({ kind, start, end }) => sink.token(kind, start, end, startsLine(text, start) ? AT_MARGIN : 0),
      rulesOf(options),
      text.length,
      part && Number(part.format?.name ?? 0),
    );
    reader.add(text);
    reader.finish();
  },
  merged: (kinds, options) => templatesOf(kinds, options).map(symbolOf),
  mergedInto(kind, alphabet) {
    const template = templateOfKind(kind, alphabet);
    return template === undefined ? templatesOfMessage(kind, alphabet) : [template];
  },
};
