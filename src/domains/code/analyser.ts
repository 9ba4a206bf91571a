import type { Analyser } from '../domain';
import { functionsOf, similarityBetween } from './functions';
import { CODE_LANGUAGE_IDS } from './languages/grammars';
import { code } from './lens';
import { listCode } from './list/list';
import type { CodeDetail } from './wording';

export const analyser: Analyser<CodeDetail, 'code'> = {
  lenses: { code },
  list: listCode,
  languageIds: CODE_LANGUAGE_IDS,
  functions: { functionsOf, similarityBetween },
};
