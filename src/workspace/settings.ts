import * as v from 'valibot';
import { canonical, detectLens, EXACT, LENS_NAMES, profileOfLens } from '../domains/registry';
import type { Reading } from '../domains/request';
import type { LensOptions, ReadOptions } from '../engine/encoding/options';
import { PATTERNS } from '../text/pattern';

export const MEGABYTE = 2 ** 20;

export const LENS_CHOICES = ['auto', ...LENS_NAMES] as const;

const megabytes = v.pipe(v.number(), v.minValue(0));

/** The schema of each setting in the manifest, by its name after `repeatLens.`. */
export const SETTINGS = {
  lens: v.picklist(LENS_CHOICES),
  minLength: v.pipe(v.number(), v.integer(), v.minValue(0)),
  similarity: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
  'code.renamed': v.boolean(),
  'lines.mask': v.boolean(),
  'log.values': PATTERNS,
  'log.notValues': v.array(v.pipe(v.string(), v.nonEmpty())),
  'dna.bothStrands': v.boolean(),
  'prose.allow': v.array(v.string()),
  'prose.extraSections': v.array(v.picklist(['echoes', 'openings'])),
  'prose.markDoubledWords': v.boolean(),
  highlightSelection: v.boolean(),
  showOnStartup: v.boolean(),
  'problems.enabled': v.boolean(),
  'problems.limit': v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(200)),
  'workspace.followChanges': v.boolean(),
  'workspace.keepSearch': v.boolean(),
  'workspace.markCopies': v.boolean(),
  'workspace.include': v.array(v.string()),
  'workspace.exclude': v.array(v.string()),
  'workspace.maxFileSizeMB': megabytes,
  'workspace.maxTotalSizeMB': v.pipe(megabytes, v.maxValue(1000)),
  'index.autoIndexLimitMB': megabytes,
  'index.memoryBudgetMB': megabytes,
};

export type Settings = { [Name in keyof typeof SETTINGS]: v.InferOutput<(typeof SETTINGS)[Name]> };

/** The settings that hold for one file or folder, by their full keys. VS Code's own object has this shape. */
export interface Configuration {
  get(key: string): unknown;
  inspect(key: string): { defaultValue?: unknown } | undefined;
}

/** An invalid value counts as the default. */
export function settingIn<Name extends keyof Settings>(configuration: Configuration, name: Name): Settings[Name] {
  const key = `repeatLens.${name}`;
  const value = configuration.get(key);
  return (v.is(SETTINGS[name], value) ? value : configuration.inspect(key)?.defaultValue) as Settings[Name];
}

/** Overrides of the settings, from a command's arguments, a flag or a menu. */
export interface Choice extends Omit<ReadOptions, 'languageId' | 'values' | 'notValues'> {
  /** A lens's name, or `auto`. */
  lens?: string;
  minLength?: number;
  similarity?: number;
}

/** What the choice of a lens depends on, for a document or for a file that is not open. */
export interface Subject {
  configuration: Configuration;
  languageId: string;
  /** Its first `SAMPLE_LENGTH` characters. */
  sample: string;
}

/** The lens for a list. */
export function lensFor({ configuration, languageId, sample }: Subject, choice: Choice): LensOptions {
  const name = choice.lens ?? settingIn(configuration, 'lens');
  return canonical({
    lens: name === 'auto' ? detectLens(languageId, sample).lens : name,
    languageId,
    renamed: choice.renamed ?? settingIn(configuration, 'code.renamed'),
    mask: choice.mask ?? settingIn(configuration, 'lines.mask'),
    values: unlessEmpty(settingIn(configuration, 'log.values')),
    notValues: unlessEmpty(settingIn(configuration, 'log.notValues')),
    bothStrands: choice.bothStrands ?? settingIn(configuration, 'dna.bothStrands'),
    ambiguity: choice.ambiguity ?? true,
    circular: choice.circular,
  });
}

function unlessEmpty(list: string[]): string[] | undefined {
  return list.length > 0 ? [...list] : undefined;
}

export function isAuto({ configuration }: Subject, choice: Choice): boolean {
  return (choice.lens ?? settingIn(configuration, 'lens')) === 'auto';
}

/** The lens for occurrences, the longest repeat and the suffix table. */
export function searchLensFor(subject: Subject, choice: Choice): LensOptions {
  const lens = lensFor(subject, choice);
  return isAuto(subject, choice) && !profileOfLens(lens).servesSearches ? EXACT : lens;
}

export function readingFor(subject: Subject, choice: Choice): Reading {
  const minLength = choice.minLength ?? (settingIn(subject.configuration, 'minLength') || undefined);
  return {
    lens: lensFor(subject, choice),
    allowed: [...settingIn(subject.configuration, 'prose.allow')],
    extraSections: unlessEmpty(settingIn(subject.configuration, 'prose.extraSections')),
    minLength,
    similarity: choice.similarity ?? (settingIn(subject.configuration, 'similarity') || undefined),
  };
}

/** Two texts to compare are both read as the first one is, each in its own language if it has one. */
export function readingsToCompare(subjects: Subject[], choice: Choice): Reading[] {
  const first = readingFor(subjects[0], choice);
  const inLanguage = (lens: LensOptions, languageId: string): LensOptions =>
    languageId === 'plaintext' ? lens : canonical({ ...lens, languageId });
  return subjects.map(({ languageId }) => ({
    ...first,
    lens: inLanguage(first.lens, languageId),
  }));
}
