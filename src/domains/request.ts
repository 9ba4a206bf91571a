// What a front end asks of a domain.

import type { LensOptions } from '../engine/encoding/options';

/** How a text is read, and what is listed of it. The lens decides whatever is missing. */
export interface Reading {
  lens: LensOptions;
  minLength?: number;
  /** Without `minLength`: it stands in for the lens's default, which depends on the size of the texts. */
  defaultMinLength?: number;
  /** The minimum similarity, above 0 and up to 1. */
  similarity?: number;
  /** The words and phrases that the project allows to repeat. */
  allowed?: string[];
  /** The sections to show that are hidden by default. */
  extraSections?: string[];
}

/** `compare` lists only what the texts share, and `search` what repeats anywhere in them. */
export type Scope = 'document' | 'compare' | 'search';

/** What is wanted of a list, with every default filled in. */
export interface ListRequest {
  scope: Scope;
  /** In symbols. */
  minLength: number;
  /** `minLength`, if the user chose it. It then also lowers the minimum for tandem repeats. */
  chosenMinLength?: number;
  /** The minimum similarity of a copy to its reference: above 0, and 1 for equal copies only. */
  similarity: number;
  /** `similarity`, if the user chose it. */
  chosenSimilarity?: number;
  /** The words and phrases that the project allows to repeat. */
  allowed: readonly string[];
  /** The sections to show that are hidden by default. */
  extraSections?: readonly string[];
}

/** The shortest tandem repeat to list, given the lens's defaults for a text of this size. */
export function minTandemLength({ chosenMinLength = Infinity }: ListRequest, defaults: { tandem: number }): number {
  return Math.min(chosenMinLength, defaults.tandem);
}
