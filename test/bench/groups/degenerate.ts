// The default list, with similar copies, on the texts that make the most work for it. A ratio near 10 is linear growth.

import path from 'node:path';
import { generatedText } from '../../generated-text';
import { saved } from '../saved';
import { ourCommand } from '../whole-process';

const SIZE = 2e6;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

function fibonacci(length) {
  let [before, text] = ['A', 'AC'];
  while (text.length < length) [before, text] = [text, text + before];
  return text.slice(0, length);
}

const nearEqualFunction = (i) => `function total${i}(items, rate) {
  let sum = ${i};
  for (const item of items) sum += item.price * item.field${i % 97};
  if (sum > limitFor(items)) warn('order ${i % 13}', sum);
  return Math.round(sum * (1 + rate));
}
`;

/** A name, a lens, and the text for a size. */
const TEXTS = [
  ['One letter', 'dna', (size) => 'A'.repeat(size)],
  ['A short period', 'dna', (size) => 'ACGTT'.repeat(size / 5)],
  ['A Fibonacci string', 'dna', fibonacci],
  ['A Fibonacci string', 'exact', fibonacci],
  ['One word', 'prose', (size) => 'word '.repeat(size / 5)],
  ['10,000 near-equal functions', 'code', (size) => times(size / 200, nearEqualFunction)],
  ['Lines that all differ', 'log', (size) => generatedText(size / 50)],
  ['One line', 'log', (size) => generatedText(size / 10).replaceAll('\n', ' ')],
];

export const degenerate = {
  name: 'degenerate',
  title: 'The default list of degenerate input, whole process',
  peer: 'On a tenth',
  rows: TEXTS.map(([name, lens, make]) => ({
    name: `${name}, \`${lens}\``,
    prepare() {
      const side = (text) => ourCommand(path.dirname(saved('input', text)), ['input', '--lens', lens, '--limit', '20']);
      const text = make(SIZE);
      return { bytes: text.length, mostRuns: 1, ours: side(text), peer: side(make(SIZE / 10)), remark: () => {} };
    },
  })),
};
