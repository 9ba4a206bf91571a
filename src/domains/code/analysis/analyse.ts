// The first step of a search: one file's tokens, statements and units.

import { Block } from '../../../arrays/block';
import type { Stretch } from '../../../engine/alignment/aligner';
import type { LensOptions } from '../../../engine/encoding/options';
import { hashText } from '../../../engine/fingerprint';
import { detached } from '../../../text/digest';
import type { Reading } from '../../request';
import { grammarOf } from '../languages/grammars';
import { ANY_NAME } from '../lens';
import { lexFile } from '../lexer/lex';
import { has, KIND_BITS, TokenKind } from '../lexer/roles';
import { Tokens } from '../lexer/tokens';
import { type Expression, ExpressionReader } from '../structure/expressions';
import type { Unit } from '../structure/headers';
import { NONE, StatementTree } from '../structure/statement-tree';
import { StatementReader } from '../structure/statements';
import { UnitReader } from '../structure/units';
import { BINS, LIKENESS, MAX_UNIT_DEPTH, MIN_FUNCTION_LENGTH, RENAMED_SEED_FACTOR, UNIT_SHINGLE } from '../tuning';
import { type AnalysedFile, Flag, type StatementColumns, type TokenColumns, type UnitColumns } from './analysed-file';
import { kindOf } from './file-kind';
import { hashBetween, keyOf, mixed, prefixHashesOf, rolled, writeSketches } from './hashes';
import { twinBlocksOf } from './twin-blocks';

const TAB_WIDTH = 8;
const ANY_NAME_HASH = hashText(ANY_NAME);
/**
 * In tokens. The arrays of the lexer and of the tree are used again for the next file, unless they have grown past
 * this.
 */
const KEPT_TOKENS = 1 << 18;

let lexed = new Tokens();
let keptTree = new StatementTree(0);

interface WholeUnit extends Stretch {
  first: number;
  last: number;
  outer: number;
  depth: number;
}

/** What is read from a file whether or not its names count. */
interface Structure extends Pick<AnalysedFile, 'kind' | 'names'> {
  units: WholeUnit[];
  expressions: Expression[];
  wantsSketches: boolean;
  wantsTwinBlocks: boolean;
}

export function analyse(text: string, { lens, minLength, similarity = LIKENESS.similarity }: Reading): AnalysedFile {
  const tokens = tokensOf(text, lens);
  const { length } = tokens.hashes;
  const tree = length < keptTree.capacity ? keptTree : new StatementTree(2 * length + 1);
  if (length <= KEPT_TOKENS) keptTree = tree;
  const reader = new StatementReader(tokens, (position) => indentBefore(text, tokens.starts[position]), tree);
  reader.read();
  const unitReader = new UnitReader(tokens, reader.closers, tree, tokens.matter);
  const statements = columnsOf(tree);
  const { declaresByKeyword } = grammarOf(lens.languageId);
  const names = classify(tree, statements, unitReader, ({ name, hasKeyword }) =>
    name < 0 || (declaresByKeyword && !hasKeyword) ? '' : text.slice(tokens.starts[name], tokens.ends[name]),
  );
  const shortest = Math.min(minLength ?? Infinity, MIN_FUNCTION_LENGTH);
  const structure = {
    kind: kindOf(text, lens.languageId),
    names,
    units: wholeUnitsOf(tree, statements.flags, unitReader, similarity * shortest),
    expressions: new ExpressionReader(tokens, reader.closers, tree, minLength ?? shortest).read(),
    wantsSketches: similarity < 1,
    wantsTwinBlocks: minLength === undefined,
  };
  const analysis = hashed(structure, tokens, statements);
  if (!tokens.naming) return analysis;
  const asWritten = hashed(
    structure,
    { ...tokens, hashes: tokens.naming.hashes, naming: undefined },
    {
      ...statements,
      hashBefore: new Int32Array(tree.count),
      hashAfter: new Int32Array(tree.count),
    },
  );
  return { ...analysis, key: asWritten.key, asWritten };
}

/** Fills in the statements' hashes, and adds all else that depends on what the tokens are compared by. */
function hashed(structure: Structure, tokens: TokenColumns, statements: StatementColumns): AnalysedFile {
  const { length } = tokens.hashes;
  const { start, end, hashBefore, hashAfter } = statements;
  const prefixes = prefixHashesOf(tokens.hashes);
  let nesting = 0;
  for (let statement = 0; statement < start.length; statement++) {
    hashBefore[statement] = prefixes[start[statement]];
    hashAfter[statement] = prefixes[end[statement]];
    nesting = rolled(nesting, end[statement]);
  }
  return {
    kind: structure.kind,
    length,
    boundaries: boundariesIn(tokens.marks),
    // From hashes that are known already, since one more pass over a large file takes a noticeable time.
    key: (prefixes[length] >>> 0) * 2 ** 21 + (mixed(nesting) >>> 11),
    tokens,
    statements,
    units: unitColumnsOf(structure.units, tokens, structure.wantsSketches ? prefixes : undefined),
    expressions: structure.expressions.map(({ statement, start, end }) => ({
      statement,
      start,
      end,
      hash: hashBetween(prefixes[start], prefixes[end], end - start),
    })),
    twinBlocks: structure.wantsTwinBlocks ? twinBlocksOf(statements) : [],
    names: structure.names,
  };
}

function boundariesIn(marks: Uint8Array): number {
  let count = 0;
  for (let p = marks.indexOf(0); p >= 0; p = marks.indexOf(0, p + 1)) count++;
  return count;
}

function tokensOf(text: string, { languageId = '', renamed }: LensOptions): TokenColumns {
  lexed.length = 0;
  lexFile(text, languageId, lexed);
  const { length } = lexed;
  const block = new Block((renamed ? 23 : 15) * length);
  const naming = renamed ? { hashes: block.ints(length), distances: block.ints(length) } : undefined;
  const tokens = {
    hashes: block.ints(length),
    starts: block.ints(length),
    ends: block.ints(length),
    marks: block.bytes(length),
    spellings: block.bytes(length),
    matter: block.bytes(length),
    naming,
  };
  for (const column of ['hashes', 'starts', 'ends', 'marks', 'spellings'] as const)
    tokens[column].set(lexed[column].subarray(0, length));
  if (length > KEPT_TOKENS) lexed = new Tokens();
  if (naming) hideNames(tokens, naming);
  return tokens;
}

function hideNames({ hashes, marks }: TokenColumns, naming: NonNullable<TokenColumns['naming']>): void {
  naming.hashes.set(hashes);
  const lastPlaces = new Map<number, number>();
  for (let p = 0; p < hashes.length; p++) {
    if ((marks[p] & KIND_BITS) !== TokenKind.name) continue;
    naming.distances[p] = p - (lastPlaces.get(hashes[p]) ?? p);
    lastPlaces.set(hashes[p], p);
    hashes[p] = ANY_NAME_HASH;
  }
}

function indentBefore(text: string, offset: number): number {
  for (let indent = 0; ;) {
    const unit = --offset < 0 ? 0 : text.charCodeAt(offset);
    if (unit !== 0x20 && unit !== 0x09) return indent;
    indent += unit === 0x20 ? 1 : TAB_WIDTH;
  }
}

/** The hashes, the flags and the names are yet to be filled in. */
function columnsOf(tree: StatementTree): StatementColumns {
  const { count } = tree;
  const block = new Block(33 * count);
  const copied = (column: Int32Array): Int32Array => {
    const copy = block.ints(count);
    copy.set(column.subarray(0, count));
    return copy;
  };
  return {
    start: copied(tree.start),
    end: copied(tree.end),
    parent: copied(tree.parent),
    previous: copied(tree.previous),
    next: copied(tree.next),
    hashBefore: block.ints(count),
    hashAfter: block.ints(count),
    nameEnd: block.ints(count),
    flags: block.bytes(count),
  };
}

/** Fills in the flags and the ends of the names, and returns the names. */
function classify(
  tree: StatementTree,
  { flags, nameEnd, parent }: StatementColumns,
  reader: UnitReader,
  nameOf: (unit: Unit) => string,
): string {
  const names: string[] = [];
  let namesLength = 0;
  for (let statement = 0; statement < tree.count; statement++) {
    const unit = reader.classify(statement);
    const name = unit ? nameOf(unit) : '';
    if (name !== '') names.push(name);
    nameEnd[statement] = namesLength += name.length;
    if (parent[statement] === NONE) continue;
    if (unit) flags[statement] = unit.kind === 'function' ? Flag.isUnit | Flag.isFunction : Flag.isUnit;
    if (reader.standsAlone(statement)) flags[statement] |= Flag.standsAlone;
    if (has(flags[parent[statement]], Flag.inTest) || reader.isTest(statement, name)) flags[statement] |= Flag.inTest;
  }
  return detached(names.join(''));
}

function wholeUnitsOf(tree: StatementTree, flags: Uint8Array, reader: UnitReader, shortest: number): WholeUnit[] {
  const { parent } = tree;
  const units: WholeUnit[] = [];
  let outer = NONE;
  const add = (first: number, last: number): void => {
    const start = first === last && has(flags[first], Flag.isFunction) ? tree.head[first] : tree.start[first];
    const end = tree.end[last];
    if (end - start < shortest) return;
    while (outer !== NONE && units[outer].end <= start) outer = units[outer].outer;
    const depth = outer === NONE ? 0 : units[outer].depth + 1;
    if (depth <= MAX_UNIT_DEPTH) outer = units.push({ start, end, first, last, outer, depth }) - 1;
  };
  let body: number[] = [];
  for (let statement = 0; statement < tree.count; statement++) {
    if (parent[statement] === NONE) body = reader.bodyOf(statement);
    else if (parent[parent[statement]] !== NONE) {
      if (has(flags[statement], Flag.isUnit)) add(statement, statement);
    } else {
      if (body.length > 1 && statement === body[0]) add(statement, body[body.length - 1]);
      if (has(flags[statement], Flag.isUnit | Flag.standsAlone)) add(statement, statement);
    }
  }
  return units;
}

/** Without `prefixes`, the units get no sketches. */
function unitColumnsOf(units: WholeUnit[], tokens: TokenColumns, prefixes: Int32Array | undefined): UnitColumns {
  const { length } = units;
  const bins = prefixes ? BINS * length : 0;
  const block = new Block(24 * length + 4 * bins);
  const columns = {
    key: block.floats(length),
    first: block.ints(length),
    last: block.ints(length),
    start: block.ints(length),
    outer: block.ints(length),
    sketches: block.ints(bins),
  };
  units.forEach(({ start, end, first, last, outer }, i) => {
    columns.key[i] = keyOf(tokens, start, end);
    columns.first[i] = first;
    columns.last[i] = last;
    columns.start[i] = start;
    columns.outer[i] = outer;
  });
  if (prefixes)
    writeSketches(prefixes, units, tokens.naming ? RENAMED_SEED_FACTOR * UNIT_SHINGLE : UNIT_SHINGLE, columns.sketches);
  return columns;
}
