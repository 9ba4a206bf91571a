import { lastAtMost } from '../arrays/binary-search';
import { IntList } from '../arrays/int-list';
import { quantity } from '../display/quantity';
import type { Scope } from '../domains/domain';
import { type Finding, REPEATS, type Source } from '../domains/finding';
import type { Coverage, Part } from '../domains/label';
import type { Listing } from '../domains/reading';
import { domainOf, profileOfLens } from '../domains/registry';
import { circleAt, documentAt, lengthAt, positionOf, spanOf } from '../engine/copies';
import { SEPARATOR } from '../engine/encoding/encoding';
import type { Encoding } from '../engine/encoding/lens';
import { startOffset } from '../engine/encoding/offset-map';
import { Fingerprinter } from '../engine/fingerprint';
import { INNER, type Report } from './report';

/** The most landmarks that are kept for one document. */
const LANDMARKS = 1 << 14;
const MAX_NOTICES = 5;

/** Puts what one or more lenses find in some texts into the columns of a report. */
export class ReportWriter {
  private readonly findings = columns(
    'part',
    'section',
    'parent',
    'length',
    'period',
    'firstCopy',
    'omitted',
    'reference',
    'firstHash',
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

  constructor(
    private readonly texts: readonly Source[],
    private readonly scope: Scope,
  ) {
    this.coverage = texts.map(() => ({ symbols: 0, repeated: 0 }));
  }

  /** `documents` has the report's number for each document of the encoding. `weight` is a factor on the scores. */
  add(encoding: Encoding, documents: number[], { findings, minLength, similarity }: Listing, weight = 1): void {
    const fingerprinter = new Fingerprinter(encoding);
    const addFinding = (finding: Finding, parent: number): void => {
      const self = this.details.length;
      const fingerprint = this.addOwnColumns(finding, parent, fingerprinter, weight);
      finding.copies.forEach((copy, i) => {
        const [length, similarity] = [lengthAt(finding, i), finding.similarities?.[i] ?? 1];
        this.addPlace(encoding, documents, copy, length);
        this.similarities.push(similarity);
        this.copyFingerprints.push(
          similarity === 1 ? fingerprint : fingerprinter.of(positionOf(copy), length, !!finding.period),
        );
      });
      for (const inner of finding.inner ?? []) addFinding(inner, self);
    };
    for (const finding of withEqualTandemsJoined(findings, fingerprinter)) addFinding(finding, -1);

    if (profileOfLens(encoding.options).hasRecords && this.texts.length <= 2)
      documents.forEach((document, i) => (this.landmarks[document] = landmarksOf(encoding, i)));
    this.recordNames = this.recordNames.concat(encoding.records.names);
    coverageOf(encoding, findings).forEach((covered, i) => (this.coverage[documents[i]] = covered));
    this.parts.push({ lens: encoding.options, unit: encoding.lens.unit, minLength, similarity });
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
      notices: noticesOn(texts),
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
  private addOwnColumns(finding: Finding, parent: number, fingerprinter: Fingerprinter, weight: number): number {
    const { findings, sectionNames, sketches } = this;
    const { length, copies, period = 0, reference = 0 } = finding;
    const position = positionOf(copies[reference]);
    const fingerprint = fingerprinter.of(position, length, period > 0);
    // Fingerprints must be unique, but a judge can trim two repeats to one text, and two parts can share a text.
    let unique = fingerprint;
    while (this.fingerprints.has(unique)) unique++;
    this.fingerprints.add(unique);

    const section = parent >= 0 ? INNER : (finding.section ?? REPEATS);
    if (!sectionNames.includes(section)) sectionNames.push(section);
    findings.part.push(this.parts.length);
    findings.section.push(sectionNames.indexOf(section));
    findings.parent.push(parent);
    findings.length.push(length);
    findings.period.push(period);
    findings.firstCopy.push(this.copies.start.length);
    findings.omitted.push(finding.omitted ?? 0);
    findings.reference.push(this.copies.start.length + reference);
    findings.firstHash.push(sketches.length);
    this.details.push(finding.detail);
    const saving = period > 0 ? copies.length * (length - period) : (copies.length - 1) * length;
    this.scores.push(weight * (finding.score ?? saving));
    if (period === 0) for (const hash of fingerprinter.sketchOf(position, length)) sketches.push(hash);
    return fingerprint;
  }

  private addPlace(encoding: Encoding, documents: number[], copy: number, length: number): void {
    const { copies } = this;
    const position = positionOf(copy);
    const { start, end, wrapped } = spanOf(encoding, copy, length);
    if (wrapped) this.wrapped.set(copies.start.length, wrapped);
    const document = documentAt(encoding, position);
    const record = lastAtMost(encoding.records.positions, position);
    const inRecord = record >= 0 && encoding.records.positions[record] >= encoding.documents.positions[document];
    copies.document.push(documents[document]);
    copies.start.push(start);
    copies.end.push(end);
    copies.length.push(length);
    copies.beyond.push(Math.max(0, position + length - (circleAt(encoding, position)?.end ?? Infinity)));
    copies.reverse.push(copy % 2);
    copies.record.push(inRecord ? this.recordNames.length + record : -1);
    copies.base.push(
      position - (inRecord ? encoding.records.positions[record] : encoding.documents.positions[document]),
    );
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
function withEqualTandemsJoined(findings: Finding[], fingerprinter: Fingerprinter): Finding[] {
  const byText = new Map<number, Finding[]>();
  for (const finding of findings) {
    if (!finding.period) continue;
    const fingerprint = fingerprinter.of(positionOf(finding.copies[0]), finding.length, true);
    if (!byText.get(fingerprint)?.push(finding)) byText.set(fingerprint, [finding]);
  }
  const joined = Array.from(byText.values(), (same) =>
    same.length === 1
      ? same[0]
      : {
          ...same[0],
          copies: Int32Array.from(same, ({ copies }) => copies[0]),
          similarities: same[0].similarities && same.map(({ similarities }) => similarities![0]),
        },
  );
  return [...findings.filter(({ period }) => !period), ...joined];
}

function coverageOf(encoding: Encoding, findings: Finding[]): Coverage[] {
  const { symbols, forwardLength, documents } = encoding;
  const covered = new Uint8Array(forwardLength);
  for (const finding of findings) {
    if ((finding.section ?? REPEATS) !== REPEATS) continue;
    finding.copies.forEach((copy, i) => covered.fill(1, positionOf(copy), positionOf(copy) + lengthAt(finding, i)));
  }
  return Array.from(documents.positions, (from, document) => {
    const to = documents.positions.at(document + 1) ?? forwardLength;
    let count = 0;
    let repeated = 0;
    for (let position = from; position < to; position++) {
      count += Number(symbols[position] !== SEPARATOR);
      repeated += symbols[position] === SEPARATOR ? 0 : covered[position];
    }
    return { symbols: count, repeated };
  });
}

function landmarksOf(
  { documents, forwardLength, offsets, symbols }: Encoding,
  document: number,
): Report['landmarks'][0] {
  const from = documents.positions[document];
  const to = documents.positions.at(document + 1) ?? forwardLength;
  const spacing = Math.ceil((to - from) / LANDMARKS);
  const marks = new IntList();
  for (let position = from, untilNext = 0; position < to; position++) {
    if (symbols[position] === SEPARATOR || untilNext-- > 0) continue;
    marks.push(startOffset(offsets, position) - documents.offsets[document]);
    untilNext = spacing - 1;
  }
  return marks.length > 0 ? { spacing, offsets: marks.toArray() } : undefined;
}

function columns<Name extends string>(...names: Name[]): Record<Name, IntList> {
  return Object.fromEntries(names.map((name) => [name, new IntList()])) as Record<Name, IntList>;
}

function finished<Name extends string>(lists: Record<Name, IntList>): Record<Name, Int32Array> {
  const arrays = Object.entries<IntList>(lists).map(([name, list]) => [name, list.toArray()]);
  return Object.fromEntries(arrays) as Record<Name, Int32Array>;
}
