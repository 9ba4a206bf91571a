import { dna } from '../inputs';
import { saved } from '../saved';
import { ourProgram } from '../whole-process';

export const memory = {
  name: 'memory',
  title: 'Memory of an index under `exact`, whole process',
  rows: [dna(32)].map(({ name, read }) => ({
    name,
    async prepare() {
      const bytes = read();
      return {
        bytes: bytes.length,
        mostRuns: 1,
        ours: await ourProgram('index-memory', [saved('input', bytes)], ['--expose-gc']),
        remark({ peak, kept, characters }) {
          const each = (total) => (total / characters).toFixed(1);
          return `Bytes a character, over the text itself: ${each(peak)} at the peak, ${each(kept)} kept`;
        },
      };
    },
  })),
};
