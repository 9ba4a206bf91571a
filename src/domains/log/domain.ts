// Logs: records that are grouped by their pattern, or template.

import type { Domain } from '../domain';
import { analyser } from './analyser';
import { hasLogSignature, looksLikeLog } from './detect';
import { MAX_SEQUENCES } from './tuning';
import { valuesIn } from './values';
import { describeLog, type LogDetail, logHeadline } from './wording';

/** The sections of a comparison come first, since the differences between two runs are what the reader wants. */
const CHANGE = { leads: true, isInHeadline: true };

export const logDomain: Domain<LogDetail, 'log'> = {
  lenses: {
    log: {
      options: ['values', 'notValues'],
      menu: [{ description: 'Each log pattern, whatever its values' }],
      limitMB: 128,
      selectsByLine: true,
      hasLevels: true,
    },
  },
  fileNames: {
    log: '.log *.log.? *.log.?? *.log-*[0-9] *.log.[0-9]*[0-9] *_log',
  },
  detect(languageId, sample) {
    const isJsonLines = languageId === 'jsonl' || (languageId === 'json' && /^\{".*\}\s*\n\{"/.test(sample));
    if (languageId === 'log') return { lens: 'log', evidence: 'language' };
    if (['plaintext', 'csv', 'tsv'].includes(languageId) && hasLogSignature(sample))
      return { lens: 'log', evidence: 'signature' };
    return (languageId === 'plaintext' || isJsonLines) && looksLikeLog(sample)
      ? { lens: 'log', evidence: 'content' }
      : undefined;
  },
  sections: {
    errors: { title: 'Errors', icon: 'error', order: 0, leads: true, isInHeadline: true },
    new: {
      title: 'New messages',
      field: 'newMessages',
      icon: 'diff-added',
      order: 1,
      opensComparison: true,
      ...CHANGE,
    },
    gone: { title: 'Messages that are gone', field: 'goneMessages', icon: 'diff-removed', order: 2, ...CHANGE },
    changed: { title: 'Changed in number', field: 'changedMessages', icon: 'diff-modified', order: 3, ...CHANGE },
    rare: { title: 'Rare messages', field: 'rareMessages', icon: 'search-stop', order: 4, isInHeadline: true },
    sequences: {
      title: 'Recurring sequences',
      field: 'sequences',
      icon: 'list-ordered',
      order: 5,
      limit: MAX_SEQUENCES,
      isDetail: true,
    },
  },
  mainTitle: 'Other messages',
  describe: describeLog,
  labelOfCopy: valuesIn,
  findingName: 'log pattern',
  headline: logHeadline,
  analyser,
};
