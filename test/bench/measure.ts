/** `BENCH_RUNS=1` is enough to see that a row works. */
export const RUNS = Number(process.env.BENCH_RUNS ?? 5);

/**
 * The median run of each side. A side runs the job once and returns `{ milliseconds, answer, peakBytes }`, so it
 * decides what is timed. The sides take turns, which makes a change in the machine's speed fall on both.
 * Their answers must be equal, unless `remark` is given to say how they relate.
 */
export async function measure(name, { ours, peer, remark, mostRuns = RUNS }) {
  const rounds = [];
  while (rounds.length < Math.min(RUNS, mostRuns)) {
    const round = { ours: await ours(), peer: await peer?.() };
    if (peer && !remark && round.ours.answer !== round.peer.answer) {
      throw new Error(`${name}: our answer is ${round.ours.answer}, and the peer's is ${round.peer.answer}.`);
    }
    rounds.push(round);
  }
  const medianOf = (side) =>
    rounds.map((round) => round[side]).sort((a, b) => a.milliseconds - b.milliseconds)[rounds.length >> 1];
  return {
    ours: medianOf('ours'),
    peer: peer && medianOf('peer'),
    runs: rounds.length,
    remark: remark?.(rounds[0].ours.answer, rounds[0].peer?.answer),
  };
}

/** Times a job in this process. `answerOf` is not timed. */
export async function timed(job, answerOf = (result) => result) {
  const started = performance.now();
  const result = await job();
  return { milliseconds: performance.now() - started, answer: answerOf(result) };
}
