import { encodeTexts } from '../domains/reading';
import { Aligner } from '../engine/alignment/aligner';
import { spanOf } from '../engine/copies';
import { FIRST_SYMBOL } from '../engine/encoding/encoding';
import type { LensOptions } from '../engine/encoding/options';
import type { Span } from '../engine/results';

/**
 * Where a copy differs from its reference, as spans of the copy's text. A deletion is shown on the symbol after it.
 * `isOpposite` says that the two lie on opposite strands.
 */
export function differencesOf(reference: string, copy: string, lens: LensOptions, isOpposite: boolean): Span[] {
  const encoding = encodeTexts([reference, copy], { ...lens, bothStrands: isOpposite });
  const { symbols, forwardLength, documents, alphabet } = encoding;
  const start = documents.positions[1];
  if (start === 0 || start === forwardLength) return [];
  const model = isOpposite ? { start: symbols.length - start + 1, end: symbols.length } : { start: 0, end: start - 1 };
  const differing = new Set<number>();
  let next = forwardLength - 1;
  new Aligner(symbols, alphabet.length).align(model, { start, end: forwardLength }, (a, b) => {
    if (b >= 0) next = b;
    if (a < 0 || b < 0 || symbols[a] !== symbols[b] || symbols[a] < FIRST_SYMBOL) differing.add(next);
  });

  const spans: Span[] = [];
  for (const position of [...differing].reverse()) {
    const { start, end } = spanOf(encoding, 2 * position, 1);
    if (differing.has(position - 1)) spans[spans.length - 1].end = end;
    else spans.push({ start, end });
  }
  return spans;
}
