// Source code, and the data and markup that live beside it.

import type { Domain } from '../domain';
import { shareHeadline } from '../text/wording';
import { analyser } from './analyser';
import { looksMinified } from './detect';
import { FILE_NAMES, FIRST_LINES } from './languages/file-names';
import { OTHER_DOMAINS_WEIGHT } from './tuning';
import { type CodeDetail, describeCode, tellingLinesOf } from './wording';

export const codeDomain: Domain<CodeDetail, 'code'> = {
  lenses: {
    code: {
      options: ['languageId', 'renamed'],
      menu: [
        { renamed: false, description: 'Ignores layout and comments' },
        { renamed: true, description: 'Ignores layout, comments and the names of identifiers' },
      ],
      limitMB: 64,
      totalLimitMB: Infinity,
    },
  },
  fileNames: FILE_NAMES,
  firstLines: FIRST_LINES,
  // A language that no other domain knows is most likely a programming language.
  detect: () => ({ lens: 'code', evidence: 'none' }),
  whySkipped: (sample) => (looksMinified(sample) ? 'minified' : undefined),
  sections: { leftOut: { title: 'Left out', field: 'leftOut', icon: 'filter', order: 90, isLeftOut: true } },
  describe: describeCode,
  headline: shareHeadline,
  findingName: 'code duplicate',
  excerptOf: tellingLinesOf,
  saysChanges: true,
  marksCopies: true,
  weightOfOthers: OTHER_DOMAINS_WEIGHT,
  analyser,
};
