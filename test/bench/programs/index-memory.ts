// Argument: a file. Prints the resident bytes that its index adds to the text: at the peak, and once it is built.

import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { createIndex } from '../library';

/** The memory of collected arrays is given back on another thread, a little later. */
async function settledMemory() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await setTimeout(50);
  }
  return process.memoryUsage.rss();
}

async function main(file) {
  const text = readFileSync(file, 'utf8');
  const before = await settledMemory();
  const index = await createIndex(text);
  const kept = (await settledMemory()) - before;
  const peak = 1024 * process.resourceUsage().maxRSS - before;
  // Reading both here keeps them from being collected before the measurement.
  console.log(JSON.stringify({ peak, kept, characters: text.length, rows: index.suffixArray.length }));
}

main(process.argv[2]);
