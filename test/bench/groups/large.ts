import { appendFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { saved } from '../saved';
import { ourCommand, wholeProcess } from '../whole-process';

const BLOCK = 100_000;

/** A different word for each number, with no digit in it. */
const nameOf = (number) => `x${number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}o`;

/** Four messages in turn. Every hundredth line has a user's name that no other has. */
function lineOf(i) {
  const id = (Math.imul(i, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0');
  const message = [
    `INFO [http-${i % 16}] GET /api/orders/${i} 200 in ${i % 900} ms for request 0${id} from 10.0.${i % 250}.${i % 199}`,
    `DEBUG [pool-${i % 4}] borrowed connection ${i % 64} of 64 after waiting ${i % 30} ms for request 0${id}`,
    `WARN [cache] entry /var/cache/shop/${id}.bin is stale by ${i % 3600} seconds and will be fetched again`,
    `INFO [auth] session 0${id} opened for user ${nameOf(i % 100 === 3 ? i : i % 40)} with a lifetime of 30 minutes`,
  ][i % 4];
  return `${new Date(1.7e12 + 10 * i).toISOString()} ${message}\n`;
}

let made;

function log() {
  if (made) return made;
  const file = saved('app.log', '');
  let lines = 0;
  for (; statSync(file).size < 700e6; lines += BLOCK)
    appendFileSync(file, Array.from({ length: BLOCK }, (_, i) => lineOf(lines + i)).join(''));
  return (made = { folder: path.dirname(file), bytes: statSync(file).size, lines });
}

function row(name, args, countsOf, expected) {
  return {
    name,
    prepare() {
      const { folder, bytes, lines } = log();
      return {
        bytes,
        mostRuns: 1,
        ours: ourCommand(folder, [...args, 'app.log']),
        peer: () => wholeProcess('md5sum', ['app.log'], folder),
        remark(answer) {
          const counts = countsOf(answer);
          if (
            counts.join() !==
            Array(expected)
              .fill(lines / 4)
              .join()
          )
            throw new Error(`The counts are ${counts}.`);
          return `The true count${expected > 1 ? 's' : ''}, in ${lines.toLocaleString('en-US')} lines`;
        },
      };
    },
  };
}

export const large = {
  name: 'large',
  peer: 'md5sum',
  title: 'A generated log, read as a stream, whole process',
  rows: [
    row('Its messages', [], ({ repeats }) => repeats.map(({ count }) => count), 4),
    row('A search', ['find', 'is stale'], ({ count }) => [count], 1),
  ],
};
