/** The root hooks of the UI tests. A launch is slow, so they all share one. */
import { checkAfterEach } from './failures';
import { workbench } from './workbench';

before('launch VS Code', async function () {
  this.timeout(240_000);
  await workbench.launch();
});

// This runs after a suite's own `afterEach`, so a suite tidies up in `beforeEach`, and leaves a failure on screen.
checkAfterEach(() => workbench);

after('close VS Code', () => workbench.close());
