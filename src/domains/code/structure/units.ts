// What each statement is: a function, a type or neither, its name, and how much of it is worth merging.

import { lastAtMost } from '../../../arrays/binary-search';
import { SEPARATOR } from '../../../engine/encoding/encoding';
import type { Encoding } from '../../../engine/encoding/lens';
import { startOffset } from '../../../engine/encoding/offset-map';
import { has, IN_DATA, IN_IMPORT, KIND_BITS, rolesOf, TokenKind } from '../lexer/roles';
import {
  MAX_DELEGATE_BODY,
  MAX_SIMPLE_ASSIGNMENT,
  MAX_TRIVIAL_BODY,
  MIN_LOGIC_SHARE,
  MIN_TABLE_LITERAL_SHARE,
  MIN_TABLE_LITERALS,
  TABLE_SAMPLE,
} from '../tuning';
import { CONTROL, HeaderReader, type Unit } from './headers';
import { type Statement, StatementReader } from './statements';
import { substanceTest } from './substance';

/** What a token is part of. Only `logic` is worth merging. */
export const Matter = { logic: 0, import: 1, signature: 2, accessor: 3, table: 4 } as const;

const TEST_MARKS = new Set('test Test Fact Theory TestMethod ParameterizedTest describe'.split(' '));

/**
 * Tokens which show that a body computes something, and does not only return a field or forward its arguments. `*`,
 * `&`, `?`, `<` and `>` are not here, since they also mark pointers, spreads and types.
 */
const COMPUTING = new Set('+ - / % ^ << == != === !== <= >= && || and or if for'.split(' '));
const TAB_WIDTH = 8;

/** The statements of a file, and the start of each. */
interface File {
  statements: Statement[];
  starts: Int32Array;
}

/**
 * The units (functions, types and files) of some texts. `spelled` is their encoding with every name as it is written.
 * Most code has no copy, so files are read and statements are classified lazily.
 */
export class Units {
  /** The `Matter` of each token. It is final once the statements around the token have been classified. */
  private readonly matter: Uint8Array;
  private readonly roles: Uint16Array;
  private readonly reader: StatementReader;
  private readonly headers: HeaderReader;
  /** The position after each separator, with one before the first file and one after the last. */
  private readonly bounds: Int32Array;
  private readonly files: (File | undefined)[];
  /** The statements with children that have been classified. */
  private readonly units = new Map<Statement, Unit | undefined>();

  constructor(
    private readonly spelled: Encoding,
    private readonly texts: readonly string[],
  ) {
    const { alphabet, symbols } = spelled;
    this.roles = rolesOf(alphabet);
    this.reader = new StatementReader(spelled, this.roles, (position) => this.indentAt(position));
    this.headers = new HeaderReader(spelled, this.reader.closers);
    this.matter = new Uint8Array(symbols.length);
    const bounds = [0];
    for (let at = symbols.indexOf(SEPARATOR); at >= 0; at = symbols.indexOf(SEPARATOR, at + 1)) bounds.push(at + 1);
    this.bounds = Int32Array.from([...bounds, symbols.length + 1]);
    this.files = bounds.map(() => undefined);
  }

  /** The innermost statement that holds a token. */
  statementAt(position: number): Statement {
    const { statements, starts } = this.fileAt(position);
    let statement = statements[lastAtMost(starts, position)];
    while (statement.end <= position && statement.parent) statement = statement.parent;
    return statement;
  }

  unitOf(statement: Statement): Unit | undefined {
    if (statement.children.length === 0) return undefined;
    const known = this.units.get(statement);
    if (known || this.units.has(statement)) return known;
    const pending: Statement[] = [];
    for (let it: Statement | undefined = statement; it && !this.units.has(it); it = it.parent) pending.push(it);
    for (const it of pending.reverse()) this.units.set(it, this.classify(it));
    return this.units.get(statement);
  }

  /** Every function, in order of its start, and so before those inside it. */
  functions(): Statement[] {
    return Array.from(this.bounds.subarray(0, -1), (start) => this.fileAt(start).statements).flatMap((statements) =>
      statements.filter((statement) => this.unitOf(statement)?.kind === 'function'),
    );
  }

  /** The statement itself or the nearest around it that is a unit, or that stands directly in a file. */
  enclosing(statement: Statement): Statement {
    while (statement.parent?.parent && !this.unitOf(statement)) statement = statement.parent;
    return statement;
  }

  /** A unit's name as the source spells it, even in a language whose names are case-folded. */
  nameOf(statement: Statement): string | undefined {
    const position = this.unitOf(statement)?.name ?? -1;
    if (position < 0) return undefined;
    const { text, offset } = this.placeOf(position);
    return text.slice(offset, offset + this.spelling(position).length);
  }

  /** The `Matter` of each token of a stretch, which must lie in one file. */
  matterIn(start: number, end: number): Uint8Array {
    const { statements, starts } = this.fileAt(start);
    const first = this.statementAt(start);
    this.unitOf(first.children.length > 0 ? first : first.parent!);
    for (let i = lastAtMost(starts, start) + 1; i < starts.length && starts[i] < end; i++) this.unitOf(statements[i]);
    return this.matter.subarray(start, end);
  }

  isImport({ start }: Statement): boolean {
    return has(this.spelled.marks[start], IN_IMPORT) && this.matterIn(start, start + 1)[0] === Matter.import;
  }

  logicIn(start: number, end: number): number {
    let count = 0;
    for (const matter of this.matterIn(start, end)) count += Number(matter === Matter.logic);
    return count;
  }

  /** Whether tokens are more than constants and brackets. */
  hasSubstance(start: number, end: number): boolean {
    // The token before the first says whether that one is called or assigned.
    const from = Math.max(0, start - 1);
    const { symbols, marks } = this.spelled;
    const stretch = { symbols: symbols.subarray(from, end), marks: marks.subarray(from, end) };
    return substanceTest(stretch, this.roles)(start - from, end - from);
  }

  /** Whether enough of a stretch is logic, counting it as at least `least` tokens long. */
  isMostlyLogic(start: number, end: number, least: number): boolean {
    return this.logicIn(start, end) >= MIN_LOGIC_SHARE * Math.max(end - start, least);
  }

  isData(position: number): boolean {
    return has(this.spelled.marks[position], IN_DATA);
  }

  /** Whether a statement lies in a function or a module whose name or annotations mark it as a test. */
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

  private fileAt(position: number): File {
    const number = lastAtMost(this.bounds, position);
    return (this.files[number] ??= this.readFile(this.bounds[number], this.bounds[number + 1] - 1));
  }

  private readFile(from: number, to: number): File {
    const { marks } = this.spelled;
    for (let p = from; p < to; p++) if (has(marks[p], IN_IMPORT)) this.matter[p] = Matter.import;
    const statements = this.reader.read(from, to);
    const starts = new Int32Array(statements.length);
    for (let i = 0; i < starts.length; i++) starts[i] = statements[i].start;
    return { statements, starts };
  }

  /** The statements around this one must have been classified. */
  private classify(statement: Statement): Unit | undefined {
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
      ({ start, end }) =>
        end - start <= MAX_SIMPLE_ASSIGNMENT && !this.reader.closers.subarray(start, end).some(Boolean),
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
      this.isData(start) ||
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
    return (this.spelled.marks[position] & KIND_BITS) === TokenKind.literal;
  }

  private placeOf(position: number): { text: string; offset: number } {
    const { documents, offsets } = this.spelled;
    const document = lastAtMost(documents.positions, position);
    return { text: this.texts[document], offset: startOffset(offsets, position) - documents.offsets[document] };
  }

  private indentAt(position: number): number {
    const place = this.placeOf(position);
    for (let offset = place.offset - 1, indent = 0; ; offset--) {
      const unit = offset < 0 ? 0 : place.text.charCodeAt(offset);
      if (unit !== 0x20 && unit !== 0x09) return indent;
      indent += unit === 0x20 ? 1 : TAB_WIDTH;
    }
  }
}
