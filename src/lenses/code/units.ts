// What each statement is: a function, a type or neither, its name, and how much of it is worth merging.

import { lastAtMost } from '../../arrays/binary-search';
import type { Encoding } from '../encoding/encoding';
import { startOffset } from '../encoding/offset-map';
import { has, IN_DATA, IN_IMPORT, KIND_BITS, rolesOf, TokenKind } from './roles';
import { type Statement, statementsOf } from './statements';
import { substanceTest } from './substance';

export interface Unit {
  kind: 'function' | 'type' | 'file';
  /** The position of its name, or -1. */
  name: number;
  /** Where its signature ends. */
  body: number;
}

/** Why a token is not worth merging. `logic` is. */
export const Matter = { logic: 0, import: 1, signature: 2, accessor: 3, table: 4 } as const;

const words = (list: string): Set<string> => new Set(list.split(' '));
const TYPES = words(
  'class struct interface enum impl trait module defmodule object namespace record union protocol extension mod',
);
const FUNCTIONS = words('def defp function func fn fun sub proc procedure subroutine macro_rules');
const CONTROL = words(
  'if elif else for foreach while until unless switch match case when try catch do with using lock synchronized loop select return throw yield await defer go new guard',
);
const TEST_MARKS = words('test Test Fact Theory TestMethod ParameterizedTest describe');

/** A header is read no further, so that one long statement costs no more than another. */
const LONGEST_HEADER = 200;
const TAB = 8;

/** The units of some files. `spelled` is their encoding with every name as it is written. */
export class Units {
  /** For each token. */
  readonly matter: Uint8Array;
  /** Whether tokens are more than constants and brackets. */
  readonly hasSubstance: (start: number, end: number) => boolean;
  private readonly statements: Statement[];
  private readonly starts: Int32Array;
  private readonly closers: Int32Array;
  private readonly units = new Map<Statement, Unit>();
  private readonly logicBefore: Int32Array;

  constructor(
    private readonly spelled: Encoding,
    private readonly texts: readonly string[],
  ) {
    const roles = rolesOf(spelled.alphabet);
    const tree = statementsOf(spelled, roles, (position) => this.indentAt(position));
    this.statements = tree.all;
    this.closers = tree.closers;
    this.starts = Int32Array.from(tree.all, ({ start }) => start);
    this.hasSubstance = substanceTest(spelled, roles);
    this.matter = spelled.marks.map((mark) => (has(mark, IN_IMPORT) ? Matter.import : Matter.logic));
    for (const statement of tree.all) if (statement.children.length > 0) this.classify(statement);
    this.logicBefore = new Int32Array(this.matter.length + 1);
    for (let p = 0; p < this.matter.length; p++)
      this.logicBefore[p + 1] = this.logicBefore[p] + Number(this.matter[p] === Matter.logic);
  }

  /** The innermost that holds a token. */
  statementAt(position: number): Statement {
    let statement = this.statements[lastAtMost(this.starts, position)];
    while (statement.end <= position && statement.parent) statement = statement.parent;
    return statement;
  }

  unitOf(statement: Statement): Unit | undefined {
    return this.units.get(statement);
  }

  /** By their starts, each before those inside it. */
  functions(): Statement[] {
    return [...this.units].flatMap(([statement, { kind }]) => (kind === 'function' ? statement : []));
  }

  /** The statement itself or the nearest around it that is a unit, or that stands directly in a file. */
  enclosing(statement: Statement): Statement {
    while (!this.units.has(statement) && statement.parent?.parent) statement = statement.parent;
    return statement;
  }

  /** As it is written. */
  nameOf(statement: Statement): string | undefined {
    const position = this.units.get(statement)?.name ?? -1;
    if (position < 0) return undefined;
    const [text, offset] = this.placeOf(position);
    return text.slice(offset, offset + this.spelling(position).length);
  }

  logicIn(start: number, end: number): number {
    return this.logicBefore[end] - this.logicBefore[start];
  }

  /** Whether enough of a stretch is logic, counting it as at least `least` tokens long. */
  isMostlyLogic(start: number, end: number, least: number): boolean {
    return this.logicIn(start, end) >= 0.4 * Math.max(end - start, least);
  }

  isData(position: number): boolean {
    return has(this.spelled.marks[position], IN_DATA);
  }

  /** Whether it lies in a function or a module that its name or its annotations call a test. */
  isInTest(statement: Statement | undefined): boolean {
    for (; statement?.parent; statement = statement.parent) {
      if (/^(test_|tests$|Test[A-Z_])/.test(this.nameOf(statement) ?? '')) return true;
      for (let p = statement.start; p < statement.head; p++) if (TEST_MARKS.has(this.spelling(p))) return true;
    }
    return false;
  }

  spelling(position: number): string {
    return this.spelled.alphabet[this.spelled.symbols[position]];
  }

  private classify(statement: Statement): void {
    const { start, end, children, parent } = statement;
    const unit: Unit | undefined = parent ? this.readHeader(statement) : { kind: 'file', name: -1, body: start };
    if (!unit) {
      if (this.isTable(statement)) this.matter.fill(Matter.table, start, end);
      return;
    }
    this.units.set(statement, unit);
    // A callback in a table is logic, whatever the table is.
    if (this.matter[start] === Matter.table) this.matter.fill(Matter.logic, start, end);
    this.matter.fill(Matter.signature, start, unit.body);
    const body = children.filter((child) => child.start >= unit.body);
    if (unit.kind === 'function' && this.isAccessor(body)) this.matter.fill(Matter.accessor, unit.body, end);
    if (unit.kind !== 'type') return;
    // Fields, and methods without a body.
    for (const child of body)
      if (child.children.every((it) => it.isElement)) this.matter.fill(Matter.signature, child.start, child.end);
  }

  /** Reads the tokens before a statement's body, and passes over those in brackets. */
  private readHeader({ head, end, children }: Statement): Unit | undefined {
    if (this.isData(head) || CONTROL.has(this.spelling(head))) return undefined;
    let kind: Unit['kind'] | undefined;
    let name = -1;
    let lastName = -1;
    let hasParameters = false;
    let isAssigned = false;
    let child = 0;
    for (let p = head, steps = 0; p < end && steps < LONGEST_HEADER; p++, steps++) {
      while (child < children.length && children[child].start < p) child++;
      const word = this.spelling(p);
      const tokenKind = this.spelled.marks[p] & KIND_BITS;
      const startsChild = children[child]?.start === p;
      if (
        (word === '{' && this.spelling(this.closers[p] + 1) !== '=') ||
        (startsChild && kind && !this.bracesFollow(children[child]))
      ) {
        if (!kind && (!hasParameters || isAssigned)) return undefined;
        return { kind: kind ?? 'function', name, body: p };
      }
      if (word === '(' && !hasParameters && this.spelling(p - 1) !== 'pub') {
        // `it('works', () => {` and `route('/', function () {` are known by their first argument.
        if (!kind && this.closers[p] >= end - 2 && this.isCallback(p, children[0].start))
          return {
            kind: 'function',
            name: this.isLiteral(p + 1) ? p + 1 : name < 0 ? lastName : name,
            body: children[0].start,
          };
        // In Go, a receiver stands between the keyword and the name.
        hasParameters = !(kind === 'function' && name < 0 && this.spelling(this.closers[p] + 2) === '(');
        if (name < 0 && hasParameters) name = lastName;
      } else if (word === '=>') kind ??= isAssigned || name >= 0 ? 'function' : undefined;
      else if ((word === '=' || word === ':=' || (word === ':' && p === head + 1)) && !kind && !hasParameters)
        [name, isAssigned] = [name < 0 ? lastName : name, true];
      else if (word === ':' && !kind && !hasParameters && name < 0) name = lastName;
      else if (tokenKind === TokenKind.name || tokenKind === TokenKind.keyword) {
        const isMember = this.spelling(p - 1) === '.';
        if (!kind && !hasParameters && !isMember && FUNCTIONS.has(word)) kind = 'function';
        else if (!kind && !hasParameters && !isMember && TYPES.has(word) && !this.declaresFunction(p, end))
          [kind, name] = ['type', name < 0 && this.spelling(p + 1) === '{' ? lastName : name];
        else if (tokenKind === TokenKind.name && this.spelling(p - 1) !== '<' && this.spelling(p + 1) !== '>') {
          lastName = p;
          if (kind && name < 0 && this.spelling(p + 1) !== '.') name = p;
        } else if (kind === 'type' && word === 'for') name = -1;
      }
      if (tokenKind === TokenKind.open) p = Math.max(p, this.closers[p]);
    }
    return undefined;
  }

  /** Whether a line that looks like a body only carries on the signature, as `throws X {` does. */
  private bracesFollow({ start, end }: Statement): boolean {
    return (
      ['extends', 'implements', 'throws', 'where'].includes(this.spelling(start)) ||
      this.spelling(start - 1) === 'where' ||
      this.spelling(end) === '{'
    );
  }

  /** In C, `struct node *next(…)` is a function. */
  private declaresFunction(position: number, end: number): boolean {
    if (!['struct', 'enum', 'union', 'object', 'module', 'record'].includes(this.spelling(position))) return false;
    let p = position + 2;
    while (p < end && ['*', '**', '&'].includes(this.spelling(p))) p++;
    return this.spelling(p + 1) === '(' || ['(', '.', '='].includes(this.spelling(position + 1));
  }

  private isCallback(from: number, body: number): boolean {
    if (this.spelling(body - 1) !== '{' || body - from > LONGEST_HEADER) return false;
    for (let p = from; p < body; p++) if (this.spelling(p) === '=>' || FUNCTIONS.has(this.spelling(p))) return true;
    return false;
  }

  /** One short statement, or a few plain assignments. A docstring does not count. */
  private isAccessor(body: Statement[]): boolean {
    const statements = body.filter(({ start, end }) => end - start > 1);
    if (statements.some(({ children }) => children.length > 0)) return false;
    if (statements.length === 1) return statements[0].end - statements[0].start <= 12;
    return statements.every(({ start, end }) => end - start <= 7 && !this.closers.subarray(start, end).some(Boolean));
  }

  /** Lines that end in commas, and hold many constants. */
  private isTable({ start, end, children }: Statement): boolean {
    if (
      this.matter[start] === Matter.table ||
      this.isData(start) ||
      CONTROL.has(this.spelling(start)) !== (this.spelling(start) === 'return')
    )
      return false;
    if (2 * children.filter((child) => this.spelling(child.end - 1) === ',').length < children.length) return false;
    const sample = Math.min(end, start + 10 * LONGEST_HEADER);
    let literals = 0;
    for (let p = start; p < sample; p++) literals += Number(this.isLiteral(p));
    return literals >= 6 && literals >= 0.15 * (sample - start);
  }

  private isLiteral(position: number): boolean {
    return (this.spelled.marks[position] & KIND_BITS) === TokenKind.literal;
  }

  private placeOf(position: number): [text: string, offset: number] {
    const { documents, offsets } = this.spelled;
    const document = lastAtMost(documents.positions, position);
    return [this.texts[document], startOffset(offsets, position) - documents.offsets[document]];
  }

  private indentAt(position: number): number {
    const [text, start] = this.placeOf(position);
    let indent = 0;
    for (let offset = start - 1; text[offset] === ' ' || text[offset] === '\t'; offset--)
      indent += text[offset] === ' ' ? 1 : TAB;
    return indent;
  }
}
