import { canonical, lensOf } from '../domains/registry';
import { Aligner } from '../engine/alignment/aligner';
import { spanOf } from '../engine/copies';
import { encode } from '../engine/encoding/encode';
import { FIRST_SYMBOL } from '../engine/encoding/encoding';
import type { LensOptions } from '../engine/encoding/options';
import type { Span } from '../engine/results';

/**
 * Where a copy differs from its reference, as spans of the copy's text. A deletion is shown on the symbol after it.
 * `isOpposite` says that the two lie on opposite strands.
 */
export function differencesOf(reference: string, copy: string, lens: LensOptions, isOpposite: boolean): Span[] {
  const spans: Span[] = [];
  for (const { span } of editsBetween(reference, copy, lens, isOpposite)) {
    if (span.start < (spans.at(-1)?.end ?? 0)) spans[spans.length - 1].end = span.end;
    else spans.push(span);
  }
  return spans;
}

/** What a copy has in place of its reference's text, with frequent changes of words first. Either side may be empty. */
export function changesOf(reference: string, copy: string, lens: LensOptions): { from: string; to: string }[] {
  const changes = new Map<string, { from: string; to: string; count: number }>();
  for (const { from, to } of editsBetween(reference, copy, { ...lens, renamed: false }, false)) {
    const key = JSON.stringify([from, to]);
    changes.set(key, { from, to, count: (changes.get(key)?.count ?? 0) + 1 });
  }
  const hasWord = (text: string): number => Number(/[\p{L}\p{N}]/u.test(text));
  const weightOf = ({ from, to, count }: { from: string; to: string; count: number }): number =>
    count * (hasWord(from) + hasWord(to));
  return [...changes.values()].sort((a, b) => weightOf(b) - weightOf(a));
}

/** Each run of edits, in order: where it is shown in the copy, and the text on both sides. */
export function editsBetween(
  reference: string,
  copy: string,
  lens: LensOptions,
  isOpposite: boolean,
): { span: Span; from: string; to: string }[] {
  const encoding = encode(lensOf(lens), [reference, copy], canonical({ ...lens, bothStrands: isOpposite }));
  const { symbols, forwardLength, documents, alphabet } = encoding;
  const start = documents.positions[1];
  if (start === 0 || start === forwardLength) return [];
  const model = isOpposite ? { start: symbols.length - start + 1, end: symbols.length } : { start: 0, end: start - 1 };
  // The alignment is visited from its end, so each list of positions is in descending order.
  const runs: { old: number[]; own: number[]; next: number }[] = [];
  let [next, isInRun] = [forwardLength - 1, false];
  new Aligner(symbols, alphabet.length).align(model, { start, end: forwardLength }, (a, b) => {
    const differs = a < 0 || b < 0 || symbols[a] !== symbols[b] || symbols[a] < FIRST_SYMBOL;
    if (differs && !isInRun) runs.push({ old: [], own: [], next: b >= 0 ? b : next });
    if (differs && a >= 0) runs[runs.length - 1].old.push(a);
    if (differs && b >= 0) runs[runs.length - 1].own.push(b);
    if (b >= 0) next = b;
    isInRun = differs;
  });
  const spanOver = (first: number, last: number): Span => ({
    start: spanOf(encoding, 2 * first, 1).start,
    end: spanOf(encoding, 2 * last, 1).end,
  });
  const textOver = (text: string, positions: number[]): string => {
    if (positions.length === 0 || isOpposite) return '';
    const { start, end } = spanOver(positions[positions.length - 1], positions[0]);
    return text.slice(start, end);
  };
  return runs.reverse().map(({ old, own, next }) => ({
    span: spanOver(own.at(-1) ?? next, next),
    from: textOver(reference, old),
    to: textOver(copy, own),
  }));
}
