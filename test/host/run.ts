/** The module that VS Code loads as `extensionTestsPath`. */
export { runMocha as run } from '../mocha';
