import { connect, type Port, type Thread } from '../threads/channel';
import { JobRunner } from './builds/job-runner';
import { jobs } from './builds/jobs';
import { createService } from './service';

/** One script plays both parts. The editor calls the service, which starts the script again to run its jobs. */
export function serve(port: Port, startThread: () => Thread): void {
  connect(port, { ...createService(new JobRunner(startThread)), ...jobs });
}
