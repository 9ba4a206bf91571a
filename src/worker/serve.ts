import { connect, type Port, type Thread } from './channel';
import { JobRunner } from './job-runner';
import { jobs } from './jobs';
import { createService } from './service';

/** One script plays both parts. The editor calls the service, which starts the script again to run its jobs. */
export function serve(port: Port, startThread: () => Thread): void {
  connect(port, { ...createService(new JobRunner(startThread)), ...jobs });
}
