/** The file name endings of each language, for where VS Code cannot be asked. */
const ENDINGS: Record<string, string> = {
  c: 'c',
  clojure: 'clj cljs cljc edn',
  cpp: 'cc cpp cxx h hh hpp hxx',
  csharp: 'cs',
  css: 'css',
  csv: 'csv',
  dart: 'dart',
  dockerfile: 'dockerfile',
  elixir: 'ex exs',
  fasta: 'fasta fa fna faa ffn frn fas mpfa',
  fsharp: 'fs fsx',
  go: 'go',
  groovy: 'groovy gradle',
  haskell: 'hs',
  html: 'html htm',
  ini: 'ini',
  java: 'java',
  javascript: 'js mjs cjs',
  javascriptreact: 'jsx',
  json: 'json',
  jsonc: 'jsonc',
  julia: 'jl',
  kotlin: 'kt kts',
  latex: 'tex',
  less: 'less',
  log: 'log',
  lua: 'lua',
  makefile: 'mk makefile',
  markdown: 'md markdown mdx',
  'objective-c': 'm',
  perl: 'pl pm',
  php: 'php',
  powershell: 'ps1 psm1',
  python: 'py pyi',
  r: 'r',
  restructuredtext: 'rst',
  ruby: 'rb',
  rust: 'rs',
  scala: 'scala',
  scss: 'scss',
  shellscript: 'sh bash zsh',
  sql: 'sql',
  svelte: 'svelte',
  swift: 'swift',
  terraform: 'tf',
  toml: 'toml',
  tsv: 'tsv',
  typescript: 'ts mts cts',
  typescriptreact: 'tsx',
  vb: 'vb',
  vue: 'vue',
  xml: 'xml',
  yaml: 'yaml yml',
  zig: 'zig',
};

const LANGUAGES = new Map(
  Object.entries(ENDINGS).flatMap(([id, endings]) => endings.split(' ').map((ending) => [ending, id])),
);

/** What follows the last dot of a file's name, in lower case. */
export function endingOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).toLowerCase();
}

export function languageOfName(name: string): string | undefined {
  return LANGUAGES.get(endingOf(name));
}
