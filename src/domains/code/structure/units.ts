// What each statement is: a function, a type or neither, its name, and how much of it is worth merging.

import { has, IN_DATA, IN_IMPORT, KIND_BITS, TokenKind } from '../lexer/roles';
import { type Spelling, spellings, SPELLINGS } from '../lexer/spellings';
import type { Spelled } from '../lexer/tokens';
import {
  MAX_DELEGATE_BODY,
  MAX_SIMPLE_ASSIGNMENT,
  MAX_TRIVIAL_BODY,
  MIN_TABLE_LITERAL_SHARE,
  MIN_TABLE_LITERALS,
  PREAMBLE_GAP,
  TABLE_SAMPLE,
} from '../tuning';
import { CONTROL, HeaderReader, type Unit } from './headers';
import { NONE, type StatementTree } from './statement-tree';

/** What a token is part of. Only `logic` is worth merging. */
export const Matter = { logic: 0, import: 1, signature: 2, accessor: 3, table: 4 } as const;

const MARKUP = spellings('< { (');
const MODIFIERS = spellings('export public private pub');
const DECLARERS = spellings('interface type declare');
const BEFORE_BODY = spellings('= : { =>');
const TEST_MARKS = spellings('test Test Fact Theory TestMethod ParameterizedTest describe');

/**
 * Tokens which show that a body computes something, and does not only return a field or forward its arguments. `*`,
 * `&`, `?`, `<` and `>` are not here, since they also mark pointers, spreads and types.
 */
export const COMPUTING = spellings('+ - / % ^ << == != === !== <= >= && || and or if for');

/** Finds a file's functions and types. */
export class UnitReader {
  private readonly headers: HeaderReader;

  /** `matter` gets the `Matter` of each token. It is final once every statement has been classified. */
  constructor(
    private readonly tokens: Spelled,
    private readonly closers: Int32Array,
    private readonly tree: StatementTree,
    private readonly matter: Uint8Array,
  ) {
    this.headers = new HeaderReader(tokens, closers, tree);
    const { marks } = tokens;
    for (let p = 0; p < marks.length; p++) if (has(marks[p], IN_IMPORT)) matter[p] = Matter.import;
  }

  /** Whether a statement's name or annotations mark it as a test. */
  isTest(statement: number, name: string): boolean {
    const { start, head } = this.tree;
    for (let p = start[statement]; p < head[statement]; p++) if (TEST_MARKS.has(this.spelling(p))) return true;
    if (this.spelling(head[statement]) === '@' && TEST_MARKS.has(this.spelling(head[statement] + 1))) return true;
    return name !== '' && /^(test_|tests$|Test[A-Z_])/.test(name);
  }

  /** Whether a statement may be part of a run. An import or an argument may not, but an element of markup may. */
  standsAlone(statement: number): boolean {
    const { start, isElement } = this.tree;
    return !this.isImport(statement) && (!isElement[statement] || MARKUP.has(this.spelling(start[statement])));
  }

  /** A file's statements after its imports, so a file of one class gives that class. */
  bodyOf(file: number): number[] {
    const children = this.tree.childrenOf(file);
    let from = this.spelling(this.tree.start[file] + 2) === 'php' ? 1 : 0;
    for (let i = 0, lastImport = -1; i < children.length; i++) {
      if (!this.isImport(children[i])) continue;
      if (i - lastImport <= PREAMBLE_GAP) from = i + 1;
      lastImport = i;
    }
    return children.slice(from);
  }

  /** The statements around this one must have been classified. */
  classify(statement: number): Unit | undefined {
    const { tree, matter } = this;
    const start = tree.start[statement];
    const end = tree.end[statement];
    if (tree.parent[statement] === NONE) return undefined;
    const isInDeclaration = matter[start] === Matter.signature;
    if (!isInDeclaration && this.declaresType(tree.head[statement])) matter.fill(Matter.signature, start, end);
    if (tree.firstChildOf(statement) === NONE) return undefined;
    const unit = this.headers.read(statement);
    // In a declaration, only a function with a body is logic. Other indented lines are its parameters, or types.
    if (matter[start] === Matter.signature && !(unit?.kind === 'function' && this.startsBody(unit.body))) return unit;
    if (!unit) {
      if (this.isTable(statement)) matter.fill(Matter.table, start, end);
      return undefined;
    }
    // A callback in a table is logic, whatever the table is.
    if (matter[start] !== Matter.logic && matter[start] !== Matter.import) matter.fill(Matter.logic, start, end);
    matter.fill(Matter.signature, start, unit.body);
    if (unit.kind === 'type') this.markDeclarations(statement, unit.body);
    else if (this.isAccessor(statement, unit.body)) matter.fill(Matter.accessor, unit.body, end);
    return unit;
  }

  /** Whether a statement is an interface, a type alias or an ambient declaration. */
  private declaresType(head: number): boolean {
    const position = MODIFIERS.has(this.spelling(head)) ? head + 1 : head;
    const word = this.spelling(position);
    if (
      !DECLARERS.has(word) ||
      has(this.tokens.marks[position], IN_DATA) ||
      (this.tokens.marks[position + 1] & KIND_BITS) > TokenKind.keyword
    )
      return false;
    return word !== 'type' || this.spelling(position + 2) === '<' || this.spelling(position + 2) === '=';
  }

  private startsBody(position: number): boolean {
    return this.spelling(position) === '{' || BEFORE_BODY.has(this.spelling(position - 1));
  }

  private isImport(statement: number): boolean {
    return this.matter[this.tree.start[statement]] === Matter.import;
  }

  /**
   * A type's fields, and its methods without a body, count as signatures. So do those under a label such as `public:`.
   */
  private markDeclarations(type: number, from: number): void {
    const { tree, matter } = this;
    for (const member of tree.childrenOf(type, from)) {
      const start = tree.start[member];
      const lines = tree.childrenOf(member);
      // A property may say `{ get; private set; }`.
      const isBare = (line: number): boolean =>
        tree.lengthOf(line) <= 3 && this.spelling(tree.start[line]) !== 'return';
      if (lines.every((line) => tree.isElement[line] || isBare(line)))
        matter.fill(Matter.signature, start, tree.end[member]);
      else if (tree.start[lines[0]] <= start + 3 && this.spelling(tree.start[lines[0]] - 1) === ':') {
        matter.fill(Matter.signature, start, tree.start[lines[0]]);
        this.markDeclarations(member, start);
      }
    }
  }

  /** Whether a body is one short statement, or only simple assignments. A docstring does not count. */
  private isAccessor(unit: number, body: number): boolean {
    const { tree } = this;
    let [count, length, areSimple] = [0, 0, true];
    let only = NONE;
    for (let child = tree.firstChildOf(unit); child !== NONE; child = tree.next[child]) {
      if (tree.start[child] < body || tree.lengthOf(child) <= 1) continue;
      areSimple &&= tree.lengthOf(child) <= MAX_SIMPLE_ASSIGNMENT && !this.hasBracket(child);
      if (tree.firstChildOf(child) !== NONE || (++count > 1 && !areSimple)) return false;
      length += tree.lengthOf(child);
      only = child;
    }
    // In an unusual layout, the body is not made of the unit's own statements.
    if (tree.end[unit] - body - length > MAX_TRIVIAL_BODY) return false;
    return count !== 1 || this.isOneLiner(tree.start[only], tree.end[only]);
  }

  private hasBracket(statement: number): boolean {
    for (let p = this.tree.start[statement]; p < this.tree.end[statement]; p++) if (this.closers[p] !== 0) return true;
    return false;
  }

  private isOneLiner(start: number, end: number): boolean {
    if (end - start <= MAX_TRIVIAL_BODY) return true;
    if (end - start > MAX_DELEGATE_BODY) return false;
    for (let p = start; p < end; p++) if (COMPUTING.has(this.spelling(p))) return false;
    return true;
  }

  /** Whether a statement is a table of data: its lines end in commas, and hold many literals. */
  private isTable(statement: number): boolean {
    const { tree } = this;
    const start = tree.start[statement];
    if (
      this.matter[start] === Matter.table ||
      has(this.tokens.marks[start], IN_DATA) ||
      CONTROL.has(this.spelling(start)) !== (this.spelling(start) === 'return')
    )
      return false;
    let balance = 0;
    for (let line = tree.firstChildOf(statement); line !== NONE; line = tree.next[line])
      balance += this.spelling(tree.end[line] - 1) === ',' ? 1 : -1;
    if (balance < 0) return false;
    const sample = Math.min(tree.end[statement], start + TABLE_SAMPLE);
    let literals = 0;
    for (let p = start; p < sample; p++) literals += Number(this.isLiteral(p));
    return literals >= MIN_TABLE_LITERALS && literals >= MIN_TABLE_LITERAL_SHARE * (sample - start);
  }

  private isLiteral(position: number): boolean {
    return (this.tokens.marks[position] & KIND_BITS) === TokenKind.literal;
  }

  private spelling(position: number): Spelling {
    return SPELLINGS[this.tokens.spellings[position]];
  }
}
