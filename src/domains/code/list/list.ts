// The list of duplicate code. It prefers whole units, shows each stretch of code once, and ranks by what merging the
// copies would save.

import { preview } from '../../../display/user-text';
import { familyOf, type FamilyRules } from '../../../engine/alignment/families';
import { SeedGrower } from '../../../engine/alignment/seeds';
import { documentAt } from '../../../engine/copies';
import { encode } from '../../../engine/encoding/encode';
import type { SuffixIndex } from '../../../engine/suffix-index';
import type { ListRequest } from '../../domain';
import { type Finding, REPEATS, type Source } from '../../finding';
import { exactTandemsIn, familyRulesOf } from '../../text/list';
import { isShared } from '../../text/similar';
import { Matter, Units } from '../structure/units';
import {
  ACCESSOR_WEIGHT,
  CALL_LENGTH,
  CLAIM_COPIES_EXPONENT,
  CLAIM_EDIT_WEIGHT,
  CLAIM_MAX_COPIES,
  DATA_WEIGHT,
  EDIT_WEIGHT,
  MAX_INNER_SHARE,
  MAX_NAMED_COPIES,
  MAX_SHOWN_SHARE,
  MAX_TITLE_WIDTH,
  MIN_SAVED_SHARE,
  NAMES_IN_TITLE,
  TEST_WEIGHT,
  WHOLE_FILE_SHARE,
} from '../tuning';
import type { CodeDetail } from '../wording';
import { type Clone, CloneFinder, referenceOf } from './clones';
import { Comparer } from './comparer';
import { type Piece, Pieces } from './pieces';

const TEST_FILE =
  /(^|\/)(tests?|specs?|__tests__|testing|testdata|fixtures|e2e|benches)\/|(^|\/)(test_|conftest\.)|[._-](tests?|spec|stories)\.\w+$|[a-z](Tests?|Spec|IT)\.\w+$/;

const REASONS = {
  [Matter.import]: 'imports',
  [Matter.signature]: 'signatures and declarations',
  [Matter.accessor]: 'accessors',
  [Matter.table]: 'a table of data',
};

export function listCode(index: SuffixIndex, sources: readonly Source[], request: ListRequest): Finding<CodeDetail>[] {
  const rules = familyRulesOf(index, request);
  const texts = sources.map(({ text }) => text);
  const languageIds = sources.map(({ lens }) => lens.languageId ?? '');
  const spelled = index.options.renamed
    ? encode(index.lens, texts, { ...index.options, renamed: false }, languageIds)
    : index;
  const units = new Units(spelled, texts);
  const grower = new SeedGrower(index);
  const comparer = new Comparer(index, spelled, grower, rules.similarity);
  const clones = new CloneFinder(index, units, new Pieces(units), grower, comparer, rules).run();
  return [...new CodeList(index, sources, units, rules).findingsOf(clones), ...exactTandemsIn(index, request)];
}

class CodeList {
  /** For each token, the number of the finding that shows it, plus 1. */
  private readonly shown: Int32Array;
  private readonly findings: Finding<CodeDetail>[] = [];

  constructor(
    private readonly index: SuffixIndex,
    private readonly sources: readonly Source[],
    private readonly units: Units,
    private readonly rules: FamilyRules,
  ) {
    this.shown = new Int32Array(index.forwardLength);
  }

  findingsOf(clones: Clone[]): Finding<CodeDetail>[] {
    const judged = clones
      .map(withoutOverlap)
      .filter((clone) => clone.size > 1)
      .map((clone) => ({ clone, claim: claimOf(clone), reason: this.whyLeftOut(referenceOf(clone)) }))
      .sort((a, b) => b.claim - a.claim || referenceOf(a.clone).start - referenceOf(b.clone).start);
    for (const { clone, reason } of judged) if (!reason) this.add(clone);
    for (const { clone, reason } of judged) if (reason) this.add(clone, reason);
    for (const finding of this.findings)
      if (finding.inner)
        finding.score = Math.max(
          finding.score!,
          finding.inner.reduce((sum, { score }) => sum + score!, 0),
        );
    return this.findings;
  }

  private add(clone: Clone, reason?: string): void {
    const reference = referenceOf(clone);
    const pieces = [...clone.keys()];
    const isNew = ({ start, end }: Piece): boolean =>
      this.shown.subarray(start, end).reduce((sum, finding) => sum + Number(finding > 0), 0) <=
      MAX_SHOWN_SHARE * (end - start);
    const fresh = pieces.filter(isNew);
    const findingAround = ({ start, end }: Piece): number =>
      this.shown[start] === this.shown[end - 1] ? this.shown[start] : 0;

    const parent = this.findings[findingAround(reference) - 1] as Finding<CodeDetail> | undefined;
    const inside = new Map([...clone].filter(([piece]) => findingAround(piece) === findingAround(reference)));
    if (
      parent &&
      !reason &&
      inside.size > 1 &&
      this.isUnit(reference) &&
      reference.end - reference.start < MAX_INNER_SHARE * parent.length
    )
      (parent.inner ??= []).push(this.findingOf(inside));
    if (fresh.length === 0) return;

    // Of the copies that are shown already, one is enough to say what the new ones repeat.
    const old = fresh.includes(reference)
      ? pieces.filter((piece) => !fresh.includes(piece)).sort((a, b) => clone.get(b)! - clone.get(a)!)[0]
      : reference;
    const kept =
      2 * fresh.length > pieces.length
        ? clone
        : new Map([...clone].filter(([piece]) => piece === old || fresh.includes(piece)));
    const finding = this.findingOf(kept, reason);
    if (this.rules.shared && !isShared(this.index, finding)) return;
    this.findings.push(finding);
    for (const { start, end } of fresh) this.shown.fill(this.findings.length, start, end);
  }

  private findingOf(clone: Clone, reason?: string): Finding<CodeDetail> {
    const { units, index } = this;
    const pieces = [...clone.keys()];
    let saving = 0;
    for (const [{ start, end }, similarity] of [...clone].slice(1))
      saving += Math.max(
        1,
        (reason ? end - start : units.logicIn(start, end)) *
          Math.max(MIN_SAVED_SHARE, 1 - EDIT_WEIGHT * (1 - similarity)) -
          CALL_LENGTH,
      );
    const inTests = pieces.every(
      ({ start, first }) => TEST_FILE.test(this.sources[documentAt(index, start)].name ?? '') || units.isInTest(first),
    );
    return {
      ...familyOf(
        index,
        Array.from(clone, ([{ start, end }, similarity]) => ({ start, end, similarity })),
      ),
      section: reason ? 'leftOut' : REPEATS,
      score: saving * (inTests ? TEST_WEIGHT : 1) * (units.isData(pieces[0].start) ? DATA_WEIGHT : 1),
      detail: { title: this.titleOf(pieces), reason, inTests },
    };
  }

  private isUnit({ first, last }: Piece): boolean {
    return first === last && !!this.units.unitOf(first);
  }

  /** The names of the copies, or `undefined` if they have none. The start of the finding's text is then its title. */
  private titleOf(pieces: Piece[]): string | undefined {
    const { units } = this;
    const nameOf = (piece: Piece): string | undefined => {
      const { first, last, start } = piece;
      if (this.isUnit(piece)) return units.nameOf(first);
      const parent = first.parent!;
      const isMost = piece.end - start > WHOLE_FILE_SHARE * (parent.end - parent.start);
      const file = this.sources[documentAt(this.index, start)].name?.split('/').at(-1);
      if (!parent.parent && isMost && file && first !== last) return file;
      const members = parent.children.slice(first.ordinal, last.ordinal + 1).flatMap((it) => units.nameOf(it) ?? []);
      if (members.length > 0 && units.unitOf(parent)?.kind !== 'function')
        return members[0] !== members.at(-1) ? `${members[0]} … ${members.at(-1)}` : members[0];
      let around = units.enclosing(parent);
      while (!units.nameOf(around) && around.parent) around = around.parent;
      return units.nameOf(around) && `in ${units.nameOf(around)}`;
    };
    const names = [
      ...new Set(
        pieces
          .slice(0, MAX_NAMED_COPIES)
          .toSorted((a, b) => a.start - b.start)
          .flatMap((piece) => nameOf(piece) ?? []),
      ),
    ];
    const shown = names
      .slice(0, NAMES_IN_TITLE)
      .map((name, i) => (i > 0 && names[0].startsWith('in ') ? name.replace(/^in /, '') : name));
    return names.length === 0
      ? undefined
      : preview(shown.join(', ') + (names.length > shown.length ? ', …' : ''), MAX_TITLE_WIDTH);
  }

  private whyLeftOut({ start, end }: Piece): string | undefined {
    const { units } = this;
    if (units.isMostlyLogic(start, end, this.rules.minLength))
      return units.hasSubstance(start, end) ? undefined : REASONS[Matter.table];
    const counts = [0, 0, 0, 0, 0];
    for (const matter of units.matterIn(start, end)) counts[matter] += matter === Matter.accessor ? ACCESSOR_WEIGHT : 1;
    return Object.entries(REASONS).sort(([a], [b]) => counts[Number(b)] - counts[Number(a)])[0][1];
  }
}

/** Of pieces that overlap, such as a function and the file around it, the one most like the reference stays. */
function withoutOverlap(clone: Clone): Clone {
  const [reference, ...others] = clone;
  const apart: typeof others = [];
  for (const member of others.sort(([a], [b]) => a.start - b.start)) {
    const last = apart.at(-1);
    if (!last || member[0].start >= last[0].end) apart.push(member);
    else if (member[1] > last[1]) apart[apart.length - 1] = member;
  }
  return new Map([reference, ...apart]);
}

/**
 * A family's priority for code that other families hold too. The larger family wins, unless its extra code is what its
 * copies do not share.
 */
function claimOf(clone: Clone): number {
  const { start, end } = referenceOf(clone);
  const similarity = ([...clone.values()].reduce((sum, it) => sum + it) - 1) / (clone.size - 1);
  return (
    (end - start) *
    (1 - CLAIM_EDIT_WEIGHT * (1 - similarity)) *
    Math.min(clone.size, CLAIM_MAX_COPIES) ** CLAIM_COPIES_EXPONENT
  );
}
