// Arguments: a file, and a lens's options as JSON. Runs every query of the library, and prints how many spans they gave.

import { readFileSync } from 'node:fs';
import { askEverything } from '../../hard-texts';
import { createIndex } from '../library';

const text = readFileSync(process.argv[2], 'utf16le');

createIndex(text, JSON.parse(process.argv[3])).then((index) => console.log(askEverything(index, text).length));
