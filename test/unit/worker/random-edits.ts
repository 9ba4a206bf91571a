import fc from 'fast-check';
import { listOf, textOf } from '../property';

/** The text after the changes, applied one at a time. */
export function applied(text, changes) {
  return changes.reduce(
    (now, change) => now.slice(0, change.offset) + change.text + now.slice(change.offset + change.length),
    text,
  );
}

/** A text of `pieces`, and batches of changes to it such as an editor reports. No change splits a CRLF. */
export function editedTexts(pieces) {
  const replacement = (longestCut, longestText) =>
    fc.record({ place: fc.nat(1000), cut: fc.nat(longestCut), text: textOf(pieces, longestText) });
  const typing = replacement(1, 1);
  const paste = replacement(0, 30);
  const deletion = replacement(30, 0);
  const rewrite = textOf(pieces, 60).map((text) => ({ place: 0, cut: Infinity, text }));

  const one = fc.oneof(typing, paste, deletion, rewrite).map((edit) => (text) => [changeIn(text, edit)]);
  const atCursors = listOf(replacement(2, 2), 5, 2).map((edits) => (text) => fromLastToFirst(text, edits));
  const inAnyOrder = listOf(replacement(3, 3), 4, 2).map((edits) => (text) => oneAfterAnother(text, edits));

  return fc.tuple(textOf(pieces, 120), listOf(fc.oneof(one, atCursors, inAnyOrder), 4, 1)).map(([text, plans]) => {
    let now = text;
    const batches = plans.map((plan) => {
      const changes = plan(now);
      now = applied(now, changes);
      return changes;
    });
    return { text, batches };
  });
}

function changeIn(text, edit) {
  const outsideCrlf = (offset) => (text[offset - 1] === '\r' ? offset + 1 : offset);
  const offset = outsideCrlf(edit.place % (text.length + 1));
  return { offset, length: outsideCrlf(Math.min(offset + edit.cut, text.length)) - offset, text: edit.text };
}

function fromLastToFirst(text, edits) {
  return edits
    .map((edit) => changeIn(text, edit))
    .sort((a, b) => b.offset - a.offset)
    .filter((change, i, all) => i === 0 || change.offset + change.length <= all[i - 1].offset);
}

function oneAfterAnother(text, edits) {
  return edits.reduce((changes, edit) => [...changes, changeIn(applied(text, changes), edit)], []);
}
