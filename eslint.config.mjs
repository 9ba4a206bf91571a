import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way. Each folder lists the folders that it may import, besides those that all may. */
const ALLOWED = {
  arrays: [],
  display: [],
  kernel: [],
  lenses: [],
  core: ['kernel', 'lenses'],
  algorithms: ['lenses', 'core'],
  reports: ['lenses', 'core'],
  worker: ['lenses', 'core', 'reports'],
  editor: ['lenses', 'core', 'algorithms', 'reports', 'worker'],
  webview: ['lenses', 'core', 'algorithms', 'reports', 'worker'],
};
const FOR_ALL = ['arrays', 'display'];

const layers = Object.entries(ALLOWED).flatMap(([folder, allowed]) => {
  const forbidden = Object.keys(ALLOWED).filter((other) => ![folder, ...allowed, ...FOR_ALL].includes(other));
  const upwards = { regex: `^(\\.\\./)+(${forbidden.join('|')})/(?!.*protocol$)`, message: 'Imports point one way.' };
  const vscode = { regex: '^vscode$', message: 'Only src/editor knows about VS Code.' };
  const node = { regex: '^node:', message: 'This code runs in the browser too.' };
  const everywhere = folder === 'editor' ? [upwards] : [upwards, vscode];
  return [
    { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [...everywhere, node] }] } },
    { files: [`src/${folder}/**/*node*.ts`], rules: { 'no-restricted-imports': ['error', { patterns: everywhere }] } },
  ];
});

export default tseslint.config(
  { ignores: ['dist', 'out', '.vscode-test', 'media/samples'] },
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
  ...layers,
);
