// One line for each domain. `text` is the base that the others build on, so the registry adds it itself.

export { codeDomain } from './code/domain';
export { logDomain } from './log/domain';
export { proseDomain } from './prose/domain';
export { sequenceDomain } from './sequence/domain';
