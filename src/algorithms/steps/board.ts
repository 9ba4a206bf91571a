import type { Cell, Row, Step, Track } from './step';

/** Marks a row that holds no suffix yet, or a value that does not exist. It is below every real one. */
export const NONE = -1;

/** The most symbols that a sentence quotes. */
const LONGEST_QUOTE = 14;

type Tracks = Record<string, (index: number) => string>;

/** Live views of an algorithm's state, which the board reads again at every step. */
export interface Layout {
  heading: string;
  order: ArrayLike<number>;
  cyclic: boolean;
  /** False for a row that an algorithm uses as scratch space. */
  holdsSuffix: (row: number) => boolean;
  byPosition: Tracks;
  byRow: Tracks;
  sortedBy: (position: number) => number;
  /** A line is drawn between two rows whose groups differ. */
  groupOf: (row: number) => unknown;
  pointer: (row: number) => string;
  status: () => string;
}

/** What a step read. The board detects what it changed by comparing with the previous step. */
export interface Reads {
  /** Prefixes of suffixes. */
  prefixes?: [position: number, length: number][];
  rows?: number[];
  /** Indexes into the tracks of these names. */
  cells?: Record<string, number[]>;
}

export interface Notation {
  /** The number of the first position, row, class or name. */
  origin: 0 | 1;
  /** How each symbol is written. */
  spell: (symbol: number) => string;
}

const BLANK: Layout = {
  heading: 'Suffix array',
  order: [],
  cyclic: false,
  holdsSuffix: () => true,
  byPosition: {},
  byRow: {},
  sortedBy: () => Infinity,
  groupOf: () => 0,
  pointer: () => '',
  status: () => '',
};

/** Turns an algorithm's state at one level of recursion into steps, and formats values for their sentences. */
export class Board {
  private phase = '';
  private line = '';
  private layout = BLANK;
  private shown = new Map<string, string[]>();
  private readonly text: string[];

  constructor(
    symbols: ArrayLike<number>,
    private readonly notation: Notation,
    private readonly outerLevels: string[] = [],
  ) {
    this.text = Array.from(symbols, notation.spell);
    this.shown.set('Text', this.text);
  }

  /** A board for another text at this level. */
  over(symbols: ArrayLike<number>, spell = this.notation.spell): Board {
    return new Board(symbols, { ...this.notation, spell }, this.outerLevels);
  }

  /** A board for a string of names, one level down. */
  deeper(names: ArrayLike<number>): Board {
    return new Board(names, { ...this.notation, spell: (name) => this.number(name) }, this.levels());
  }

  /** Starts a phase. Whatever `changes` leaves out stays as it is. */
  begin(phase: string, changes: Partial<Layout> = {}): void {
    this.phase = phase;
    this.show(changes);
  }

  /** Moves to a line of the pseudocode, for this step and those that follow. */
  at(line: string): this {
    this.line = line;
    return this;
  }

  show(changes: Partial<Layout>): void {
    this.layout = { ...this.layout, ...changes };
  }

  step(sentence: string, { prefixes = [], rows = [], cells = {} }: Reads = {}): Step {
    const { heading, order, cyclic, holdsSuffix, byPosition, byRow, sortedBy, groupOf, pointer, status } = this.layout;
    const before = this.shown;
    this.shown = new Map();
    const track = (name: string, length: number, valueAt: (index: number) => string, read = cells[name]): Track => {
      const values = Array.from({ length }, (_, index) => valueAt(index));
      this.shown.set(name, values);
      const cell = (text: string, index: number): Cell => ({
        text,
        read: read?.includes(index) ?? false,
        changed: text !== '' && text !== before.get(name)?.[index],
      });
      return { name, cells: values.map(cell) };
    };
    const tracks = (views: Tracks, length: number): Track[] =>
      Object.entries(views).map(([name, view]) => track(name, length, view));

    const symbolsRead = prefixes.flatMap(([position, length]) => Array.from({ length }, (_, i) => position + i));
    const text = track('Text', this.text.length, (p) => this.text[p], [...symbolsRead, ...(cells.Text ?? [])]);
    const starts = track('Suffix', order.length, (row) => this.cell(order[row]), rows);
    const isSuffix = (row: number): boolean => order[row] !== NONE && holdsSuffix(row);
    const rowOf = (start: Cell, row: number): Row => ({
      start,
      suffix: isSuffix(row) ? this.text.slice(order[row]) : [],
      wrapped: isSuffix(row) && cyclic ? this.text.slice(0, order[row]) : [],
      sortedBy: isSuffix(row) ? sortedBy(order[row]) : 0,
      readLength: isSuffix(row) ? (prefixes.find(([position]) => position === order[row])?.[1] ?? 0) : 0,
      startsGroup: row > 0 && groupOf(row) !== groupOf(row - 1),
      pointer: pointer(row),
    });
    return {
      phase: this.phase,
      sentence,
      line: this.line,
      status: status(),
      levels: this.levels(),
      origin: this.notation.origin,
      byPosition: [text, ...tracks(byPosition, this.text.length)],
      heading,
      cyclic,
      rows: starts.cells.map(rowOf),
      byRow: tracks(byRow, order.length),
    };
  }

  /** The last step of a sort: the bare array, and `why` it is now right. */
  conclude(order: ArrayLike<number>, why: string): Step {
    const outermost = this.outerLevels.length === 0;
    this.begin(outermost ? 'Done' : 'Level done', { ...BLANK, order });
    return this.at('done').step(
      `${why} The suffix array${outermost ? '' : ' of this level'} is ${this.numbers(order)}.`,
    );
  }

  /** Formats a position, row, class or name, counting from the notation's origin. */
  number(index: number): string {
    return index === NONE ? '–' : String(index + this.notation.origin);
  }

  numbers(indexes: ArrayLike<number>): string {
    return Array.from(indexes, (index) => this.number(index)).join(', ');
  }

  /** `number`, for a cell that stays empty until it has a value. */
  cell(index: number | undefined): string {
    return index === undefined || index === NONE ? '' : this.number(index);
  }

  spell(symbol: number): string {
    return this.notation.spell(symbol);
  }

  /** `length` symbols of the text from `position`, in quotation marks. */
  quote(position: number, length = 1): string {
    return this.quoted(this.text.slice(position, position + length));
  }

  /** As in: suffix 9 “ppi$”. */
  suffix(position: number): string {
    const content = position < this.text.length ? this.quote(position, Infinity) : '(empty)';
    return `suffix ${this.number(position)} ${content}`;
  }

  /** As in: shift 9 “ppi$mississi”. */
  shift(position: number): string {
    return `shift ${this.number(position)} ${this.quoted([...this.text.slice(position), ...this.text.slice(0, position)])}`;
  }

  private quoted(symbols: string[]): string {
    if (symbols.length === 0) return 'nothing';
    return `“${this.join(symbols.slice(0, LONGEST_QUOTE))}${symbols.length > LONGEST_QUOTE ? '…' : ''}”`;
  }

  private levels(): string[] {
    return [...this.outerLevels, this.join(this.text)];
  }

  /** In a recursion the symbols are names of several digits, so spaces separate them. */
  private join(symbols: string[]): string {
    return symbols.join(this.outerLevels.length > 0 ? ' ' : '');
  }
}
