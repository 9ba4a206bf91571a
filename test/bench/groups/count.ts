import { bible } from '../inputs';
import { createIndex } from '../library';

/** One call is too short for the clock, so a run repeats it for this long and gives the mean. */
const RUN_MILLISECONDS = 100;

export const count = {
  name: 'count',
  title: '`count` on a built index',
  peer: '`indexOf` scan',
  rows: [
    ['rare', 'the valley of the shadow of death'],
    ['frequent', 'the'],
  ].map(([frequency, pattern]) => ({
    name: `${bible.name}, ${frequency}: "${pattern}"`,
    async prepare() {
      const text = bible.read().toString();
      const index = await createIndex(text);
      return {
        bytes: text.length,
        ours: () => timePerCall(() => index.count(pattern)),
        peer: () => timePerCall(() => scan(text, pattern)),
      };
    },
  })),
};

function scan(text, pattern) {
  let found = 0;
  for (let offset = text.indexOf(pattern); offset >= 0; offset = text.indexOf(pattern, offset + 1)) found++;
  return found;
}

function timePerCall(job) {
  const started = performance.now();
  for (let calls = 1; ; calls++) {
    const answer = job();
    const elapsed = performance.now() - started;
    if (elapsed >= RUN_MILLISECONDS) return { milliseconds: elapsed / calls, answer };
  }
}
