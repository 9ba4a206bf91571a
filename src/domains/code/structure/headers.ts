// What the start of a statement declares: a function, a type or neither, and its name.

import { FIRST_ON_LINE, has, IN_DATA, KIND_BITS, Role, TokenKind } from '../lexer/roles';
import { ROLES, type Spelling, spellings, SPELLINGS } from '../lexer/spellings';
import type { Spelled } from '../lexer/tokens';
import { LONGEST_HEADER } from '../tuning';
import { NONE, type StatementTree } from './statement-tree';

export interface Unit {
  kind: 'function' | 'type';
  /** The position of its name, or -1. */
  name: number;
  /** Where its signature ends. */
  body: number;
  /** Whether a word such as `func` or `class` declares it. */
  hasKeyword: boolean;
}

const TYPES = spellings(
  'class struct interface enum impl trait module defmodule object namespace record union protocol extension mod',
);
const FUNCTIONS = spellings('def defp function func fn fun sub proc procedure subroutine macro_rules');
export const CONTROL = spellings(
  'if elif else for foreach while until unless switch match case when try catch do with using lock synchronized loop select return throw yield await defer go new guard',
);

const CLAUSES = spellings('extends implements throws where');
const RETURN_TYPES = spellings('struct enum union object module record');
const POINTERS = spellings('* ** &');
const AFTER_HEADER_BRACES = spellings('= , { > >>');
const AFTER_VALUE = spellings('( . =');

export class HeaderReader {
  /** `closers` has the position of each opening bracket's partner. */
  constructor(
    private readonly tokens: Spelled,
    private readonly closers: Int32Array,
    private readonly tree: StatementTree,
  ) {}

  /** Reads the tokens before a statement's body, and passes over those in brackets. */
  read(statement: number): Unit | undefined {
    const { tree } = this;
    const head = tree.head[statement];
    const end = tree.end[statement];
    if (has(this.tokens.marks[head], IN_DATA) || CONTROL.has(this.spelling(head))) return undefined;
    let kind: Unit['kind'] | undefined;
    let name = -1;
    let lastName = -1;
    let hasParameters = false;
    let isAssigned = false;
    let hasArrow = false;
    let angles = 0;
    let child = tree.firstChildOf(statement);
    for (let p = head, steps = 0; p < end && steps < LONGEST_HEADER; p++, steps++) {
      while (child !== NONE && (tree.start[child] < p || tree.isElement[child])) child = tree.next[child];
      const word = this.spelling(p);
      const tokenKind = this.tokens.marks[p] & KIND_BITS;
      const startsChild = child !== NONE && tree.start[child] === p;
      if ((word === '{' && this.opensBody(p, end)) || (startsChild && kind && !this.bracesFollow(child))) {
        if (!kind && (!hasParameters || isAssigned)) return undefined;
        return { kind: kind ?? 'function', name, body: p, hasKeyword: kind !== undefined && !hasArrow };
      }
      if (word === '<') angles++;
      else if (word === '>' || word === '>>') angles = Math.max(0, angles - word.length);
      else if (word === '(' && !hasParameters && this.spelling(p - 1) !== 'pub' && kind !== 'type') {
        const inside = tree.start[statement + 1];
        // `it('works', () => {` and `route('/', function () {` are named after their first argument.
        if (!kind && this.closers[p] >= end - 2 && this.isCallback(p, inside))
          return {
            kind: 'function',
            name: (this.tokens.marks[p + 1] & KIND_BITS) === TokenKind.literal ? p + 1 : name < 0 ? lastName : name,
            body: inside,
            hasKeyword: false,
          };
        // In Go, a receiver stands between the keyword and the name.
        hasParameters = !(kind === 'function' && name < 0 && this.spelling(this.closers[p] + 2) === '(');
        if (name < 0 && hasParameters) name = lastName;
      } else if (word === '=>' && !kind && (isAssigned || name >= 0)) [kind, hasArrow] = ['function', true];
      else if ((word === '=' || word === ':=' || (word === ':' && p === head + 1)) && !kind && !hasParameters)
        [name, isAssigned] = [name < 0 ? lastName : name, true];
      else if (word === ':' && !kind && !hasParameters && name < 0) name = lastName;
      else if (tokenKind === TokenKind.name || tokenKind === TokenKind.keyword) {
        const isMember = this.spelling(p - 1) === '.';
        if (!kind && !hasParameters && !isMember && FUNCTIONS.has(word)) kind = 'function';
        else if (
          !kind &&
          !hasParameters &&
          !isMember &&
          angles === 0 &&
          TYPES.has(word) &&
          !this.declaresFunction(p, end)
        )
          [kind, name] = ['type', name < 0 && this.spelling(p + 1) === '{' ? lastName : name];
        else if (tokenKind === TokenKind.name && angles === 0) {
          lastName = p;
          if (kind && name < 0 && this.spelling(p + 1) !== '.' && !(kind === 'type' && this.isMacro(p))) name = p;
        } else if (kind === 'type' && word === 'for') name = -1;
      }
      if (tokenKind === TokenKind.open) p = Math.max(p, this.closers[p]);
    }
    return undefined;
  }

  /** Braces may also hold a pattern, a return type or the value of a C++ member. The header then goes on after them. */
  private opensBody(brace: number, end: number): boolean {
    const after = this.closers[brace] + 1;
    return after <= brace || after + 1 >= end || !AFTER_HEADER_BRACES.has(this.spelling(after));
  }

  /** In `class API_EXPORT Store` and `class alignas(8) Store`, a macro or an attribute stands before the name. */
  private isMacro(position: number): boolean {
    const { marks, spellings } = this.tokens;
    const next = this.spelling(position + 1) === '(' ? this.closers[position + 1] + 1 : position + 1;
    if (next <= position || (marks[next] & KIND_BITS) !== TokenKind.name || has(marks[next], FIRST_ON_LINE))
      return false;
    return (
      !has(ROLES[spellings[next]], Role.lowerCase) || this.spelling(next + 1) === '{' || this.spelling(next + 1) === ':'
    );
  }

  /** Whether a line that looks like a body only continues the signature, as `throws X { return y; }` does. */
  private bracesFollow(line: number): boolean {
    const [start, end] = [this.tree.start[line], this.tree.end[line]];
    return CLAUSES.has(this.spelling(start)) || this.spelling(start - 1) === 'where' || this.spelling(end) === '{';
  }

  /** In C, `struct node *next(…)` is a function. */
  private declaresFunction(position: number, end: number): boolean {
    if (!RETURN_TYPES.has(this.spelling(position))) return false;
    let p = position + 2;
    while (p < end && POINTERS.has(this.spelling(p))) p++;
    return this.spelling(p + 1) === '(' || AFTER_VALUE.has(this.spelling(position + 1));
  }

  private isCallback(from: number, body: number): boolean {
    if (this.spelling(body - 1) !== '{' || body - from > LONGEST_HEADER) return false;
    for (let p = from; p < body; p++) if (this.spelling(p) === '=>' || FUNCTIONS.has(this.spelling(p))) return true;
    return false;
  }

  private spelling(position: number): Spelling {
    return SPELLINGS[this.tokens.spellings[position]];
  }
}
