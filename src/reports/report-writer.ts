import { IntList } from '../arrays/int-list';
import { quantity } from '../display/quantity';
import type { Corpus, Place } from '../domains/corpus';
import { type Finding, LEVELS, REPEATS, type Source } from '../domains/finding';
import type { Coverage, Part } from '../domains/label';
import type { Listing } from '../domains/reading';
import { domainOf, lensOf } from '../domains/registry';
import type { Scope } from '../domains/request';
import { lengthAt } from '../engine/copies';
import type { LensOptions } from '../engine/encoding/options';
import { INNER, type Report } from './report';

const MAX_NOTICES = 5;

/** Puts what one or more lenses find in some texts into the columns of a report. */
export class ReportWriter {
  private readonly findings = columns(
    'part',
    'section',
    'shownIn',
    'level',
    'parent',
    'length',
    'period',
    'firstCopy',
    'omitted',
    'reference',
    'firstHash',
    'precedence',
  );
  private readonly scores: number[] = [];
  private readonly fingerprints = new Set<number>();
  private readonly details: unknown[] = [];
  private readonly sketches = new IntList();
  private readonly sectionNames: string[] = [];

  private readonly copies = columns('document', 'start', 'end', 'reverse', 'record', 'base', 'length', 'beyond');
  private readonly similarities: number[] = [];
  private readonly copyFingerprints: number[] = [];
  private readonly wrapped: Report['wrapped'] = new Map();

  private readonly parts: Part[] = [];
  private readonly coverage: Coverage[];
  private readonly landmarks: Report['landmarks'] = [];
  private recordNames: string[] = [];
  private readonly notices: string[] = [];

  constructor(
    private readonly texts: readonly Source[],
    private readonly scope: Scope,
  ) {
    this.coverage = texts.map(() => ({ symbols: 0, repeated: 0 }));
  }

  /** `documents` has the report's number for each document of the corpus. `weight` is a factor on the scores. */
  add(lens: LensOptions, corpus: Corpus, documents: number[], listing: Listing, weight = 1): void {
    const { findings, minLength, similarity, notices = [] } = listing;
    const addFinding = (finding: Finding, parent: number): void => {
      const self = this.details.length;
      const fingerprint = this.addOwnColumns(finding, parent, corpus, weight);
      finding.copies.forEach((copy, i) => {
        const similarity = finding.similarities?.[i] ?? 1;
        this.addPlace(corpus.placeOf(finding, i), documents, copy, lengthAt(finding, i));
        this.similarities.push(similarity);
        this.copyFingerprints.push(similarity === 1 ? fingerprint : corpus.fingerprintOf(finding, i));
      });
      for (const inner of finding.inner ?? []) addFinding(inner, self);
    };
    for (const finding of withEqualTandemsJoined(findings, corpus)) addFinding(finding, -1);

    if (corpus.landmarksOf && this.texts.length <= 2)
      documents.forEach((document, i) => (this.landmarks[document] = corpus.landmarksOf!(i)));
    this.recordNames = this.recordNames.concat(corpus.recordNames);
    const repeats = findings.filter(({ section = REPEATS }) => section === REPEATS);
    corpus
      .coverageOf(
        repeats.flatMap((finding) => [finding, ...(finding.inner?.filter(({ isCounted }) => isCounted) ?? [])]),
      )
      .forEach((covered, i) => (this.coverage[documents[i]] = covered));
    this.notices.push(...notices);
    this.parts.push({ lens, unit: lensOf(lens).unit, minLength, similarity });
  }

  finish(): Report {
    const { findings, copies, sketches, scope, parts, sectionNames, recordNames, landmarks, details, texts } = this;
    findings.firstCopy.push(copies.start.length);
    findings.firstHash.push(sketches.length);
    return {
      scope,
      parts,
      coverage: this.coverage.map((covered, document) => withOmitted(covered, texts[document])),
      sectionNames,
      recordNames,
      notices: [...noticesOn(texts), ...this.notices],
      landmarks,
      details,
      wrapped: this.wrapped,
      sketches: sketches.toArray(),
      findings: {
        ...finished(findings),
        score: Float64Array.from(this.scores),
        fingerprint: Float64Array.from(this.fingerprints),
      },
      copies: {
        ...finished(copies),
        similarity: Float64Array.from(this.similarities),
        fingerprint: Float64Array.from(this.copyFingerprints),
      },
    };
  }

  /** Returns the fingerprint of the reference's text. */
  private addOwnColumns(finding: Finding, parent: number, corpus: Corpus, weight: number): number {
    const { findings, sectionNames, sketches } = this;
    const { length, copies, period = 0, reference = 0 } = finding;
    const fingerprint = corpus.fingerprintOf(finding, reference);
    // Fingerprints must be unique, but a judge can trim two repeats to one text, and two parts can share a text.
    let unique = fingerprint;
    while (this.fingerprints.has(unique)) unique++;
    this.fingerprints.add(unique);

    const section = parent >= 0 ? INNER : (finding.section ?? REPEATS);
    const { shownIn = section, level } = finding;
    for (const name of [section, shownIn]) if (!sectionNames.includes(name)) sectionNames.push(name);
    findings.part.push(this.parts.length);
    findings.section.push(sectionNames.indexOf(section));
    findings.shownIn.push(sectionNames.indexOf(shownIn));
    findings.level.push(level ? LEVELS.indexOf(level) : -1);
    findings.parent.push(parent);
    findings.length.push(length);
    findings.period.push(period);
    findings.firstCopy.push(this.copies.start.length);
    findings.omitted.push(finding.omitted ?? 0);
    findings.reference.push(this.copies.start.length + reference);
    findings.firstHash.push(sketches.length);
    findings.precedence.push(finding.precedence ?? 0);
    this.details.push(finding.detail);
    const saving = period > 0 ? copies.length * (length - period) : (copies.length - 1) * length;
    this.scores.push(weight * (finding.score ?? saving));
    if (period === 0) for (const hash of corpus.sketchOf(finding, reference)) sketches.push(hash);
    return fingerprint;
  }

  private addPlace(place: Place, documents: number[], copy: number, length: number): void {
    const { copies } = this;
    if (place.wrapped) this.wrapped.set(copies.start.length, place.wrapped);
    copies.document.push(documents[place.document]);
    copies.start.push(place.start);
    copies.end.push(place.end);
    copies.length.push(length);
    copies.beyond.push(place.beyond);
    copies.reverse.push(copy % 2);
    copies.record.push(place.record < 0 ? -1 : this.recordNames.length + place.record);
    copies.base.push(place.base);
  }
}

/** Adds the passages that a digest left out. Those that an entry stands for are its copies, and count as repeated. */
function withOmitted({ symbols, repeated }: Coverage, { digest }: Source): Coverage {
  const omitted = digest?.entries.reduce((sum, { weight }) => sum + weight - 1, 0) ?? 0;
  return { symbols: symbols + omitted + (digest?.lost ?? 0), repeated: repeated + omitted };
}

function noticesOn(texts: readonly Source[]): string[] {
  const notices = texts.flatMap((source) =>
    (domainOf(source.lens).analyser.problemsIn?.(source) ?? []).map((problem) =>
      texts.length > 1 ? `${source.name}: ${problem}` : problem,
    ),
  );
  return notices.length > MAX_NOTICES
    ? [...notices.slice(0, MAX_NOTICES), `${quantity(notices.length - MAX_NOTICES, 'more record')} with a problem.`]
    : notices;
}

/** Each tandem repeat arrives as a finding with one copy. Those with the same text are joined into one finding. */
function withEqualTandemsJoined(findings: Finding[], corpus: Corpus): Finding[] {
  const byText = new Map<number, Finding[]>();
  for (const finding of findings) {
    if (!finding.period) continue;
    const fingerprint = corpus.fingerprintOf(finding, 0);
    if (!byText.get(fingerprint)?.push(finding)) byText.set(fingerprint, [finding]);
  }
  const joined = Array.from(byText.values(), (same) =>
    same.length === 1
      ? same[0]
      : {
          ...same[0],
          ...corpus.joined?.(same),
          copies: Int32Array.from(same, ({ copies }) => copies[0]),
          similarities: same[0].similarities && same.map(({ similarities }) => similarities![0]),
        },
  );
  return [...findings.filter(({ period }) => !period), ...joined];
}

function columns<Name extends string>(...names: Name[]): Record<Name, IntList> {
  return Object.fromEntries(names.map((name) => [name, new IntList()])) as Record<Name, IntList>;
}

function finished<Name extends string>(lists: Record<Name, IntList>): Record<Name, Int32Array> {
  const arrays = Object.entries<IntList>(lists).map(([name, list]) => [name, list.toArray()]);
  return Object.fromEntries(arrays) as Record<Name, Int32Array>;
}
