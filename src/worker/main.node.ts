import { DiskFile } from '../disk/disk-file';
import { nodeThreads, portToParent } from '../threads/node-thread';
import { serve } from './service';

serve(portToParent(), nodeThreads(__filename), ({ path, encoding }) => new DiskFile(path, encoding));
