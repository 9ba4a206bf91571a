// Prints a Markdown table for each group. A group has a `name`, a `title`, `rows`, and mostly the name of a `peer`.
// A row has a `name`, and a `prepare` that returns the size of its input as `bytes`, and the sides for `measure`.
// The argument picks the group of that name, or else the rows whose names hold it.

import { fail } from '../../scripts/lib/exit.mjs';
import { clones, similarClones } from './groups/clones';
import { construction, growth, inNode } from './groups/construction';
import { count } from './groups/count';
import { degenerate } from './groups/degenerate';
import { editor } from './groups/editor';
import { encoding } from './groups/encoding';
import { genome, genomeList } from './groups/genome';
import { hard } from './groups/hard';
import { large } from './groups/large';
import { memory } from './groups/memory';
import { paste } from './groups/paste';
import { tenfold } from './groups/tenfold';
import { repository, update } from './groups/workspace';
import { measure, RUNS } from './measure';
import { Missing } from './missing';
import { describeMachine, formatTable } from './report';

const GROUPS = [
  construction,
  growth,
  inNode,
  memory,
  clones,
  similarClones,
  large,
  paste,
  update,
  repository,
  genome,
  genomeList,
  count,
  encoding,
  editor,
  tenfold,
  hard,
  degenerate,
];

async function measureRows(rows) {
  const results = [];
  for (const { name, prepare } of rows) {
    try {
      const { bytes, ...sides } = await prepare();
      results.push({ name, bytes, ...(await measure(name, sides)) });
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      console.error(`Skipped ${name}. ${error.message}`);
    }
  }
  return results;
}

const filter = process.argv.slice(2).join(' ').toLowerCase();
const named = GROUPS.find(({ name }) => name === filter);
const chosen = named
  ? [named]
  : GROUPS.map((group) => ({
      ...group,
      rows: group.rows.filter(({ name }) => name.toLowerCase().includes(filter)),
    })).filter(({ rows }) => rows.length > 0);

if (chosen.length === 0) {
  const names = GROUPS.map(({ name }) => name).join(', ');
  fail(`No group is named "${filter}", and no row's name holds it. The groups are ${names}.`);
}
if (!Number.isInteger(RUNS) || RUNS < 1) fail('BENCH_RUNS must be a whole number, 1 or more.');

console.log(`${describeMachine()}. Medians of interleaved runs. A ratio is our time over the peer's.`);
for (const group of chosen) {
  console.log(`\n### ${group.title}\n`);
  const results = await measureRows(group.rows).catch(fail);
  if (results.length > 0) console.log(formatTable(group, results));
}
