// One state of a tree as a gate sees it: its findings, and how often each sampled shingle occurs.

import { firstWhere } from '../arrays/binary-search';
import type { Stretch } from '../engine/alignment/aligner';
import type { LensOptions } from '../engine/encoding/options';
import type { Span } from '../engine/results';
import { type DescribedReport, tandemsOf, type WholeFinding } from '../reports/described';
import { type SearchedText, setsOf, sharedLens } from '../reports/search';
import type { Baseline, KnownFile, KnownRepeat, Setting } from './baseline';
import { sampled, type SampledText } from './samples';

export type NamedText = SearchedText & { name: string };

export class Survey {
  /** By document. */
  readonly settings: Setting[] = [];
  readonly sampled: (SampledText | undefined)[];
  /** How often each sample occurs in the whole tree. */
  readonly counts = new Map<number, number>();

  /** `earlier` has the settings whose shingles must be used, so that the two can be compared. */
  constructor(
    readonly texts: NamedText[],
    readonly report: DescribedReport,
    earlier: Setting[] = [],
  ) {
    [...setsOf(texts).values()].forEach((documents, part) => {
      const { lens, minLength, similarity = 1 } = report.parts[part];
      const setting = { lens: sharedLens(lens), minLength, similarity };
      for (const document of documents) this.settings[document] = setting;
    });
    const own = [...new Set(this.settings)];
    this.sampled = texts.map((text) =>
      sampled(text, (settingFor(text.lens, earlier) ?? settingFor(text.lens, own)!).minLength),
    );
    for (const text of this.sampled) if (text) tally(text.samples, this.counts);
  }

  /** The findings that a gate is about. */
  get listed(): WholeFinding[] {
    return [...this.report.repeats, ...tandemsOf(this.report)];
  }

  get leftOut(): WholeFinding[] {
    return this.report.sections.flatMap(({ isLeftOut, findings }) => (isLeftOut ? findings : []));
  }

  /** The positions of the symbols in a span of a document. */
  stretchOf(document: number, span: Span): Stretch {
    const { starts } = this.sampled[document]!;
    const [start, end] = [span.start, span.end].map((offset) =>
      firstWhere(0, starts.length, (p) => starts[p] >= offset),
    );
    return { start, end };
  }

  /** A file that is stored leaves out the samples that occur once, so that code without a copy does not change it. */
  asBaseline(isStored: boolean): Baseline {
    const inCopies = this.texts.map(() => new Set<number>());
    for (const copy of withInner([...this.listed, ...this.leftOut]).flatMap(({ copies }) => copies)) {
      const functions = this.sampled[copy.document]?.functions;
      if (!functions) continue;
      const { start, end } = this.stretchOf(copy.document, copy);
      for (const it of functions) if (it.start < end && start < it.end) inCopies[copy.document].add(it.fingerprint);
    }
    const files = this.texts.map(({ name }, document): [string, KnownFile] => {
      const { samples = new Int32Array(0), functions = [] } = this.sampled[document] ?? {};
      const shingles = tally(isStored ? samples.filter((hash) => this.counts.get(hash)! > 1) : samples);
      return [
        name,
        { shingles, functions: isStored ? [...inCopies[document]] : functions.map((it) => it.fingerprint) },
      ];
    });
    return {
      version: 2,
      settings: [...new Set(this.settings)],
      repeats: this.listed.map(knownRepeatOf),
      files: new Map(files),
    };
  }
}

/**
 * Languages may have settings of their own. Of those for one lens, the one with the least minimum length stands for
 * all.
 */
export function settingFor({ lens }: LensOptions, settings: Setting[]): Setting | undefined {
  return settings.filter((setting) => setting.lens.lens === lens).sort((a, b) => a.minLength - b.minLength)[0];
}

export function withInner(findings: WholeFinding[]): WholeFinding[] {
  return findings.flatMap((finding) => [finding, ...(finding.inner ?? [])]);
}

/** Adds to `counts` how often each hash occurs. */
export function tally(hashes: Int32Array, counts = new Map<number, number>()): Map<number, number> {
  for (const hash of hashes) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  return counts;
}

function knownRepeatOf({ title, signature, copies }: WholeFinding): KnownRepeat {
  const places = copies.map(({ name, fingerprint }) => ({ file: name, fingerprint }));
  return { ...signature, title, copies: places.map(({ fingerprint }) => fingerprint), places };
}
