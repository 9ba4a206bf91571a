// The worst time and the worst peak of every lens, through the library and through the worker.

import { HARD_TEXTS, LENS_OPTIONS } from '../../hard-texts';
import { savedText } from '../saved';
import { ourProgram } from '../whole-process';

const FULL_SIZE = 1e6;

export const hard = {
  name: 'hard',
  title: 'Hard inputs',
  rows: Object.entries(HARD_TEXTS).map(([name, make]) => ({
    name: name[0].toUpperCase() + name.slice(1),
    prepare() {
      const text = make(FULL_SIZE);
      return {
        bytes: text.length,
        mostRuns: 1,
        ours: () => worstOn(savedText(text)),
        remark: (slowest) => `Slowest under ${slowest}`,
      };
    },
  })),
};

async function worstOn(file) {
  const runs = [];
  for (const options of LENS_OPTIONS) {
    for (const program of ['library-queries', 'editor-questions']) {
      const run = await ourProgram(program, [file, JSON.stringify(options)]);
      runs.push({ ...run(), answer: `\`${options.lens}\`` });
    }
  }
  const [slowest] = runs.sort((a, b) => b.milliseconds - a.milliseconds);
  return { ...slowest, peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)) };
}
