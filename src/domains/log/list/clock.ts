// When the records of a log came.

import { documentAt, positionOf, spanOf } from '../../../engine/copies';
import type { Encoding } from '../../../engine/encoding/lens';
import { withoutColours } from '../../../text/colours';
import { entryAt } from '../../../text/digest';
import type { Source } from '../../finding';
import { hasDayFirst, timeOf, timeStampOf } from '../lines/time';
import { CLOCK_SAMPLE, JSON_HEADER_WIDTH, TIMELINE_BINS } from '../tuning';
import type { PatternDetail } from '../wording';

export function recordAt(encoding: Encoding, sources: readonly Source[], copy: number): string {
  const { start, end, document = 0 } = spanOf(encoding, copy, 1);
  return sources[document].text.slice(start, end);
}

/** It goes by the time stamps if most records have one and they run in one direction, and else by the place in the log. */
export class Clock {
  private readonly dayFirst: boolean;
  /** The earliest and the latest time, if it goes by the stamps. */
  private readonly range: [number, number] | undefined;
  /** For each document, the length of those before it. */
  private readonly offsets = [0];

  constructor(
    private readonly encoding: Encoding,
    private readonly sources: readonly Source[],
  ) {
    for (const { text, digest } of sources)
      this.offsets.push(this.offsets.at(-1)! + (digest?.entries.at(-1)?.end ?? text.length));
    const { positions } = encoding.documents;
    const samples = Array.from(positions, (from, document) => {
      const count = (positions.at(document + 1) ?? encoding.forwardLength + 1) - 1 - from;
      const size = Math.max(0, Math.min(count, CLOCK_SAMPLE));
      return Array.from({ length: size }, (_, i) =>
        this.stampOf(2 * (from + Math.round((i * (count - 1)) / (size - 1 || 1)))),
      );
    });
    const stamps = samples.map((sample) => sample.filter((stamp) => stamp !== undefined));
    this.dayFirst = stamps.flat().some(hasDayFirst);
    const times = stamps.map((own) => own.map((stamp) => timeOf(stamp, this.dayFirst)));
    const all = times.flat().sort((a, b) => a - b);
    const isSteady = times.every((own) => [own, own.toReversed()].some(runsForward));
    if (isSteady && 2 * all.length > samples.flat().length && all[0] < all.at(-1)!) this.range = [all[0], all.at(-1)!];
  }

  /** The first and the last of these copies in each document. */
  edgesOf(copies: Int32Array): number[] {
    const documentOf = (i: number): number => (i in copies ? documentAt(this.encoding, positionOf(copies[i])) : -1);
    return [...copies.filter((_, i) => documentOf(i - 1) !== documentOf(i) || documentOf(i) !== documentOf(i + 1))];
  }

  timesOf(copies: number[]): Pick<PatternDetail, 'firstSeen' | 'lastSeen' | 'timeline'> {
    const records = copies.map((copy) => {
      const stamp = this.stampOf(copy);
      const { start, document = 0 } = spanOf(this.encoding, copy, 1);
      const { digest } = this.sources[document];
      const entry = digest && entryAt(digest, start);
      const place = this.offsets[document] + (entry?.start ?? start);
      return { copy, stamp, place, weight: entry?.weight ?? 1 };
    });
    const { range } = this;
    const [from, to] = range ?? [0, this.offsets.at(-1)!];
    const timed = records
      .map((it) => ({
        ...it,
        time: range ? timeOf(it.stamp ?? this.stampNear(it.copy) ?? String(from / 1000), this.dayFirst) : it.place,
      }))
      .sort((a, b) => a.time - b.time);
    const timeline = new Array<number>(TIMELINE_BINS).fill(0);
    for (const { time, weight } of timed)
      timeline[
        Math.max(0, Math.min(TIMELINE_BINS - 1, Math.floor(((time - from) * TIMELINE_BINS) / (to - from)) || 0))
      ] += weight;
    return { firstSeen: timed[0].stamp, lastSeen: timed[timed.length - 1].stamp, timeline };
  }

  private stampOf(copy: number): string | undefined {
    const start = recordAt(this.encoding, this.sources, copy).slice(0, JSON_HEADER_WIDTH);
    return timeStampOf(withoutColours(start.replace(/[\r\n][^]*/, '')));
  }

  /** A record without a stamp came when its nearest neighbour with one did. */
  private stampNear(copy: number): string | undefined {
    for (let distance = 1; distance < 2 * this.encoding.forwardLength; distance *= 2) {
      for (const other of [copy - 2 * distance, copy + 2 * distance]) {
        const stamp = other >= 0 && positionOf(other) < this.encoding.forwardLength ? this.stampOf(other) : undefined;
        if (stamp) return stamp;
      }
    }
    return undefined;
  }
}

/** Threads and containers write a little out of order, but a clock without a date or a year jumps far back. */
function runsForward(times: number[]): boolean {
  const span = Math.max(...times) - Math.min(...times);
  return times.every((time, i) => i === 0 || times[i - 1] - time <= span / 2);
}
