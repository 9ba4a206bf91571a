/** @typedef {{ passed: number, failed: number }} Tally */

/**
 * Runs every step, whatever the others do, then prints the total as the last line and sets the exit code.
 * A step that throws is one failure.
 * @param {[name: string, step: () => Promise<Tally>][]} steps
 */
export async function runSteps(steps) {
  const total = { passed: 0, failed: 0 };
  for (const [name, step] of steps) {
    console.log(`\n== ${name}`);
    try {
      const { passed, failed } = await step();
      total.passed += passed;
      total.failed += failed;
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
      total.failed++;
    }
  }
  report(total);
}

/**
 * A run in which nothing was tested does not succeed.
 * @param {Tally} tally
 */
export function report({ passed, failed }) {
  console.log(`\n${String(passed)} passed, ${String(failed)} failed`);
  process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
}
