// How version 0.1.0 read a text, which is how a command's result is still read. It had no `log` or `prose` lens,
// read one strand of DNA unless the user asked for both, and knew no wildcards.

import { PROSE_LANGUAGES } from '../domains/prose/detect';
import type { Reading } from '../domains/request';
import { sequenceDomain } from '../domains/sequence/domain';
import { textDomain } from '../domains/text/domain';
import type { LensOptions } from '../engine/encoding/options';
import {
  type Choice,
  isAuto,
  lensFor,
  readingFor,
  readingsToCompare,
  searchLensFor,
  settingIn,
  type Subject,
} from '../workspace/settings';

/** Fewer lines than this are too few to show that a text is a log. */
const MIN_LOG_LINES = 3;

/** A reading from which the legacy list can be made too. */
export interface CompatibleReading extends Reading {
  /** The lens for the legacy list. By default, `lens`. */
  legacyLens?: LensOptions;
}

/** Whether a command with these arguments returns the legacy list, and not the list in the view. */
export function returnsLegacyList(similarity: number | undefined, limit: number): boolean {
  return similarity === undefined && limit > 0;
}

export function compatibleReadingFor(subject: Subject, choice: Choice): CompatibleReading {
  return { ...readingFor(subject, choice), legacyLens: lensFor(subject, legacyChoice(subject, choice)) };
}

export function compatibleReadingsToCompare(subjects: Subject[], choice: Choice): CompatibleReading[] {
  const legacy = readingsToCompare(subjects, legacyChoice(subjects[0], choice));
  return readingsToCompare(subjects, choice).map((reading, i) => ({ ...reading, legacyLens: legacy[i].lens }));
}

export function asLegacy<T extends CompatibleReading>(reading: T): T {
  return { ...reading, lens: reading.legacyLens ?? reading.lens, similarity: undefined };
}

/** The lens for the occurrences or the longest repeat that a command returns. */
export function legacySearchLensFor(subject: Subject, choice: Choice): LensOptions {
  return searchLensFor(subject, withLegacyStrands(subject, choice));
}

function legacyChoice(subject: Subject, choice: Choice): Choice {
  const detected = isAuto(subject, choice) ? detectLegacyLens(subject) : undefined;
  return {
    ...withLegacyStrands(subject, choice),
    lens: detected?.lens ?? choice.lens,
    mask: choice.mask ?? detected?.mask,
  };
}

function withLegacyStrands({ configuration }: Subject, choice: Choice): Choice {
  const isSetByUser = Object.entries(configuration.inspect('repeatLens.dna.bothStrands') ?? {}).some(
    ([level, value]) => /^(global|workspace).*Value$/.test(level) && value === true,
  );
  return {
    ...choice,
    bothStrands: choice.bothStrands ?? (isSetByUser && settingIn(configuration, 'dna.bothStrands')),
    ambiguity: choice.ambiguity ?? false,
  };
}

function detectLegacyLens({ languageId, sample }: Subject): LensOptions {
  const claim = sequenceDomain.detect(languageId, sample) ?? textDomain.detect(languageId, sample);
  if (claim) return { lens: claim.lens };
  if (languageId === 'log' || (languageId === 'plaintext' && hasClockTimes(sample)))
    return { lens: 'lines', mask: true };
  return { lens: PROSE_LANGUAGES.includes(languageId) ? 'words' : 'code' };
}

/** Whether most unindented lines have a time of day, with seconds, near their start. */
function hasClockTimes(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => /^\S/.test(line));
  return (
    lines.length >= MIN_LOG_LINES &&
    2 * lines.filter((line) => /^.{0,60}?\d\d:\d\d:\d\d/.test(line)).length > lines.length
  );
}
