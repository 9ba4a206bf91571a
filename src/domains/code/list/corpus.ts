// Turns the rows of the list into findings, and tells a report about their copies.

import { fingerprintOf, SHINGLE, sketchOf } from '../../../engine/fingerprint';
import type { Tandem } from '../../../engine/repeats/tandem-repeats';
import type { Corpus, Place } from '../../corpus';
import { type Finding, REPEATS, TANDEMS } from '../../finding';
import type { Coverage } from '../../label';
import { CODE_SEED } from '../analysis/hashes';
import type { CodeFile, Piece } from '../search/code-file';
import type { CodeDetail } from '../wording';
import type { Clone } from './families';
import type { Row } from './list';
import { isInTest, scoreOf } from './ranking';
import { titleOf } from './titles';

type Copy = Pick<Piece, 'file' | 'start' | 'end' | 'span' | 'fingerprint'>;

export interface CodeFinding extends Finding<CodeDetail> {
  /** The tokens of each copy. */
  pieces: Copy[];
  inner?: CodeFinding[];
}

const sketches = new WeakMap<Copy, number[]>();

export class CodeCorpus implements Corpus<CodeFinding> {
  readonly recordNames = [];
  /** For each document, the position that its first token has in an encoding of them all. */
  private readonly positions: number[] = [];

  constructor(private readonly files: CodeFile[]) {
    let position = 0;
    for (const {
      tokens: { marks },
    } of files) {
      this.positions.push(position);
      position += marks.length + (marks.at(-1) ? 1 : 0);
    }
  }

  /** Of rows that rank equally, the one with the lower `precedence` comes first. */
  findingOf({ clone, reason, parts, others }: Row, precedence: number): CodeFinding {
    const finding = this.findingFor(clone, reason, precedence);
    if (parts.length + others.length === 0) return finding;
    finding.inner = [...parts, ...others].map((inner) => this.findingFor(inner, undefined, precedence));
    for (let i = 0; i < parts.length; i++) finding.inner[i].isCounted = true;
    // Two classes may differ much, and yet share several methods that are well worth merging.
    finding.score = Math.max(
      finding.score!,
      finding.inner.slice(0, parts.length).reduce((sum, { score }) => sum + score!, 0),
    );
    return finding;
  }

  tandemOf(file: CodeFile, { position, length, period }: Tandem): CodeFinding {
    const { hashes, starts, ends } = file.tokens;
    const from = position - file.base;
    const span = { start: starts[from], end: ends[from + length - 1] };
    const fingerprint = fingerprintOf(hashes, from, from + length, CODE_SEED, true);
    const copies = Int32Array.of(2 * (this.positions[file.document] + from));
    return {
      section: TANDEMS,
      length,
      period,
      copies,
      pieces: [{ file, start: position, end: position + length, span, fingerprint }],
    };
  }

  joined(tandems: CodeFinding[]): Partial<CodeFinding> {
    return { pieces: tandems.flatMap(({ pieces }) => pieces) };
  }

  fingerprintOf({ pieces }: CodeFinding, ordinal: number): number {
    return pieces[ordinal].fingerprint;
  }

  sketchOf({ pieces }: CodeFinding, ordinal: number): number[] {
    const piece = pieces[ordinal];
    const { tokens, base } = piece.file;
    let sketch = sketches.get(piece);
    if (!sketch)
      sketches.set(
        piece,
        (sketch = sketchOf(tokens.hashes, piece.start - base, piece.end - base, CODE_SEED, SHINGLE.tokens)),
      );
    return sketch;
  }

  placeOf({ pieces }: CodeFinding, ordinal: number): Place {
    const { file, start, span } = pieces[ordinal];
    return {
      document: file.document,
      start: span.start,
      end: span.end,
      base: start - file.base,
      record: -1,
      beyond: 0,
    };
  }

  coverageOf(findings: CodeFinding[]): Coverage[] {
    const byFile = this.files.map((): Copy[] => []);
    for (const { pieces } of findings) for (const piece of pieces) byFile[piece.file.document].push(piece);
    return this.files.map(({ analysis }, document) => {
      let [repeated, reached] = [0, 0];
      for (const { start, end } of byFile[document].sort((a, b) => a.start - b.start)) {
        repeated += Math.max(0, end - Math.max(start, reached));
        reached = Math.max(reached, end);
      }
      return { symbols: analysis.length - analysis.boundaries, repeated };
    });
  }

  private findingFor(clone: Clone, reason: string | undefined, precedence: number): CodeFinding {
    const members = clone.toSorted(
      ({ piece: a }, { piece: b }) => a.file.document - b.file.document || a.start - b.start,
    );
    const pieces = members.map(({ piece }) => piece);
    const copies = new Int32Array(pieces.length);
    pieces.forEach(({ file, start }, i) => (copies[i] = 2 * (this.positions[file.document] + start - file.base)));
    const detail = { title: titleOf(pieces), reason, inTests: pieces.every(isInTest) };
    return {
      pieces,
      copies,
      length: clone[0].piece.length,
      reference: members.findIndex(({ similarity }) => similarity === 1),
      lengths: pieces.map(({ length }) => length),
      similarities: members.map(({ similarity }) => similarity),
      section: reason ? 'leftOut' : REPEATS,
      score: scoreOf(clone, reason !== undefined),
      precedence,
      detail,
      inner: undefined,
      isCounted: false,
    };
  }
}
