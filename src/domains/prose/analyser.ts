import type { Analyser } from '../domain';
import { SUBTITLE_LANGUAGES } from './detect';
import { prose } from './lens';
import { listProse } from './list/list';
import type { ProseDetail } from './wording';

export const analyser: Analyser<ProseDetail, 'prose'> = {
  lenses: { prose },
  list: listProse,
  languageIds: ['plaintext', ...SUBTITLE_LANGUAGES],
};
