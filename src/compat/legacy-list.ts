// The legacy list is the one that version 0.1.0 made: equal copies only, with none of a domain's own ranking or names.
// Programs still get it from the library and from commands, unless they ask for a similarity.

import type { Finding, Source } from '../domains/finding';
import { type Lister, listRequestFor } from '../domains/reading';
import { domainOf } from '../domains/registry';
import type { ListRequest } from '../domains/request';
import { unnamedFindings } from '../domains/sequence/list';
import { listText } from '../domains/text/list';
import type { SuffixIndex } from '../engine/suffix-index';
import { judgeCode } from './code-judge';

export const listAsLegacy: Lister = (index, sources, scope) => {
  const request = listRequestFor(index, { ...sources.at(0), similarity: 1 }, scope);
  return { findings: legacyFindings(index, sources, request), minLength: request.minLength };
};

function legacyFindings(index: SuffixIndex, sources: readonly Source[], request: ListRequest): Finding[] {
  switch (index.options.lens) {
    case 'code':
      return listText({ ...index, lens: { ...index.lens, judge: judgeCode } }, sources, request);
    case 'dna':
    case 'protein':
      return unnamedFindings(index, request);
    default:
      return domainOf(index.options).analyser.list(index, sources, request);
  }
}
