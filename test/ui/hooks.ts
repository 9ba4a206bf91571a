/** The root hooks of the UI tests. A launch is slow, so they all share one. */
import path from 'node:path';
import { failOnErrors } from '../messages';
import { workbench } from './workbench';

before('launch VS Code', async function () {
  this.timeout(240_000);
  await workbench.launch();
});

// This runs after a suite's own `afterEach`, so a suite tidies up in `beforeEach`, and leaves a failure on screen.
afterEach('save a screenshot of a failure', async function () {
  if (!this.currentTest.isFailed()) return;
  const name = this.currentTest.fullTitle().replace(/\W+/g, '-').slice(0, 150);
  await workbench.screenshot(path.join('out', 'failures', `${name}.png`));
});

failOnErrors(() => workbench.command('_repeatLens.takeMessages'));

after('close VS Code', () => workbench.close());
