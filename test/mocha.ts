/** The inside of a mocha run, in Node or in the extension host. scripts/lib/suite.mjs plans it and reads its tally. */
import { writeFileSync } from 'node:fs';
import { format } from 'node:util';
import Mocha from 'mocha';

export async function runMocha() {
  const { root, bundle, timeout, grep, tallyFile } = JSON.parse(process.env.REPEAT_LENS_SUITE);
  process.chdir(root);

  // The extension host forwards a log's arguments without applying its format string.
  Mocha.reporters.Base.consoleLog = (...args) => console.log(format(...args));

  const mocha = new Mocha({ timeout, grep, slow: 2000, forbidOnly: Boolean(process.env.CI) }).addFile(bundle);
  const stats = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  writeFileSync(tallyFile, JSON.stringify({ passed: stats.passes, failed: stats.failures }));
}
