// Judges a tree by a baseline of version 1, which names only the copies that 0.2.0 listed. Today's search finds more,
// so a finding that the baseline lacks fails only if 0.2.0 would surely have listed it.

import { analyse } from '../domains/code/analysis/analyse';
import { type AnalysedFile, Flag } from '../domains/code/analysis/analysed-file';
import { CODE_SEED } from '../domains/code/analysis/hashes';
import { has } from '../domains/code/lexer/roles';
import { SPELLINGS } from '../domains/code/lexer/spellings';
import { NONE } from '../domains/code/structure/statement-tree';
import { Matter } from '../domains/code/structure/units';
import { MIN_LENGTHS } from '../domains/code/tuning';
import { PASSAGE_LENGTH } from '../domains/prose/tuning';
import { domainOf } from '../domains/registry';
import type { Stretch } from '../engine/alignment/aligner';
import { fingerprintOf, lowBitsWith } from '../engine/fingerprint';
import type { Baseline } from '../gate/baseline';
import { unaccountedCopies } from '../gate/known-repeats';
import { type NewCopies, withoutRepetition } from '../gate/new-copies';
import { type Survey, withInner } from '../gate/survey';
import type { DescribedCopy, WholeFinding } from '../reports/described';

/** 0.2.0 skipped a file that had this in its first 600 characters. */
const SKIPPED_THEN = /@generated|DO NOT EDIT|[Aa]uto-?generated|[Aa]utomatically generated|[Gg]enerated automatically/;
/** 0.2.0 took a Scala package with a body for an import. */
const READ_AS_IMPORT_THEN = /^package (?:object |[\w.]+ ?[{:])/m;
/** 0.2.0 left out a copy with under 0.4 of logic. It told logic a little differently, hence the margin. */
const SURE_LOGIC_SHARE = 0.5;
/** 0.2.0 may have missed an edited copy that is less similar, or has fewer tokens. */
const [SURE_SIMILARITY, SURE_LENGTH] = [0.98, 100];

/** In a family with more copies, 0.2.0 may have missed any of the edited ones. */
const CROWD = 4;

/** Where the text of a known copy stands now. */
interface Region extends Stretch {
  fingerprint: number;
}

/** `hasSkipped` says that some text files were not read. They may have raised 0.2.0's default minimum length. */
export function judgeByFirstBaseline(
  survey: Survey,
  { repeats }: Baseline,
  hasSkipped: boolean,
): { fresh: NewCopies[]; doubtful: number } {
  const { listed } = survey;
  const unaccounted = unaccountedCopies(listed, repeats);
  const known = new KnownRegions(survey, repeats, hasSkipped);
  const regrouped = regroupedFiles(listed, repeats);
  const fresh = listed.flatMap((row, i): NewCopies[] => {
    if (!domainOf(row.lens).analyser.byFile) {
      // The phrases of prose have changed since, but its passages are among those that 0.2.0 listed.
      const isPassage = row.lens.lens === 'prose' && row.length >= PASSAGE_LENGTH;
      const copies = isPlain(row, survey) ? unaccounted[i].filter(({ name }) => isPassage || !regrouped.has(name)) : [];
      return [{ repeat: row, copies }];
    }
    const isEdited = unaccounted[i].length === 0 && row.copies.some((copy) => known.isEditedIn(copy.name));
    return isEdited ? [] : withInner([row]).map((repeat) => ({ repeat, copies: known.surelyNewIn(repeat) }));
  });
  const failing = withoutRepetition(fresh);
  const isFailing = new Set(failing.map(({ repeat }) => repeat));
  return {
    fresh: failing,
    doubtful: listed.filter((row, i) => unaccounted[i].length > 0 && !isFailing.has(row)).length,
  };
}

/** The files of which a known copy is now in no finding with its fingerprint. Their findings may be old ones, regrouped. */
function regroupedFiles(listed: WholeFinding[], repeats: Baseline['repeats']): Set<string> {
  const now = new Set(listed.flatMap(({ copies }) => copies.map(({ name, fingerprint }) => `${fingerprint} ${name}`)));
  return new Set(
    repeats.flatMap(({ places }) =>
      places.flatMap(({ file, fingerprint }) => (now.has(`${fingerprint} ${file}`) ? [] : file)),
    ),
  );
}

/** Whether a finding outside code has copies that are the same but for their digits, which any version lists. */
function isPlain({ copies }: WholeFinding, { texts }: Survey): boolean {
  const textOf = ({ document, start, end, text }: DescribedCopy): string =>
    texts[document].digest ? text : texts[document].text.slice(start, end);
  return new Set(copies.map((copy) => textOf(copy).replace(/\d+/g, '0'))).size < copies.length;
}

class KnownRegions {
  /** How many copies with each fingerprint the baseline has. */
  private readonly counts = new Map<number, number>();
  /** How often each of them occurs now, outside other known text. */
  private readonly countsNow = new Map<number, number>();
  private readonly lowBits = new Set<number>();
  private readonly files = new Map<number, { analysis: AnalysedFile; regions: Region[] }>();
  /** The names of the files that had a copy whose text is now nowhere. */
  private readonly edited = new Set<string>();

  constructor(
    private readonly survey: Survey,
    repeats: Baseline['repeats'],
    private readonly hasSkipped: boolean,
  ) {
    const places = repeats.flatMap((repeat) => repeat.places);
    for (const { fingerprint } of places) {
      this.counts.set(fingerprint, (this.counts.get(fingerprint) ?? 0) + 1);
      this.lowBits.add(fingerprint | 0);
    }
    survey.texts.forEach((text, document) => {
      if (!domainOf(text.lens).analyser.byFile) return;
      const analysis = analyse(text.text, { ...text, similarity: 1 });
      this.files.set(document, { analysis, regions: this.regionsIn(analysis) });
    });
    for (const { regions } of this.files.values()) {
      for (const region of regions) {
        const { start, end, fingerprint } = region;
        const isApart = regions.every(
          (it) => it === region || it.end <= start || end <= it.start || (start <= it.start && it.end <= end),
        );
        this.countsNow.set(fingerprint, (this.countsNow.get(fingerprint) ?? 0) + Number(isApart));
      }
    }
    for (const { file, fingerprint } of places) if (!this.countsNow.has(fingerprint)) this.edited.add(file);
  }

  isEditedIn(name: string): boolean {
    return this.edited.has(name);
  }

  /** Of the nearly equal copies that lie apart from all other known text, those beyond the known number. */
  surelyNewIn({ copies }: WholeFinding): DescribedCopy[] {
    const byText = new Map<number, DescribedCopy[]>();
    for (const copy of copies) if (!byText.get(copy.fingerprint)?.push(copy)) byText.set(copy.fingerprint, [copy]);
    const close = copies.length > CROWD ? 0 : copies.filter(({ similarity }) => similarity >= SURE_SIMILARITY).length;
    return [...byText].flatMap(([fingerprint, equal]) => {
      if (equal.length < 2 && (close < 2 || equal[0].similarity < SURE_SIMILARITY || equal[0].length < SURE_LENGTH))
        return [];
      const apart = equal.filter((copy) => this.regionsAt(copy).every((it) => it.fingerprint === fingerprint));
      const known = this.counts.get(fingerprint) ?? 0;
      const fresh = apart.length > known ? apart.slice(known) : equal.filter((copy) => this.multipliesKnownText(copy));
      return fresh.filter((copy) => this.wouldBeListed(copy));
    });
  }

  /** Whether a copy lies in no other known text, and holds some that has become more frequent. */
  private multipliesKnownText(copy: DescribedCopy): boolean {
    const { start, end } = this.survey.stretchOf(copy.document, copy);
    const regions = this.regionsAt(copy);
    return (
      regions.every((it) => start <= it.start && it.end <= end) &&
      regions.some(({ fingerprint }) => this.countsNow.get(fingerprint)! > this.counts.get(fingerprint)!)
    );
  }

  private regionsAt(copy: DescribedCopy): Region[] {
    const { start, end } = this.survey.stretchOf(copy.document, copy);
    return this.files.get(copy.document)!.regions.filter((it) => it.start < end && start < it.end);
  }

  /** Whether it holds a whole function that is long enough and plainly logic, and nothing that 0.2.0 misread. */
  private wouldBeListed(copy: DescribedCopy): boolean {
    const { text, minLength } = this.survey.texts[copy.document];
    const { analysis } = this.files.get(copy.document)!;
    const { tokens, statements } = analysis;
    const { start, end } = this.survey.stretchOf(copy.document, copy);
    const least =
      minLength ?? (this.hasSkipped ? MIN_LENGTHS(Infinity).repeat : this.survey.settings[copy.document].minLength);
    const isPlainFunction = (first: number, unit: number): boolean => {
      const [from, to] = [statements.start[first], statements.end[first]];
      const head = analysis.units.start[unit];
      if (head < start || to > end || to - head < least || !has(statements.flags[first], Flag.isFunction)) return false;
      for (
        let around = statements.parent[first];
        statements.parent[around] !== NONE;
        around = statements.parent[around]
      )
        if (!has(statements.flags[around], Flag.isUnit) || has(statements.flags[around], Flag.isFunction)) return false;
      return (
        tokens.matter.subarray(from, to).filter((matter) => matter === Matter.logic).length >=
        SURE_LOGIC_SHARE * (to - from)
      );
    };
    if (analysis.kind !== 'program' || !analysis.units.first.some(isPlainFunction)) return false;
    return (
      !SKIPPED_THEN.test(text.slice(0, 600)) &&
      !READ_AS_IMPORT_THEN.test(text) &&
      !touchesWrappedHeader(analysis, start, end)
    );
  }

  /**
   * Tries each run of statements. The low bits of a fingerprint do not depend on its length, so they are tried first.
   */
  private regionsIn({ tokens: { hashes }, statements: { start, end, parent } }: AnalysedFile): Region[] {
    const regions: Region[] = [];
    const isEnd = new Uint8Array(hashes.length + 1);
    for (const position of end) isEnd[position] = 1;
    for (let first = 0; first < start.length; first++) {
      if (parent[first] === NONE) continue;
      for (let p = start[first], low = CODE_SEED; p < end[parent[first]]; p++) {
        low = lowBitsWith(low, hashes[p]);
        if (!isEnd[p + 1] || !this.lowBits.has(low)) continue;
        const fingerprint = fingerprintOf(hashes, start[first], p + 1, CODE_SEED);
        if (this.counts.has(fingerprint)) regions.push({ start: start[first], end: p + 1, fingerprint });
      }
    }
    return regions;
  }
}

/** 0.2.0 misread a function whose `{` stands on a continued line, and any header with Rust's `where` bounds. */
function touchesWrappedHeader(
  { tokens, statements: { start, end, parent, flags } }: AnalysedFile,
  from: number,
  to: number,
): boolean {
  return parent.some(
    (owner, line) =>
      has(flags[owner], Flag.isUnit) &&
      start[owner] < to &&
      from < end[owner] &&
      !has(flags[line], Flag.standsAlone) &&
      SPELLINGS[tokens.spellings[end[line]]] === '{' &&
      (has(flags[owner], Flag.isFunction) || SPELLINGS[tokens.spellings[end[line] - 1]] === ','),
  );
}
