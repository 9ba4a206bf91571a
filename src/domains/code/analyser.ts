import type { Analyser } from '../domain';
import { exactTandemsIn } from '../text/list';
import { analyse } from './analysis/analyse';
import { arraysOfFile } from './analysis/analysed-file';
import { traceOf } from './analysis/trace';
import { isTooDeep } from './formats/notebook';
import { CODE_LANGUAGE_IDS } from './languages/grammars';
import { code } from './lens';
import { isNotebook } from './lexer/lex';
import { CodeSearch } from './search/code-search';
import type { CodeDetail } from './wording';

export const analyser: Analyser<CodeDetail, 'code'> = {
  lenses: { code },
  list(index, sources, request, notify) {
    const reading = { minLength: request.chosenMinLength, similarity: request.similarity };
    const search = new CodeSearch();
    search.update(
      sources.map(({ text, lens, name, isNamed }) => ({
        name,
        isNamed,
        analysis: analyse(text, { ...reading, lens }),
      })),
      request,
    );
    const { findings, notices } = search.list();
    for (const notice of notices) notify?.(notice);
    return [...findings, ...exactTandemsIn(index, request)];
  },
  whyUnreadable: ({ text, lens }) =>
    isNotebook(text, lens.languageId ?? '') && isTooDeep(text) ? 'unreadable: it is nested too deeply' : undefined,
  languageIds: CODE_LANGUAGE_IDS,
  byFile: { analyse, arraysOf: arraysOfFile, traceOf, startSearch: () => new CodeSearch() },
};
