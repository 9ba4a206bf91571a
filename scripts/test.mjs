/** `npm test -- [lint] [unit] [host] [ui] [--grep PATTERN]`: installs, builds, and runs those stages, or all of them. */
import { parseArgs } from 'node:util';
import { checks } from './lib/checks.mjs';
import { build, installDependencies } from './lib/project.mjs';
import { report, runSteps } from './lib/tally.mjs';

const SUITES = /** @type {const} */ (['unit', 'host', 'ui']);
const STAGES = ['lint', ...SUITES];

try {
  const { values, positionals } = parseArgs({ options: { grep: { type: 'string' } }, allowPositionals: true });
  const unknown = positionals.find((name) => !STAGES.includes(name));
  if (unknown) throw new Error(`There is no stage "${unknown}". The stages are ${STAGES.join(', ')}.`);
  const chosen = positionals.length > 0 ? positionals : STAGES;

  await installDependencies();
  await build();
  const stages = await import('./lib/stages.mjs');

  const steps = chosen.includes('lint') ? [...checks] : [];
  for (const name of SUITES) {
    if (chosen.includes(name)) steps.push([name, () => stages[name](values.grep)]);
  }
  await runSteps(steps);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  report({ passed: 0, failed: 1 });
}
