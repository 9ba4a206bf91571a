import path from 'node:path';
import { failOnErrors } from '../messages';

const pictured = new WeakSet();

/** Checks a workbench's log after each test, and saves a picture of a failure. A suite's own workbench comes first. */
export function checkAfterEach(workbenchOf) {
  afterEach('save a screenshot of a failure', async function () {
    const test = this.currentTest;
    if (!test.isFailed() || pictured.has(test)) return;
    pictured.add(test);
    const name = test.fullTitle().replace(/\W+/g, '-').slice(0, 150);
    await workbenchOf().screenshot(path.join('out', 'failures', `${name}.png`));
  });
  failOnErrors(() => workbenchOf().command('_repeatLens.takeMessages'));
}
