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
import type { Statement } from './statements';

/** What a token is part of. Only `logic` is worth merging. */
export const Matter = { logic: 0, import: 1, signature: 2, accessor: 3, table: 4 } as const;

const MARKUP = spellings('< { (');
const TEST_MARKS = spellings('test Test Fact Theory TestMethod ParameterizedTest describe');

/**
 * Tokens which show that a body computes something, and does not only return a field or forward its arguments. `*`,
 * `&`, `?`, `<` and `>` are not here, since they also mark pointers, spreads and types.
 */
const COMPUTING = spellings('+ - / % ^ << == != === !== <= >= && || and or if for');

/** Finds the units of a file, which are its functions, its types and itself. */
export class UnitReader {
  private readonly headers: HeaderReader;

  /** `matter` gets the `Matter` of each token. It is final once every statement has been classified. */
  constructor(
    private readonly tokens: Spelled,
    private readonly closers: Int32Array,
    private readonly matter: Uint8Array,
  ) {
    this.headers = new HeaderReader(tokens, closers);
    const { marks } = tokens;
    for (let p = 0; p < marks.length; p++) if (has(marks[p], IN_IMPORT)) matter[p] = Matter.import;
  }

  /** Whether a statement's name or annotations mark it as a test. */
  isTest({ start, head }: Statement, name: string): boolean {
    for (let p = start; p < head; p++) if (TEST_MARKS.has(this.spelling(p))) return true;
    return name !== '' && /^(test_|tests$|Test[A-Z_])/.test(name);
  }

  isImport({ start }: Statement): boolean {
    return this.matter[start] === Matter.import;
  }

  /** Whether a statement may be part of a run. An import or an argument may not, but an element of markup may. */
  standsAlone(statement: Statement): boolean {
    return !this.isImport(statement) && (!statement.isElement || MARKUP.has(this.spelling(statement.start)));
  }

  /** A file's statements after its imports, so a file of one class gives that class. */
  bodyOf({ start, children }: Statement): Statement[] {
    let from = this.spelling(start + 2) === 'php' ? 1 : 0;
    for (let i = 0, lastImport = -1; i < children.length; i++) {
      if (!this.isImport(children[i])) continue;
      if (i - lastImport <= PREAMBLE_GAP) from = i + 1;
      lastImport = i;
    }
    return children.slice(from);
  }

  /** The statements around this one must have been classified. */
  classify(statement: Statement): Unit | undefined {
    if (statement.children.length === 0) return undefined;
    const { start, end, children, parent } = statement;
    const unit: Unit | undefined = parent ? this.headers.read(statement) : { kind: 'file', name: -1, body: start };
    if (!unit) {
      if (this.isTable(statement)) this.matter.fill(Matter.table, start, end);
      return undefined;
    }
    // A callback in a table is logic, whatever the table is.
    if (this.matter[start] === Matter.table) this.matter.fill(Matter.logic, start, end);
    this.matter.fill(Matter.signature, start, unit.body);
    const body = children.filter((child) => child.start >= unit.body);
    if (unit.kind === 'function' && this.isAccessor(body)) this.matter.fill(Matter.accessor, unit.body, end);
    if (unit.kind !== 'type') return unit;
    // A type's fields, and its methods without a body, count as signatures.
    for (const child of body)
      if (child.children.every((it) => it.isElement)) this.matter.fill(Matter.signature, child.start, child.end);
    return unit;
  }

  /** Whether a body is one short statement, or only simple assignments. A docstring does not count. */
  private isAccessor(body: Statement[]): boolean {
    const statements = body.filter(({ start, end }) => end - start > 1);
    if (statements.some(({ children }) => children.length > 0)) return false;
    if (statements.length === 1) return this.isOneLiner(statements[0]);
    return statements.every(
      ({ start, end }) => end - start <= MAX_SIMPLE_ASSIGNMENT && !this.closers.subarray(start, end).some(Boolean),
    );
  }

  private isOneLiner({ start, end }: Statement): boolean {
    if (end - start <= MAX_TRIVIAL_BODY) return true;
    if (end - start > MAX_DELEGATE_BODY) return false;
    for (let p = start; p < end; p++) if (COMPUTING.has(this.spelling(p))) return false;
    return true;
  }

  /** Whether a statement is a table of data: its lines end in commas, and hold many literals. */
  private isTable({ start, end, children }: Statement): boolean {
    if (
      this.matter[start] === Matter.table ||
      has(this.tokens.marks[start], IN_DATA) ||
      CONTROL.has(this.spelling(start)) !== (this.spelling(start) === 'return')
    )
      return false;
    if (2 * children.filter((child) => this.spelling(child.end - 1) === ',').length < children.length) return false;
    const sample = Math.min(end, start + TABLE_SAMPLE);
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
