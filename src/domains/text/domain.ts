// The domain that can read any text. The other domains build on its lenses, its list and its wording.

import type { Domain } from '../domain';
import { TANDEMS } from '../finding';
import { analyser } from './analyser';
import { describeText, shareHeadline, TANDEM_HEADING } from './wording';

const TABLES = ['csv', 'tsv', 'jsonl', 'diff', 'ignore', 'properties'];

export const textDomain: Domain<never, 'exact' | 'text' | 'words' | 'lines'> = {
  lenses: {
    exact: { options: [], menu: [{ description: 'Every character counts' }], limitMB: 128 },
    text: { options: [], menu: [{ description: 'Ignores case and line wraps' }], limitMB: 128 },
    words: { options: [], menu: [{ description: 'Ignores case, punctuation and white space' }], limitMB: 128 },
    lines: {
      options: ['mask'],
      menu: [
        { mask: false, description: 'Whole lines, without their indentation' },
        { mask: true, description: 'Whole lines, with numbers, hex ids and UUIDs counted as equal' },
      ],
      limitMB: 256,
    },
  },
  fileNames: {
    csv: '.csv',
    diff: '.diff .patch .rej',
    ignore: '.copilotignore .vscodeignore .gitignore_global .gitignore .git-blame-ignore-revs .npmignore',
    jsonl: '.jsonl .ndjson',
    properties: `.conf .properties .cfg .directory .gitattributes .gitconfig .gitmodules .editorconfig .repo
    gitconfig .npmrc`,
    tsv: '.tsv',
  },
  detect: (languageId) => (TABLES.includes(languageId) ? { lens: 'lines', evidence: 'language' } : undefined),
  sections: { [TANDEMS]: TANDEM_HEADING },
  describe: describeText,
  headline: shareHeadline,
  analyser,
};
