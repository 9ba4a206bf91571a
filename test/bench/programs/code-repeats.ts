// Arguments: a JavaScript file, and a minimum length. Prints every copy that `repeats` lists.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createIndex } from '../library';

const [file, minLength] = process.argv.slice(2);
const name = path.basename(file);

createIndex(readFileSync(file, 'utf8'), { lens: 'code', languageId: 'javascript' }).then((index) => {
  const repeats = index.repeats({ minLength: Number(minLength) });
  const copies = repeats.flatMap(({ spans }) => spans.map((span) => ({ name, ...span })));
  console.log(JSON.stringify({ groups: repeats.length, copies }));
});
