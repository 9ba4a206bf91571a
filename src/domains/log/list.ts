// The list for an operator: each message once with its count, the rare ones apart, and the sequences that recur.

import { documentAt, positionOf, spanOf } from '../../engine/copies';
import { FIRST_SYMBOL } from '../../engine/encoding/encoding';
import { repeats } from '../../engine/repeats/repeats';
import type { SuffixIndex } from '../../engine/suffix-index';
import { withoutColours } from '../../text/colours';
import type { ListRequest } from '../domain';
import { countOf, type Finding, REPEATS, type Source, weightOf } from '../finding';
import { messageDetailOf } from './message';
import type { LogDetail, MessageDetail } from './wording';

/** The values of a message are read from at most this many of its records, evenly spread. */
const SAMPLE_SIZE = 1000;
const MAX_SEQUENCES = 50;
const SEVERITY: Record<string, number> = { error: 3, warning: 2, debug: 0 };
/** Words that make a message without a level worth reading early. */
const TROUBLE = /\b(?:error|fail\w*|fatal|exception|panic|denied|refused|timed? ?out|cannot|unable|killed)\b/i;

type Message = Finding<MessageDetail> & { detail: MessageDetail };

/** In a comparison, the two documents are a run before and a run after. */
export function listLog(
  index: SuffixIndex,
  sources: readonly Source[],
  { scope, minLength }: ListRequest,
): Finding<LogDetail>[] {
  const messages = messagesOf(index, sources);
  if (scope === 'compare') return withChanges(index, sources, messages);
  const findings = messages.map((finding): Message =>
    countOf(finding) > 1
      ? { ...finding, score: countOf(finding) }
      : { ...finding, section: 'rare', score: severityOf(finding) },
  );
  // In a digest, the records that follow one another did not do so in the log.
  return sources.some(({ digest }) => digest) ? findings : [...findings, ...sequencesOf(index, messages, minLength)];
}

function sequencesOf(index: SuffixIndex, messages: Message[], minLength: number): Finding<LogDetail>[] {
  const stepOf = (from: number, to: number): number => from * index.alphabet.length + to;
  const shownSteps = new Set<number>();
  /** A loop recurs at many lengths and from each of its messages. Only the first such finding says anything new. */
  const isNew = ({ length, copies }: Finding): boolean => {
    const symbols = index.symbols.subarray(positionOf(copies[0]), positionOf(copies[0]) + length);
    const steps = new Set(Array.from(symbols.subarray(1), (next, i) => stepOf(symbols[i], next)));
    const fresh = [...steps].filter((step) => !shownSteps.has(step));
    if (2 * fresh.length <= steps.size || symbols.every((symbol) => symbol === symbols[0])) return false;
    for (const step of [...fresh, stepOf(symbols[length - 1], symbols[0])]) shownSteps.add(step);
    return true;
  };
  return repeats(index, Math.max(2, minLength))
    .filter((sequence) => sequence.copies.length >= (sequence.length > 2 ? 3 : 8) && isNew(sequence))
    .slice(0, MAX_SEQUENCES)
    .map((sequence): Finding<LogDetail> => {
      const position = positionOf(sequence.copies[0]);
      const titles = Array.from(
        index.symbols.subarray(position, position + Math.min(sequence.length, 10)),
        (symbol) => messages[symbol - FIRST_SYMBOL].detail.title,
      );
      return {
        ...sequence,
        section: 'sequences',
        detail: { kind: 'sequence', titles },
      };
    });
}

/** A finding for each symbol, in their order. */
function messagesOf(index: SuffixIndex, sources: readonly Source[]): Message[] {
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
    const count = weightOf(index, sources, own);
    const records = { sample, count, first: sample[0][0], last: linesOf(own[own.length - 1])[0] };
    return {
      length: 1,
      copies: own,
      omitted: count - own.length,
      detail: messageDetailOf(alphabet[FIRST_SYMBOL + i], records),
    };
  });
}

function severityOf({ detail }: Message): number {
  return (SEVERITY[detail.level ?? ''] ?? 1) + (TROUBLE.test(detail.title) ? 0.5 : 0);
}

/** Sorts the messages of two logs into new, gone, changed in number, and the rest. */
function withChanges(index: SuffixIndex, sources: readonly Source[], messages: Message[]): Message[] {
  const isBefore = (copy: number): boolean => documentAt(index, positionOf(copy)) === 0;
  const countsBefore = messages.map(({ copies }) => weightOf(index, sources, copies.filter(isBefore)));
  const shareBefore =
    countsBefore.reduce((a, b) => a + b, 0) / messages.reduce((sum, finding) => sum + countOf(finding), 0);
  return messages.map((finding, i): Message => {
    const count = countOf(finding);
    const before = countsBefore[i];
    const after = count - before;
    // The change in standard deviations, by the counts themselves and by their shares of the two logs. Both must be large.
    const deviation = (share: number): number =>
      Math.abs(before - share * count) / Math.sqrt(count * share * (1 - share));
    const change = Math.min(deviation(0.5), deviation(shareBefore));
    const isChanged = change >= 2 && Math.max(before, after) >= 1.5 * Math.min(before, after);
    const section = before === 0 ? 'new' : after === 0 ? 'gone' : isChanged ? 'changed' : REPEATS;

    const score = section === 'changed' ? change : section === REPEATS ? count : severityOf(finding) * 1e10 + count;
    return { ...finding, section, score, detail: { ...finding.detail, change: { before, after } } };
  });
}
