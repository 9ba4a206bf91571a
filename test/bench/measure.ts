export const RUNS = 5;

/**
 * The median milliseconds of each side. A side runs the job once and returns `{ milliseconds, answer }`, so it
 * decides what is timed. The sides take turns, which makes a change in the machine's speed fall on both.
 */
export async function measure(name, ours, peer) {
  const rounds = [];
  for (let run = 0; run < RUNS; run++) {
    const round = { ours: await ours(), peer: await peer() };
    if (round.ours.answer !== round.peer.answer) {
      throw new Error(`${name}: our answer is ${round.ours.answer}, and the peer's is ${round.peer.answer}.`);
    }
    rounds.push(round);
  }
  const medianOf = (side) => rounds.map((round) => round[side].milliseconds).sort((a, b) => a - b)[RUNS >> 1];
  return { ours: medianOf('ours'), peer: medianOf('peer') };
}
