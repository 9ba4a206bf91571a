import * as v from 'valibot';
import * as vscode from 'vscode';
import { LENS_NAMES } from '../lenses/registry';

export const LENS_CHOICES = ['auto', ...LENS_NAMES] as const;

const megabytes = v.pipe(v.number(), v.minValue(0));

/** Each setting of the manifest. A value that makes no sense counts as the default. */
const SETTINGS = {
  lens: v.picklist(LENS_CHOICES),
  minLength: v.pipe(v.number(), v.integer(), v.minValue(0)),
  'code.renamed': v.boolean(),
  'lines.mask': v.boolean(),
  'dna.bothStrands': v.boolean(),
  highlightSelection: v.boolean(),
  'problems.enabled': v.boolean(),
  'problems.limit': v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(200)),
  'workspace.include': v.array(v.string()),
  'workspace.exclude': v.array(v.string()),
  'workspace.maxFileSizeMB': megabytes,
  'workspace.maxTotalSizeMB': v.pipe(megabytes, v.maxValue(128)),
  'index.autoIndexLimitMB': megabytes,
  'index.memoryBudgetMB': megabytes,
};

export const MEGABYTE = 2 ** 20;

type Settings = { [Name in keyof typeof SETTINGS]: v.InferOutput<(typeof SETTINGS)[Name]> };

export function setting<Name extends keyof Settings>(name: Name, scope?: vscode.ConfigurationScope): Settings[Name] {
  const configuration = vscode.workspace.getConfiguration('repeatLens', scope);
  const value = configuration.get(name);
  return (v.is(SETTINGS[name], value) ? value : configuration.inspect(name)?.defaultValue) as Settings[Name];
}

/** The minimum length that was given, or else that of the settings. With neither, the lens decides. */
export function minLengthFor(given: number | undefined, scope: vscode.ConfigurationScope): number | undefined {
  return given ?? (setting('minLength', scope) || undefined);
}

export function onDidChangeSettings(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('repeatLens') && listener());
}
