// Tells from its name and its neighbours whether a file or a folder holds something else than source.

const IDE_FILE = 'written by an IDE';
const MIGRATION = 'database migration';
const TRANSLATION = 'translation';
const COMPILED = 'compiled from a file beside it';

const FILES: [RegExp, string][] = [
  [/\.(?:storyboard|xib|pbxproj|xcscheme|xcworkspacedata|iml|sln|vcxproj|filters|designer\.(?:cs|vb))$/i, IDE_FILE],
  [/\.(?:arb|xlf|xliff|resx|strings|stringsdict|xcstrings)$/, TRANSLATION],
  [/\.freezed\.dart$|_pb2_grpc\.py$|_pb\.(?:js|d\.ts)$|^(?:gradlew|mvnw)(?:\.bat|\.cmd)?$/, 'generated'],
];

const FOLDERS: [RegExp, string][] = [
  [/\.(?:xcodeproj|xcworkspace|xcassets|xcdatamodeld|docset)$|^\.idea$/, IDE_FILE],
  [/\.lproj$|^values-(?:[a-z]{2}(?:-r[A-Z]{2})?|b\+.*)$/, TRANSLATION],
  [/^(?:Pods|Carthage|third-party|thirdparty|3rdparty|vendored|_vendor)$/, 'vendored'],
  [/^(?:__generated__|__snapshots__)$/, 'generated'],
];

/** For a file extension, those of the sources that compile to it. */
const SOURCES: Record<string, string[]> = {
  js: ['ts', 'tsx', 'jsx', 'coffee'],
  mjs: ['mts'],
  cjs: ['cts'],
  css: ['scss', 'sass', 'less', 'styl'],
  c: ['pyx', 'y', 'l'],
  cpp: ['pyx'],
};

const MIGRATIONS_FOLDER = /^(?:(?:post_)?migrat(?:e|ions?)|versions)$/i;
/** A number or a time stamp, then a description. Other files in such a folder are the code that runs migrations. */
const MIGRATION_NAME = /^(?:[a-z]{0,7}\d{3,}|V[\d._]+__|[\da-f]{12}_)/i;

const TRANSLATIONS_FOLDER = /^(?:_?locales?|i18n|l10n|langs?|languages|translations?|messages)$/i;
/** Such as `de`, `pt-BR.json` or `messages.zh_Hans.yml`. */
const LOCALE_NAME = /^(?:[\w-]+[._](?=.+\.))?[a-z]{2}(?:[-_][A-Za-z]{2,8}){0,2}(?:\.\w+)?$/;

/** Judges the entries of one folder. `folder` is its name, and `names` are those of all its entries. */
export function notSourceIn(
  folder: string,
  names: ReadonlySet<string>,
): (name: string, isFolder: boolean) => string | undefined {
  const hasMigrations = MIGRATIONS_FOLDER.test(folder);
  const hasTranslations =
    TRANSLATIONS_FOLDER.test(folder) && 2 * [...names].filter((name) => LOCALE_NAME.test(name)).length > names.size;
  return (name, isFolder) => {
    if (hasMigrations && MIGRATION_NAME.test(name)) return MIGRATION;
    if (hasTranslations && LOCALE_NAME.test(name)) return TRANSLATION;
    if (!isFolder && hasSourceAmong(names, name)) return COMPILED;
    return (isFolder ? FOLDERS : FILES).find(([pattern]) => pattern.test(name))?.[1];
  };
}

function hasSourceAmong(names: ReadonlySet<string>, name: string): boolean {
  const isDeclaration = name.endsWith('.d.ts');
  const dot = isDeclaration ? name.length - '.d.ts'.length : name.lastIndexOf('.');
  const extension = isDeclaration ? 'js' : name.slice(dot + 1);
  return (
    Object.hasOwn(SOURCES, extension) &&
    SOURCES[extension].some((source) => names.has(`${name.slice(0, dot)}.${source}`))
  );
}
