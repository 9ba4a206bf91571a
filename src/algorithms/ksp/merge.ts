// Merges the sorted odd and even suffixes in O(n). An odd and an even class that start alike are a coupled pair, and
// wait for the stage that is the smaller of their depths. A stage compares no prefixes: it looks up what an earlier
// stage found for the same suffixes less their first symbol.

import { NONE } from '../steps/board';
import type { Job } from '../steps/job';
import type { Steps } from '../steps/step';
import type { Class, Half } from './half';
import { MergeNarrator, type Pair, type Verdict } from './narrator';

/** What the merge has found out about one half, by row. */
interface Outcomes {
  /** For a settled row, how many rows of the other half go before it. */
  places: Int32Array;
  /** For a row at which a class split, the class that it had agreed with. */
  partners: (Class | undefined)[];
}

export class Merge {
  private readonly order: Int32Array;
  private readonly outcomes: Record<Half['name'], Outcomes>;
  /** The coupled pairs that wait, by stage. */
  private readonly queue: (Pair[] | undefined)[];
  private readonly narrator: MergeNarrator | undefined;

  constructor(
    private readonly job: Job,
    private readonly odd: Half,
    private readonly even: Half,
  ) {
    const { length } = job.symbols;
    const outcomesFor = ({ order }: Half): Outcomes => ({
      places: new Int32Array(order.length),
      partners: new Array<undefined>(order.length),
    });
    this.order = new Int32Array(length).fill(NONE);
    this.outcomes = { Odd: outcomesFor(odd), Even: outcomesFor(even) };
    this.queue = new Array<undefined>(length + 1);
    this.narrator = job.board && new MergeNarrator(job.board, this.order, [odd, even], this.queue);
  }

  *run(): Steps<Int32Array> {
    const { odd, even, queue, narrator } = this;
    if (narrator) yield narrator.introduce();
    yield* this.split([odd.classOf(0, odd.order.length), even.classOf(0, even.order.length)], 0);
    for (const [stage, pairs = []] of queue.entries()) {
      queue[stage] = undefined;
      for (const [index, pair] of pairs.entries()) {
        if (narrator) narrator.begin(stage, pairs.slice(index + 1));
        yield* this.decide(pair, stage);
      }
    }
    return this.order;
  }

  private *decide(pair: Pair, stage: number): Steps {
    const { narrator } = this;
    const verdict = stage > 1 ? this.lookUp(pair, stage) : undefined;
    if (narrator) yield verdict ? narrator.lookUp(verdict, stage) : narrator.agreeAtOnce(pair);
    if (!verdict || verdict.side === 'among') return yield* this.split(pair, stage);

    const { shallow, partner, side } = verdict;
    const [first, second] = side === 'above' ? [partner, shallow] : [shallow, partner];
    this.settle(first, second.from);
    this.settle(second, first.to);
    if (narrator) yield narrator.settlePair(first, second);
  }

  /** Finds whether a pair agrees on `stage` symbols. Their first symbols are equal, so the rest decides. */
  private lookUp([odd, even]: Pair, stage: number): Verdict {
    const [shallow, partner] = odd.depth === stage ? [odd, even] : [even, odd];
    const [own, other] = [shallow.half, partner.half];
    // Without its first symbol, a suffix is in the other half.
    const first = other.rowOf(own.order[shallow.from] + 1);
    const last = other.rowOf(own.order[shallow.to - 1] + 1);
    const probe = own.rowOf(other.order[partner.from] + 1);

    const { places, partners } = this.outcomes[other.name];
    const earlier = first < last ? partners[other.splitBetween(first, last)] : undefined;
    const { from, to } = earlier ?? { from: places[first], to: places[first] };
    this.job.tally.comparisons++;
    return { shallow, partner, probe, earlier, side: probe < from ? 'above' : probe < to ? 'among' : 'below' };
  }

  /** Splits two classes that agree on `length` symbols by the next, and couples or settles each part. */
  private *split(pair: Pair, length: number): Steps {
    const { narrator } = this;
    const [odd, even] = pair.map((whole, side) => {
      const parts = whole.half.split(whole, length);
      for (const { from } of parts.slice(1)) this.outcomes[whole.half.name].partners[from] = pair[1 - side];
      return parts;
    });
    const symbolOf = (part: Class | undefined): number => part?.half.symbolAfter(part, length) ?? Infinity;
    for (let i = 0, j = 0; i < odd.length || j < even.length;) {
      const difference = symbolOf(odd[i]) - symbolOf(even[j]);
      this.job.tally.comparisons++;
      if (difference === 0) {
        const coupled: Pair = [odd[i++], even[j++]];
        const stage = Math.min(coupled[0].depth, coupled[1].depth);
        (this.queue[stage] ??= []).push(coupled);
        if (narrator) yield narrator.couple(coupled, length, stage);
      } else {
        const place = difference < 0 ? (even[j]?.from ?? pair[1].to) : (odd[i]?.from ?? pair[0].to);
        const part = difference < 0 ? odd[i++] : even[j++];
        this.settle(part, place);
        if (narrator) yield narrator.settlePart(part, length);
      }
    }
  }

  /** Gives a class its final rows, after `place` rows of the other half. */
  private settle({ half, from, to }: Class, place: number): void {
    this.outcomes[half.name].places.fill(place, from, to);
    this.order.set(half.order.subarray(from, to), from + place);
    this.job.tally.writes += 2 * (to - from);
  }
}
