import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../scripts/lib/exit.mjs';
import { asAscii } from './inputs';
import { Missing } from './missing';

const PYTHON_PACKAGES = '/usr/lib/python3/dist-packages';

/** Folders of `node_modules`, whose content the lock file fixes. */
const FOLDERS = [
  '@azure/msal-browser/src',
  '@azure/msal-common/src',
  '@azure/msal-node/src',
  '@typescript-eslint',
  'ajv/lib',
  'eslint/lib',
  'lodash',
  'mnemonist',
  'mocha/lib',
  'undici',
];

/** A larger file is a bundle, and one with a longer line is minified or generated. */
const MAX_FILE_LENGTH = 200_000;
const MAX_LINE_LENGTH = 1000;

/** Copies JavaScript and TypeScript sources to a new folder, so that both sides read the same files and no others. */
export function sourceTree() {
  return copied(new Map(FOLDERS.flatMap((folder) => sourcesIn('node_modules', folder, /\.[jt]s$/))));
}

/** The same for SymPy. */
export function pythonTree() {
  if (!existsSync(path.join(PYTHON_PACKAGES, 'sympy'))) throw new Missing('SymPy', 'apt-get install python3-sympy');
  return copied(new Map(sourcesIn(PYTHON_PACKAGES, 'sympy', /\.py$/)));
}

function copied(texts) {
  const folder = temporaryFolder();
  for (const [name, text] of texts) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return { folder, texts };
}

function sourcesIn(root, folder, ending) {
  return readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && ending.test(entry.name))
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)))
    .filter((name) => !name.includes('node_modules'))
    .map((name) => [name, asAscii(readFileSync(path.join(root, name), 'utf8'))])
    .filter(([, text]) => text.length <= MAX_FILE_LENGTH)
    .filter(([, text]) => text.split('\n').every((line) => line.length <= MAX_LINE_LENGTH));
}
