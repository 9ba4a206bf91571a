import type { Lens } from '../engine/encoding/lens';
import type { LensOptions } from '../engine/encoding/options';
import { detached } from '../text/digest';
import * as others from './all';
import { type Domain, EVIDENCE, type LensProfile } from './domain';
import { textDomain } from './text/domain';

const ALL = { textDomain, ...others };

type LensNamesOf<T> = T extends { lenses: infer Lenses } ? keyof Lenses : never;

export type LensName = LensNamesOf<(typeof ALL)[keyof typeof ALL]>;

/** The domain that reads any text. */
export const BASE_DOMAIN: Domain = textDomain;

export const DOMAINS: readonly Domain[] = Object.values(ALL);

const BY_LENS = new Map(DOMAINS.flatMap((domain) => Object.keys(domain.lenses).map((name) => [name, domain])));

export const LENS_NAMES = [...BY_LENS.keys()] as LensName[];

/** The lens under which every character counts. */
export const EXACT: LensOptions = { lens: 'exact' };

export function domainOf({ lens }: LensOptions): Domain {
  return BY_LENS.get(lens)!;
}

export function profileOfLens(options: LensOptions): LensProfile {
  return domainOf(options).lenses[options.lens];
}

/** Not for the extension host, whose bundle has no analysers. */
export function lensOf(options: LensOptions): Lens {
  return domainOf(options).analyser.lenses[options.lens];
}

/** Drops the options that the lens ignores, so that equivalent options give equal JSON. */
export function canonical(options: LensOptions): LensOptions {
  const used = profileOfLens(options).options.filter((name) => options[name]);
  return { lens: options.lens, ...Object.fromEntries(used.map((name) => [name, options[name]])) };
}

/** How much of a document's start `detectLens` needs to see. */
export const SAMPLE_LENGTH = 4096;

/** The editor asks about one document several times at each key. */
let lastDetected: { languageId: string; sample: string; lens: string } | undefined;

/** The lens that shows what matters in a document, judged by its language and its start. */
export function detectLens(languageId: string, sample: string): LensOptions {
  if (lastDetected?.languageId === languageId && lastDetected.sample === sample) return { lens: lastDetected.lens };
  const claims = DOMAINS.flatMap((domain) => domain.detect(languageId, sample) ?? []);
  const [best] = claims.sort((a, b) => EVIDENCE.indexOf(a.evidence) - EVIDENCE.indexOf(b.evidence));
  lastDetected = { languageId, sample: detached(sample), lens: best.lens };
  return { lens: best.lens };
}
