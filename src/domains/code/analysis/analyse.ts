// The first step of a search: one file's tokens, statements and units.

import { Block } from '../../../arrays/block';
import type { Stretch } from '../../../engine/alignment/aligner';
import type { LensOptions } from '../../../engine/encoding/options';
import { fingerprintOf, hashText } from '../../../engine/fingerprint';
import { detached } from '../../../text/digest';
import type { Reading } from '../../request';
import { ANY_NAME } from '../lens';
import { lexFile } from '../lexer/lex';
import { has, KIND_BITS, TokenKind } from '../lexer/roles';
import { Tokens } from '../lexer/tokens';
import { type Statement, StatementReader } from '../structure/statements';
import { UnitReader } from '../structure/units';
import { BINS, LIKENESS, MAX_UNIT_DEPTH, MIN_FUNCTION_LENGTH, RENAMED_SEED_FACTOR, UNIT_SHINGLE } from '../tuning';
import {
  type AnalysedFile,
  Flag,
  NONE,
  type StatementColumns,
  type TokenColumns,
  type UnitColumns,
} from './analysed-file';
import { keyOf, prefixHashesOf, rolled, writeSketches } from './hashes';

const TAB_WIDTH = 8;
const ANY_NAME_HASH = hashText(ANY_NAME);
/** In tokens. The lexer's arrays are used again for the next file, unless they have grown past this. */
const KEPT_TOKENS = 1 << 18;

let lexed = new Tokens();

interface WholeUnit extends Stretch {
  first: number;
  last: number;
  outer: number;
  depth: number;
}

export function analyse(text: string, { lens, minLength, similarity = LIKENESS.similarity }: Reading): AnalysedFile {
  const tokens = tokensOf(text, lens);
  const reader = new StatementReader(tokens, (position) => indentBefore(text, tokens.starts[position]));
  const all = reader.read();
  const unitReader = new UnitReader(tokens, reader.closers, tokens.matter);
  const prefixes = prefixHashesOf(tokens.hashes);
  const statements = columnsOf(all, prefixes);
  const names = classify(all, statements, unitReader, (p) => text.slice(tokens.starts[p], tokens.ends[p]));

  const shortest = similarity * Math.min(minLength ?? Infinity, MIN_FUNCTION_LENGTH);
  const units = wholeUnitsOf(all, statements.flags, unitReader, shortest);
  const { length } = tokens.hashes;
  const nesting = statements.end.reduce(rolled, 0);
  return {
    length,
    boundaries: all.filter(({ parent, end }) => !parent && end < length).length,
    // Hashes that are known already, since a pass over a large file's tokens takes a noticeable time.
    key: fingerprintOf(
      Int32Array.of(prefixes[length], nesting, tokens.naming?.hashes.reduce(rolled, 0) ?? 0),
      0,
      3,
      length,
    ),
    tokens,
    statements,
    units: unitColumnsOf(units, tokens, similarity < 1 ? prefixes : undefined),
    names,
  };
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

function columnsOf(all: Statement[], prefixes: Int32Array): StatementColumns {
  const { length } = all;
  const block = new Block(33 * length);
  const columns = {
    start: block.ints(length),
    end: block.ints(length),
    parent: block.ints(length),
    previous: block.ints(length).fill(NONE),
    next: block.ints(length).fill(NONE),
    hashBefore: block.ints(length),
    hashAfter: block.ints(length),
    nameEnd: block.ints(length),
    flags: block.bytes(length),
  };
  for (const { number, start, end, parent, children } of all) {
    columns.start[number] = start;
    columns.end[number] = end;
    columns.parent[number] = parent?.number ?? NONE;
    columns.hashBefore[number] = prefixes[start];
    columns.hashAfter[number] = prefixes[end];
    for (let i = 1; i < children.length; i++) {
      columns.previous[children[i].number] = children[i - 1].number;
      columns.next[children[i - 1].number] = children[i].number;
    }
  }
  return columns;
}

/** Fills in the flags and the ends of the names, and returns the names. */
function classify(
  all: Statement[],
  { flags, nameEnd }: StatementColumns,
  reader: UnitReader,
  textAt: (position: number) => string,
): string {
  const names: string[] = [];
  let namesLength = 0;
  for (const statement of all) {
    const { number, parent } = statement;
    const unit = reader.classify(statement);
    const name = unit && unit.name >= 0 ? textAt(unit.name) : '';
    if (name !== '') names.push(name);
    nameEnd[number] = namesLength += name.length;
    if (!parent) continue;
    if (unit) flags[number] = unit.kind === 'function' ? Flag.isUnit | Flag.isFunction : Flag.isUnit;
    if (reader.standsAlone(statement)) flags[number] |= Flag.standsAlone;
    if (has(flags[parent.number], Flag.inTest) || reader.isTest(statement, name)) flags[number] |= Flag.inTest;
  }
  return detached(names.join(''));
}

function wholeUnitsOf(all: Statement[], flags: Uint8Array, reader: UnitReader, shortest: number): WholeUnit[] {
  const units: WholeUnit[] = [];
  let outer = NONE;
  const add = ({ start, number: first }: Statement, { end, number: last }: Statement): void => {
    while (outer !== NONE && units[outer].end <= start) outer = units[outer].outer;
    const depth = outer === NONE ? 0 : units[outer].depth + 1;
    if (end - start >= shortest && depth <= MAX_UNIT_DEPTH)
      outer = units.push({ start, end, first, last, outer, depth }) - 1;
  };
  let body: Statement[] = [];
  for (const statement of all) {
    const { number, parent } = statement;
    if (!parent) body = reader.bodyOf(statement);
    if (body.length > 1 && statement === body[0]) add(statement, body[body.length - 1]);
    if (has(flags[number], parent?.parent ? Flag.isUnit : Flag.isUnit | Flag.standsAlone)) add(statement, statement);
  }
  return units;
}

/** Without `prefixes`, the units get no sketches. */
function unitColumnsOf(units: WholeUnit[], tokens: TokenColumns, prefixes: Int32Array | undefined): UnitColumns {
  const { length } = units;
  const bins = prefixes ? BINS * length : 0;
  const block = new Block(20 * length + 4 * bins);
  const columns = {
    key: block.floats(length),
    first: block.ints(length),
    last: block.ints(length),
    outer: block.ints(length),
    sketches: block.ints(bins),
  };
  units.forEach(({ start, end, first, last, outer }, i) => {
    columns.key[i] = keyOf(tokens, start, end);
    columns.first[i] = first;
    columns.last[i] = last;
    columns.outer[i] = outer;
  });
  if (prefixes)
    writeSketches(prefixes, units, tokens.naming ? RENAMED_SEED_FACTOR * UNIT_SHINGLE : UNIT_SHINGLE, columns.sketches);
  return columns;
}
