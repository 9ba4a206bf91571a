import { quantity } from '../../display/quantity';
import type { Analyser } from '../domain';
import { LogDigester } from './digest';
import { log } from './lens';
import { listLog } from './list/list';
import { recogniserOf } from './recogniser';
import type { LogDetail } from './wording';

export const analyser: Analyser<LogDetail, 'log'> = {
  lenses: { log },
  list: listLog,
  problemsIn: ({ digest }) =>
    digest?.lost
      ? [
          `The log has too many different patterns, so ${quantity(digest.lost, 'record')} of the rarest are not counted.`,
        ]
      : [],
  digester: (options, pattern) => (pattern === undefined ? new LogDigester(options) : undefined),
  recogniser: recogniserOf,
};
