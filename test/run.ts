/** The entry of the stages that run in Node. */
import { runMocha } from './mocha';

// A failed test may leave a worker or a timer running, which would keep the process alive.
runMocha().then(() => process.stdout.write('', () => process.exit()));
