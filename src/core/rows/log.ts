// The list for an operator: each message once with its count, the rare ones apart, and the sequences that recur.

import { formatNumber } from '../../display/quantity';
import { withoutColours } from '../../formats/log';
import { FIRST_SYMBOL } from '../../lenses/encoding/encoding';
import { documentAt, positionOf, spanOf } from '../copies';
import { repeats } from '../repeats';
import type { SuffixIndex } from '../suffix-index';
import { aboutMessage } from './message';
import type { Row, Section, Source } from './row';

/** The values of a message are read from at most this many of its records, evenly spread. */
const SAMPLE_SIZE = 1000;
const MAX_SEQUENCES = 50;
const SEVERITY: Record<string, number> = { error: 3, warning: 2, debug: 0 };
/** Words that make a message without a level worth reading early. */
const TROUBLE = /\b(?:error|fail\w*|fatal|exception|panic|denied|refused|timed? ?out|cannot|unable|killed)\b/i;

/** With `compared`, the two documents are a run before and a run after. */
export function logRows(index: SuffixIndex, sources: readonly Source[], minLength: number, compared: boolean): Row[] {
  const messages = messagesOf(index, sources);
  if (compared) return withChanges(index, messages);
  const sequences = repeats(index, Math.max(2, minLength))
    .filter(
      ({ length, copies }) =>
        copies.length >= (length > 2 ? 3 : 8) &&
        index.symbols
          .subarray(positionOf(copies[0]), positionOf(copies[0]) + length)
          .some((symbol, _, all) => symbol !== all[0]),
    )
    .slice(0, MAX_SEQUENCES)
    .map((sequence): Row => {
      const position = positionOf(sequence.copies[0]);
      const titles = Array.from(
        index.symbols.subarray(position, position + Math.min(sequence.length, 10)),
        (symbol) => messages[symbol - FIRST_SYMBOL].about!.title!,
      );
      return {
        ...sequence,
        section: 'sequences',
        about: {
          title: titles
            .slice(0, 3)
            .map((title) => title.slice(0, 60))
            .join(' → '),
          facts: titles,
        },
      };
    });
  const rows = messages.map((row): Row =>
    row.copies.length > 1 ? { ...row, score: row.copies.length } : { ...row, section: 'rare', score: severityOf(row) },
  );
  return [...rows, ...sequences];
}

/** A row for each symbol, in their order. */
function messagesOf(index: SuffixIndex, sources: readonly Source[]): Row[] {
  const { symbols, alphabet } = index;
  const counts = new Int32Array(alphabet.length);
  for (const symbol of symbols) counts[symbol]++;
  const copies = Array.from(counts, (count) => new Int32Array(count));
  for (let position = symbols.length - 1; position >= 0; position--)
    copies[symbols[position]][--counts[symbols[position]]] = 2 * position;

  const linesOf = (copy: number): string[] => {
    const { start, end, document = 0 } = spanOf(index, copy, 1);
    return withoutColours(sources[document].text.slice(start, end))
      .split(/[\r\n]+/)
      .filter((line) => /\S/.test(line))
      .map((line) => line.trimEnd());
  };
  return copies.slice(FIRST_SYMBOL).map((own, i) => {
    const size = Math.min(own.length, SAMPLE_SIZE);
    const sample = Array.from({ length: size }, (_, j) => linesOf(own[Math.floor((j * own.length) / size)]));
    const records = { sample, count: own.length, first: sample[0][0], last: linesOf(own[own.length - 1])[0] };
    return { length: 1, copies: own, about: aboutMessage(alphabet[FIRST_SYMBOL + i], records) };
  });
}

function severityOf({ about }: Row): number {
  return (SEVERITY[String(about!.fields!.level)] ?? 1) + (TROUBLE.test(about!.title!) ? 0.5 : 0);
}

/** Sorts the messages of two logs into new, gone, changed in number, and the rest. */
function withChanges(index: SuffixIndex, messages: Row[]): Row[] {
  const sizeBefore = index.documents.positions[1];
  const sizes = [sizeBefore, index.forwardLength - sizeBefore];
  return messages.map((row): Row => {
    const before = row.copies.filter((copy) => documentAt(index, positionOf(copy)) === 0).length;
    const after = row.copies.length - before;
    // The change in standard deviations, by the counts themselves and by their shares of the two logs. Both must be large.
    const deviation = (share: number): number =>
      Math.abs(before - share * row.copies.length) / Math.sqrt(row.copies.length * share * (1 - share));
    const change = Math.min(deviation(0.5), deviation(sizes[0] / (sizes[0] + sizes[1])));
    const isChanged = change >= 2 && Math.max(before, after) >= 1.5 * Math.min(before, after);
    const section: Section = before === 0 ? 'new' : after === 0 ? 'gone' : isChanged ? 'changed' : 'repeats';
    const note = [`${formatNumber(before)} → ${formatNumber(after)}`, row.about!.note].filter(Boolean).join(' · ');
    const score =
      section === 'changed'
        ? change
        : section === 'repeats'
          ? row.copies.length
          : severityOf(row) * 1e9 + row.copies.length;
    return { ...row, section, score, about: { ...row.about, note, fields: { ...row.about!.fields, before, after } } };
  });
}
