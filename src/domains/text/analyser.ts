import { StreamSearch } from '../../text/stream-search';
import type { Analyser } from '../domain';
import { exact } from './lenses/exact';
import { lines } from './lenses/lines';
import { text } from './lenses/text';
import { words } from './lenses/words';
import { listText } from './list';

export const analyser: Analyser<never, 'exact' | 'text' | 'words' | 'lines'> = {
  lenses: { exact, text, words, lines },
  list: listText,
  listsFromIndexAlone: true,
  digester: ({ lens }, pattern) => (lens === 'exact' && pattern !== undefined ? new StreamSearch(pattern) : undefined),
};
