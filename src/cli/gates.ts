// The checks that can fail a build: `--threshold`, `--baseline` and `--since`.

import { judgeByFirstBaseline } from '../compat/first-baseline';
import { decode } from '../disk/decode';
import { formatNumber, quantity } from '../display/quantity';
import { totalOf } from '../domains/label';
import { canonical } from '../domains/registry';
import { type Baseline, isBaseline, readBaseline, writeBaseline } from '../gate/baseline';
import { type NewCopies, newCopiesIn } from '../gate/new-copies';
import { Survey } from '../gate/survey';
import type { DescribedReport } from '../reports/described';
import { OWN_REPORT } from '../workspace/skipped';
import { Refusal } from '../workspace/workspace';
import type { Inputs } from './inputs';
import { readIfThere, writeWhole } from './output';
import type { Flags } from './program';
import type { Terminal } from './terminal';
import { locationOf } from './text';

const SHOWN_COPIES = 50;

export function hasGate({ threshold, baseline, since }: Flags): boolean {
  return (threshold ?? baseline ?? since) !== undefined;
}

export function passesThreshold(
  { documents }: DescribedReport,
  { threshold = Infinity }: Flags,
  terminal: Terminal,
): boolean {
  const { repeated, symbols } = totalOf(documents);
  if (symbols === 0 || 100 * repeated <= threshold * symbols) return true;
  terminal.warn(
    `${Math.ceil((10_000 * repeated) / symbols) / 100}% of the text is repeated, which is over the threshold of ${threshold}%.`,
  );
  return false;
}

/** Names each new copy on standard error. `what` follows their number, and `advice` ends the message. */
export function passesWith(fresh: NewCopies[], what: string, advice: string[], terminal: Terminal): boolean {
  const lines = fresh.flatMap(({ repeat, copies }) =>
    copies.map(
      (copy) =>
        `  ${locationOf(copy)}  ${copies.length === repeat.count ? 'new repeat' : 'new copy of'}: ${repeat.title}`,
    ),
  );
  if (lines.length === 0) return true;
  terminal.warn(
    `${quantity(lines.length, 'copy')} ${what}:`,
    ...lines.slice(0, SHOWN_COPIES),
    ...(lines.length > SHOWN_COPIES ? [`  and ${formatNumber(lines.length - SHOWN_COPIES)} more`] : []),
    ...advice,
  );
  return false;
}

export class BaselineGate {
  /** Missing if the file is to be written. */
  private readonly known: Baseline | undefined;

  /** Reads the baseline, so that a bad one is refused before any work. */
  constructor(
    private readonly file: string,
    isUpdate: boolean,
    private readonly terminal: Terminal,
  ) {
    const bytes = readIfThere(file);
    const text = bytes && decode(bytes);
    if (isUpdate) {
      if (text && !isBaseline(text))
        throw new Refusal(`${file} is no baseline of repeat-lens, so it will not be overwritten.`);
      return;
    }
    if (text === undefined) throw new Refusal(`There is no baseline ${file}: write it with --update-baseline.`);
    const known = readBaseline(text);
    if (typeof known === 'string') throw new Refusal(`${file} ${known}.`);
    this.known = known;
  }

  /** The texts are read with the baseline's options. Its minimum length and similarity stand in for the defaults. */
  applySettings({ texts }: Inputs): void {
    const overruled = new Set<string>();
    for (const text of texts) {
      const [setting, ...others] = this.known?.settings.filter(({ lens }) => lens.lens === text.lens.lens) ?? [];
      // Where languages had settings of their own, the baseline does not say which had which.
      if (!setting || others.length > 0) continue;
      const lens = canonical({ ...setting.lens, languageId: text.lens.languageId });
      if (JSON.stringify(lens) !== JSON.stringify(text.lens)) overruled.add(lens.lens);
      Object.assign(text, {
        lens,
        defaultMinLength: setting.minLength,
        similarity: text.similarity ?? setting.similarity,
      });
    }
    for (const lens of overruled)
      this.terminal.warn(
        `${this.file} was written with other options of the lens ${lens}, so those are used. --update-baseline changes them.`,
      );
  }

  passes({ texts, skipped }: Inputs, report: DescribedReport): boolean {
    const { file, known, terminal } = this;
    const survey = new Survey(texts, report, known?.settings);
    if (!known) {
      writeWhole(file, writeBaseline(survey.asBaseline(true)));
      terminal.warn(`Wrote ${quantity(survey.listed.length, 'repeat')} to ${file}.`);
      return true;
    }
    const hasSkipped = skipped.some(({ reason }) => reason !== 'binary' && reason !== OWN_REPORT);
    const { fresh, doubtful } =
      known.version === 1
        ? judgeByFirstBaseline(survey, known, hasSkipped)
        : { fresh: newCopiesIn(survey, known), doubtful: 0 };
    if (doubtful > 0)
      terminal.warn(
        `${file} is from an older version, and cannot tell whether ${quantity(doubtful, 'repeat')} ${doubtful > 1 ? 'are' : 'is'} new. Run --update-baseline to write version 2.`,
      );
    return passesWith(
      fresh,
      `that ${file} does not know`,
      ['Merge them, or accept them with --update-baseline.'],
      terminal,
    );
  }
}
