// The project's `.vscode/settings.json`, read as VS Code reads it.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
// The package's main file loads its parts in a way that no bundler can follow.
import { parse, type ParseError } from 'jsonc-parser/lib/esm/main.js';
import * as v from 'valibot';
import { decode } from '../disk/decode';
import { type Configuration, SETTINGS } from '../workspace/settings';
import { messageOf, Refusal } from '../workspace/workspace';

const SETTINGS_FILE = path.join('.vscode', 'settings.json');

const excluding = (names: string): object => Object.fromEntries(names.split(' ').map((name) => [`**/${name}`, true]));

/** VS Code's own defaults for the settings that we read. */
const EDITOR_DEFAULTS = {
  'files.exclude': excluding('.git .svn .hg .DS_Store Thumbs.db'),
  'search.exclude': excluding('node_modules bower_components *.code-search'),
};

type Values = Record<string, unknown>;

export class Project {
  private readonly values: Values;
  private readonly defaults: Values;
  private readonly configurations = new Map<string | undefined, Configuration>();

  /** `defaults` are those of the manifest. */
  constructor(
    readonly root: string,
    defaults: Values,
  ) {
    this.defaults = { ...EDITOR_DEFAULTS, ...defaults };
    this.values = readSettings(path.join(root, SETTINGS_FILE));
  }

  /** Cached for each language, since a search reads each setting once for every file. */
  configuration(languageId?: string): Configuration {
    if (!this.configurations.has(languageId)) this.configurations.set(languageId, this.layered(languageId));
    return this.configurations.get(languageId)!;
  }

  private layered(languageId: string | undefined): Configuration {
    const overrides = Object.keys(this.values)
      .filter((key) => key.startsWith('[') && key.includes(`[${languageId}]`))
      // A block for one language wins over one for several, such as "[javascript][typescript]".
      .sort((a, b) => b.length - a.length)
      .map((key) => this.values[key]);
    const layers = [this.defaults, this.values, ...overrides];
    const known = new Map<string, unknown>();
    return {
      get(key): unknown {
        if (!known.has(key)) known.set(key, layers.map((layer) => valueAt(layer, key)).reduce(overlaid));
        return known.get(key);
      },
      inspect: (key) => ({ defaultValue: this.defaults[key] }),
    };
  }

  /** The settings with invalid values. The editor underlines them, but the command would ignore them silently. */
  get invalidSettings(): string[] {
    return Object.entries(SETTINGS).flatMap(([name, schema]) => {
      const value = valueAt(this.values, `repeatLens.${name}`);
      return value === undefined || v.is(schema, value) ? [] : `repeatLens.${name}`;
    });
  }
}

/**
 * The folder whose settings apply to `folder`: the current folder if it has settings and holds `folder`, or else the
 * nearest one with settings at or above `folder`, within its repository.
 */
export function projectRoot(folder: string, cwd: string): string {
  const hasSettings = (it: string): boolean => existsSync(path.join(it, SETTINGS_FILE));
  const fallback = holds(cwd, folder) ? cwd : folder;
  if (hasSettings(fallback)) return fallback;
  for (let above = folder; above !== path.dirname(above); above = path.dirname(above)) {
    if (hasSettings(above)) return above;
    if (existsSync(path.join(above, '.git'))) break;
  }
  return fallback;
}

export function holds(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

function readSettings(file: string): Values {
  if (!existsSync(file)) return {};
  const name = path.relative('.', file);
  let text: string;
  try {
    text = decode(readFileSync(file));
  } catch (error) {
    throw new Refusal(`Cannot read ${name}: ${messageOf(error)}.`);
  }
  const errors: ParseError[] = [];
  const values: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  if (errors.length === 0 && isObject(values)) return values;
  throw new Refusal(
    `${name} is not a valid JSON object, at line ${text.slice(0, errors[0]?.offset ?? 0).split('\n').length}.`,
  );
}

/** A dotted key may be written whole, or as nested objects. */
function valueAt(values: unknown, key: string): unknown {
  if (!isObject(values)) return undefined;
  if (Object.hasOwn(values, key)) return values[key];
  const outer = Object.keys(values).find((it) => key.startsWith(`${it}.`));
  return outer && valueAt(values[outer], key.slice(outer.length + 1));
}

/** Objects are merged, and anything else is replaced. */
function overlaid(below: unknown, above: unknown): unknown {
  return isObject(below) && isObject(above) ? { ...below, ...above } : (above ?? below);
}

function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
