// Prints a Markdown table for each group. A group has a `title`, the name of its `peer`, and `rows`.
// A row has a `name`, and a `prepare` that returns the size of its input and the two sides for `measure`.

import { fail } from '../../scripts/lib/exit.mjs';
import { construction } from './groups/construction';
import { measure, RUNS } from './measure';
import { Missing } from './missing';
import { describeMachine, formatTable } from './report';

const GROUPS = [construction];

async function measureRows(rows) {
  const results = [];
  for (const { name, prepare } of rows) {
    try {
      const { bytes, ours, peer } = prepare();
      results.push({ name, bytes, ...(await measure(name, ours, peer)) });
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      console.error(`Skipped ${name}. ${error.message}`);
    }
  }
  return results;
}

const filter = process.argv.slice(2).join(' ').toLowerCase();
const chosen = GROUPS.map((group) => ({
  ...group,
  rows: group.rows.filter(({ name }) => name.toLowerCase().includes(filter)),
})).filter(({ rows }) => rows.length > 0);

if (chosen.length === 0) {
  const names = GROUPS.flatMap(({ rows }) => rows.map(({ name }) => name));
  fail(`No row's name holds "${filter}". The rows are ${names.join(', ')}.`);
}

console.log(`${describeMachine()}. Medians of ${RUNS} interleaved runs. A ratio is our time over the peer's.`);
for (const { title, peer, rows } of chosen) {
  console.log(`\n### ${title}\n`);
  const results = await measureRows(rows).catch(fail);
  if (results.length > 0) console.log(formatTable(peer, results));
}
