// Which copies are new since a baseline. A copy is new by its text: its shingles occur more often than they did. How
// the search groups them into families does not matter.

import { firstWhere } from '../arrays/binary-search';
import { domainOf } from '../domains/registry';
import type { Stretch } from '../engine/alignment/aligner';
import type { DescribedCopy, WholeFinding } from '../reports/described';
import type { Baseline } from './baseline';
import { unaccountedCopies } from './known-repeats';
import { settingFor, type Survey, tally } from './survey';

export interface NewCopies {
  repeat: WholeFinding;
  copies: DescribedCopy[];
}

/** A function that shares no sample with its copy is new only from this similarity, which the search surely finds. */
const SURE_SIMILARITY = 0.8;
/** A shingle that occurred this often is an idiom. A change may well remove one use of it and add another. */
const IDIOM = 3;

/** `added`: a further occurrence of a shingle. `moved`: an idiom that is new to its file, but no more frequent. */
type Standing = 'unique' | 'old' | 'moved' | 'added';

export function newCopiesIn(survey: Survey, baseline: Baseline): NewCopies[] {
  const ledger = new Ledger(survey, baseline);
  const { listed } = survey;
  const unaccounted = unaccountedCopies(listed, baseline.repeats);
  const found = listed.flatMap((row, i): NewCopies[] => {
    if (!domainOf(row.lens).analyser.byFile)
      return [{ repeat: row, copies: unaccounted[i].filter((copy) => ledger.mayBeNew(copy)) }];
    const isKnown = unaccounted[i].length === 0;
    // Where a known repeat is edited alike in each copy, its new shingles take the place of old ones.
    const isEdit = (copy: DescribedCopy): boolean =>
      isKnown && row.copies.some((it) => holds(it, copy)) && ledger.replacesOldText(copy);
    return [row, ...(row.inner ?? [])].map((repeat) => ({
      repeat,
      copies: ledger.withoutOriginals(repeat.copies.filter((copy) => ledger.isNew(copy, repeat) && !isEdit(copy))),
    }));
  });
  for (const repeat of survey.leftOut)
    found.push({ repeat, copies: repeat.copies.filter((copy) => ledger.holdsPastedFunction(copy)) });
  return withoutRepetition(found);
}

/** Drops the copies that lie in one that is named already, and the repeats that are then left with none. */
export function withoutRepetition(found: NewCopies[]): NewCopies[] {
  const named = new Map<number, DescribedCopy[]>();
  return found.flatMap(({ repeat, copies }) => {
    const fresh = copies.filter((copy) => !named.get(copy.document)?.some((it) => holds(it, copy)));
    for (const copy of fresh) if (!named.get(copy.document)?.push(copy)) named.set(copy.document, [copy]);
    return fresh.length > 0 ? { repeat, copies: fresh } : [];
  });
}

function holds(outer: DescribedCopy, inner: DescribedCopy): boolean {
  return outer.document === inner.document && outer.start <= inner.start && inner.end <= outer.end;
}

/** Compares the shingles of a tree with those of a baseline. */
class Ledger {
  private readonly known = new Map<number, number>();
  private readonly functions: Set<number>;
  private readonly byDocument = new Map<number, Standing[]>();
  /** How many occurrences of repeated shingles have gone. */
  private lost = 0;

  constructor(
    private readonly survey: Survey,
    private readonly baseline: Baseline,
  ) {
    const files = [...baseline.files.values()];
    for (const { shingles } of files)
      for (const [hash, count] of shingles) this.known.set(hash, (this.known.get(hash) ?? 0) + count);
    for (const [hash, count] of this.known)
      if (count > 1) this.lost += Math.max(0, count - (survey.counts.get(hash) ?? 0));
    this.functions = new Set(files.flatMap(({ functions }) => functions));
  }

  isNew(copy: DescribedCopy, repeat: WholeFinding): boolean {
    const { sampled, settings } = this.survey;
    const stretch = this.survey.stretchOf(copy.document, copy);
    if (this.holdsPaste(copy.document, stretch)) return true;
    if (repeat.copies.every(({ length }) => length < settings[copy.document].minLength)) return false;
    const { shingle } = sampled[copy.document]!;
    const samples = this.samplesIn(copy.document, stretch);
    const added = samples.filter(({ standing }) => standing === 'added');
    const old = samples.filter(({ standing }) => standing === 'old').length;
    const covered = added.reduce(
      (sum, { position }, i) => sum + Math.min(shingle, position - (added[i - 1]?.position ?? -Infinity)),
      0,
    );
    // The file has given up as much repeated text as this copy has gained, so a repeat was edited.
    if (added.length > 0 && 2 * this.lostIn(copy.document) >= added.length) return false;
    // The shingles across one closed gap cover less than two of them.
    if (added.length > old && covered >= 2 * shingle && repeat.similarity < 1) return true;
    return (
      this.isUnknownFunction(copy.document, stretch) &&
      (added.length > 2 * old ||
        (samples.every(({ standing }) => standing === 'unique') && repeat.similarity >= SURE_SIMILARITY))
    );
  }

  /** For a copy of any other text: false if all its shingles are known. */
  mayBeNew(copy: DescribedCopy): boolean {
    if (!this.survey.sampled[copy.document]) return true;
    const samples = this.samplesIn(copy.document, this.survey.stretchOf(copy.document, copy));
    return samples.length === 0 || samples.some(({ standing }) => standing === 'added');
  }

  holdsPastedFunction(copy: DescribedCopy): boolean {
    const { start, end } = this.survey.stretchOf(copy.document, copy);
    return this.survey.sampled[copy.document]!.functions.some(
      (it) => start <= it.start && it.end <= end && this.holdsPaste(copy.document, it),
    );
  }

  /** Text that the baseline has is not edited, so more of it is a paste, whatever else has gone. */
  replacesOldText(copy: DescribedCopy): boolean {
    if (this.functions.has(copy.fingerprint)) return false;
    const samples = this.samplesIn(copy.document, this.survey.stretchOf(copy.document, copy));
    return this.lost >= samples.filter(({ standing }) => standing === 'added').length;
  }

  /** Equal copies in one file have the same shingles. The first are taken for the known ones. */
  withoutOriginals(copies: DescribedCopy[]): DescribedCopy[] {
    if (copies.length < 2) return copies;
    const keyOf = (file: string, fingerprint: number): string => `${fingerprint} ${file}`;
    const known = this.baseline.repeats.flatMap(({ places }) => places).map((it) => keyOf(it.file, it.fingerprint));
    const others = copies.filter(({ name, fingerprint }) => {
      const i = known.indexOf(keyOf(name, fingerprint));
      return i < 0 || !known.splice(i, 1);
    });
    return others.length > 0 ? others : copies;
  }

  /** Whether a stretch has a part of the minimum length whose samples are all added, apart from some idioms. */
  private holdsPaste(document: number, stretch: Stretch): boolean {
    const { shingle } = this.survey.sampled[document]!;
    const { minLength } = this.survey.settings[document];
    const last = { position: stretch.end - shingle + 1, standing: 'old' };
    let [from, added, moved] = [stretch.start, 0, 0];
    for (const { position, standing } of [...this.samplesIn(document, stretch), last]) {
      if (standing === 'added') added++;
      else if (standing === 'moved') moved++;
      else if (added > 0 && added >= moved && position + shingle - 1 - from >= minLength) return true;
      else [from, added, moved] = [position + 1, 0, 0];
    }
    return false;
  }

  /**
   * The search finds every similar function, so one that the baseline lacks had no copy, unless the settings differ.
   */
  private isUnknownFunction(document: number, { start, end }: Stretch): boolean {
    const { lens, minLength, similarity } = this.survey.settings[document];
    const then = settingFor(lens, this.baseline.settings);
    if (then && (then.minLength > minLength || then.similarity > similarity)) return false;
    const own = this.survey.sampled[document]!.functions.find((it) => it.end === end && it.start >= start);
    return own !== undefined && 2 * (own.end - own.start) > end - start && !this.functions.has(own.fingerprint);
  }

  /** How many occurrences of repeated shingles a file has lost. */
  private lostIn(document: number): number {
    const here = tally(this.survey.sampled[document]!.samples);
    let lost = 0;
    for (const [hash, count] of this.baseline.files.get(this.survey.texts[document].name)?.shingles ?? [])
      if (this.known.get(hash)! > 1) lost += Math.max(0, count - (here.get(hash) ?? 0));
    return lost;
  }

  private samplesIn(document: number, { start, end }: Stretch): { position: number; standing: Standing }[] {
    const { positions, shingle } = this.survey.sampled[document]!;
    const [from, to] = [start, end - shingle + 1].map((limit) =>
      firstWhere(0, positions.length, (i) => positions[i] >= limit),
    );
    return this.standingsIn(document)
      .slice(from, to)
      .map((standing, i) => ({ position: positions[from + i], standing }));
  }

  private standingsIn(document: number): Standing[] {
    if (this.byDocument.has(document)) return this.byDocument.get(document)!;
    const { samples } = this.survey.sampled[document]!;
    const [here, hereBefore] = [tally(samples), this.baseline.files.get(this.survey.texts[document].name)?.shingles];
    const standings = Array.from(samples, (hash): Standing => {
      const [count, before] = [this.survey.counts.get(hash)!, this.known.get(hash) ?? 0];
      if (count === 1) return 'unique';
      if (here.get(hash)! <= (hereBefore?.get(hash) ?? 0)) return 'old';
      return count > before ? 'added' : before >= IDIOM ? 'moved' : 'old';
    });
    this.byDocument.set(document, standings);
    return standings;
  }
}
