import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { askTheDomain } from './scripts/lib/ask-the-domain.mjs';
import { noCycle } from './scripts/lib/no-cycle.mjs';

/** Imports point one way. Each folder lists the folders that it may import, besides those that all may. */
const UP_TO_DOMAINS = ['text', 'engine', 'domains'];
const FRONT_END = [...UP_TO_DOMAINS, 'reports', 'workspace', 'compat', 'threads'];
const ALLOWED = {
  arrays: [],
  display: [],
  kernel: [],
  text: [],
  threads: [],
  engine: ['kernel', 'text'],
  domains: ['engine', 'text'],
  algorithms: UP_TO_DOMAINS,
  reports: [...UP_TO_DOMAINS, 'threads'],
  gate: [...UP_TO_DOMAINS, 'reports'],
  workspace: UP_TO_DOMAINS,
  disk: [...UP_TO_DOMAINS, 'workspace'],
  compat: [...UP_TO_DOMAINS, 'reports', 'gate', 'workspace'],
  library: [...UP_TO_DOMAINS, 'compat'],
  worker: [...FRONT_END, 'disk'],
  webview: ['text', 'engine', 'algorithms', 'threads', 'worker'],
  editor: [...FRONT_END, 'algorithms', 'worker'],
  cli: [...FRONT_END, 'disk', 'gate'],
};

const FOR_ALL = ['arrays', 'display'];

const layers = Object.entries(ALLOWED).flatMap(([folder, allowed]) => {
  const forbidden = Object.keys(ALLOWED).filter((other) => ![folder, ...allowed, ...FOR_ALL].includes(other));
  // The editor and a page share only that page's protocol.
  const except = folder === 'editor' ? '(?!.*protocol$)' : '';
  const upwards = { regex: `^(\\.\\./)+(${forbidden.join('|')})/${except}`, message: 'Imports point one way.' };
  const vscode = { regex: '^vscode$', message: 'Only src/editor knows about VS Code.' };
  const node = { regex: '^node:', message: 'This code runs in the browser too.' };
  const everywhere = folder === 'editor' ? [upwards] : [upwards, vscode];
  return [
    { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [...everywhere, node] }] } },
    {
      files: [['cli', 'disk'].includes(folder) ? `src/${folder}/**` : `src/${folder}/**/*node*.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns: everywhere }] },
    },
  ];
});

export default tseslint.config(
  { ignores: ['dist', 'out', '.vscode-test', 'media/samples', 'test/fixtures'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['scripts/**', 'test/**', '*.mjs'], languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/kernel/assembly/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'test/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.mjs', '.js'] })] },
    rules: {
      'import-x/no-duplicates': ['error', { 'prefer-inline': true }],
      'import-x/order': [
        'error',
        { alphabetize: { order: 'asc' }, groups: ['builtin', 'external', 'parent', 'sibling'] },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    // The kernel's sort is recursive, through two files.
    ignores: ['src/kernel/assembly/**'],
    plugins: { local: { rules: { 'no-cycle': noCycle, 'ask-the-domain': askTheDomain } } },
    rules: { 'local/no-cycle': 'error', 'local/ask-the-domain': 'error' },
  },
  ...layers,
);
