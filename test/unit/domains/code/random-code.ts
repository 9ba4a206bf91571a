import fc from 'fast-check';
import { listOf } from '../../property';

/** Few enough that random functions share runs of them. */
const STATEMENTS = [
  'total += weigh(item, scale);',
  'queue.push(next(item));',
  'if (total > limit) report(total, limit);',
  'const best = pick(queue, byWeight);',
  'log.write(format(best), level);',
  'while (queue.length > limit) drop(queue.shift());',
  'cache.set(keyOf(item), total * 2);',
];

const simple = fc.constantFrom(...STATEMENTS);
const statement = fc.oneof(
  { weight: 6, arbitrary: simple },
  { weight: 1, arbitrary: listOf(simple, 4, 1).map((body) => `for (const item of items) {\n${indented(body)}\n}`) },
);
const indented = (lines) => lines.join('\n').replace(/^/gm, '  ');
const aFunction = fc
  .tuple(fc.constantFrom('load', 'save', 'scan'), listOf(statement, 8, 2))
  .map(([name, body]) => `function ${name}(items, limit) {\n${indented(body)}\n}\n`);

/** The texts of some files. They draw on one pool of functions, so that whole functions and files are copied too. */
export function randomFiles(most, least = 1) {
  return fc
    .tuple(listOf(aFunction, 10, 2), listOf(listOf(fc.nat(), 3, 1), most, least))
    .map(([pool, files]) => files.map((picks) => picks.map((pick) => pool[pick % pool.length]).join('')));
}
