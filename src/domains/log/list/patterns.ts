// The finding for one log pattern, made from a sample of its records.

import { documentAt, positionOf } from '../../../engine/copies';
import { FIRST_SYMBOL } from '../../../engine/encoding/encoding';
import type { SuffixIndex } from '../../../engine/suffix-index';
import { type Finding, type Level, type Source, weightOf } from '../../finding';
import { levelOf, type Sign, signOf } from '../lines/line';
import { Role } from '../lines/roles';
import { isConsequence } from '../lines/trouble';
import { RecordViewer, type Shown } from '../records/shown';
import { SAMPLE_SIZE, WORDING_REACH } from '../tuning';
import type { PatternDetail } from '../wording';
import { hasServerError } from '../words/numbers';
import { rulesOf } from '../words/split';
import { Clock, recordAt } from './clock';
import { titleOf } from './title';

export interface Pattern extends Finding<PatternDetail> {
  detail: PatternDetail;
  level: Level;
  trouble?: Trouble;
  /** Whether it starts a step of a CI job. */
  isStep: boolean;
  /** Whether a logger wrote it, and not a tool that only prints. */
  hasOwnTime: boolean;
}

interface Trouble {
  sign: Sign;
  isConsequence: boolean;
  /** Whether a compiler or a linter has reported it for a place in the source. */
  isDiagnostic: boolean;
  /** Whether the runner has marked it as an error. */
  isMarked: boolean;
}

const DIAGNOSTIC = /\.\w+(?::\d+|\(\d+(?:,\d+)*\)|:\[\d+)|^error\[|^\s*\d+:\d+ +error\b/;

/** The line after it points to the place. */
const PLACE_BELOW = /^[^\n]*\n[^\n]{0,100}--> \S+:\d/;

export class PatternReader {
  private readonly viewer: RecordViewer;
  private readonly clock: Clock;

  constructor(
    readonly index: SuffixIndex,
    readonly sources: readonly Source[],
  ) {
    this.viewer = new RecordViewer(
      rulesOf(index.options),
      sources.reduce((sum, { text }) => sum + text.length, 0),
    );
    this.clock = new Clock(index, sources);
  }

  /** One for each template, in the order of the alphabet. */
  all(): Pattern[] {
    const { symbols, alphabet } = this.index;
    const counts = new Int32Array(alphabet.length);
    for (const symbol of symbols) counts[symbol]++;
    const copies = Array.from(counts, (count) => new Int32Array(count));
    for (let position = symbols.length - 1; position >= 0; position--)
      copies[symbols[position]][--counts[symbols[position]]] = 2 * position;
    return copies.slice(FIRST_SYMBOL).map((own) => this.of(own));
  }

  /** `copies` have one template. With `showsFields`, a structured record's title keeps its `true` and `false`. */
  of(copies: Int32Array, showsFields = false): Pattern {
    const { index, sources, clock } = this;
    const size = Math.min(copies.length, SAMPLE_SIZE);
    const sample = Array.from(
      { length: size },
      (_, i) => copies[size > 1 ? Math.round((i * (copies.length - 1)) / (size - 1)) : 0],
    );
    const count = weightOf(index, sources, copies);
    const text = recordAt(index, sources, copies[0]);
    const model = this.viewer.show(text);
    const others = (function* (viewer): Generator<Shown> {
      for (const copy of sample.slice(1)) yield viewer.show(recordAt(index, sources, copy));
    })(this.viewer);
    const [first] = model.lines;
    const trouble = troubleIn(model, text);
    const level = first.level ?? (trouble ? 'error' : levelOf(first));
    const isInOneLog =
      documentAt(index, positionOf(copies[0])) === documentAt(index, positionOf(copies[copies.length - 1]));
    return {
      length: 1,
      copies,
      omitted: count - copies.length,
      level: trouble ? 'error' : (level ?? 'info'),
      trouble,
      isStep: first.role === Role.script,
      hasOwnTime: first.header.hasTime,
      detail: {
        kind: 'pattern',
        ...titleOf(index.alphabet[index.symbols[positionOf(copies[0])]], model, others, showsFields),
        level,
        records: count,
        ...clock.timesOf(isInOneLog ? sample : [...new Set([...sample, ...clock.edgesOf(copies)])]),
        sampled: size < count ? size : undefined,
      },
    };
  }
}

function troubleIn({ lines, words, hasFrames }: Shown, text: string): Trouble | undefined {
  const [first] = lines;
  const isThrown =
    (hasFrames || first.level === 'error') &&
    first.level !== 'warning' &&
    first.level !== 'debug' &&
    lines.some(({ role }) => role === Role.exception || role === Role.cause);
  const isPrinted = /^[^\r\n]*Traceback \(/.test(text) || first.role === Role.cause;
  const own = signOf(first);
  const sign =
    own !== 'test' && (isThrown || isPrinted) ? 'crash' : (own ?? (hasServerError(words.keys) ? 'status' : undefined));
  if (!sign || first.role === Role.script) return undefined;
  const message = first.body.slice(0, WORDING_REACH);
  const isDiagnostic =
    !first.header.hasTime && first.level === 'error' && (DIAGNOSTIC.test(message) || PLACE_BELOW.test(text));
  return {
    sign,
    isDiagnostic,
    isConsequence:
      sign !== 'crash' && !isDiagnostic && isConsequence(first.message.slice(0, WORDING_REACH), sign === 'test'),
    isMarked: /^[^\r\n]*##\[error\]/.test(text),
  };
}
