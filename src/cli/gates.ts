// The two checks that can fail a build: `--threshold` and `--baseline`.

import { decode } from '../disk/decode';
import { formatNumber, quantity } from '../display/quantity';
import { isBaseline, type KnownRepeat, newCopies, readBaseline, writeBaseline } from '../reports/baseline';
import { type DescribedReport, tandemsOf } from '../reports/described';
import { Refusal } from '../workspace/workspace';
import { readIfThere, writeWhole } from './output';
import type { Flags } from './program';
import type { Terminal } from './terminal';
import { locationOf, totalsOf } from './text';

const SHOWN_COPIES = 50;

export class Gates {
  private readonly known: KnownRepeat[] | undefined;

  /** Reads the baseline, so that a bad one is refused before any work. */
  constructor(private readonly flags: Flags) {
    const { baseline, updateBaseline } = flags;
    if (baseline === undefined) {
      if (updateBaseline) throw new Refusal('--update-baseline needs --baseline FILE.');
      return;
    }
    const bytes = readIfThere(baseline);
    const text = bytes && decode(bytes);
    if (updateBaseline) {
      if (text && !isBaseline(text))
        throw new Refusal(`${baseline} is no baseline of repeat-lens, so it will not be overwritten.`);
      return;
    }
    if (text === undefined) throw new Refusal(`There is no baseline ${baseline}: write it with --update-baseline.`);
    const known = readBaseline(text);
    if (typeof known === 'string') throw new Refusal(`${baseline} ${known}.`);
    this.known = known;
  }

  /** Whether both checks pass. The reason for a failure goes to standard error. */
  pass(report: DescribedReport, terminal: Terminal): boolean {
    const results = [this.passThreshold(report, terminal), this.passBaseline(report, terminal)];
    return results.every(Boolean);
  }

  private passThreshold(report: DescribedReport, terminal: Terminal): boolean {
    const { threshold = Infinity } = this.flags;
    const { repeated, symbols } = totalsOf(report);
    if (symbols === 0 || 100 * repeated <= threshold * symbols) return true;
    terminal.warn(
      `${Math.ceil((10_000 * repeated) / symbols) / 100}% of the text is repeated, which is over the threshold of ${threshold}%.`,
    );
    return false;
  }

  private passBaseline(report: DescribedReport, terminal: Terminal): boolean {
    const { baseline, updateBaseline } = this.flags;
    const findings = [...report.repeats, ...tandemsOf(report)];
    if (baseline !== undefined && updateBaseline) {
      writeWhole(baseline, writeBaseline(findings));
      terminal.warn(`Wrote ${quantity(findings.length, 'repeat')} to ${baseline}.`);
    }
    const lines = (this.known ? newCopies(findings, this.known) : []).flatMap(({ repeat, copies }) =>
      copies.map(
        (copy) =>
          `  ${locationOf(copy)}  ${copies.length === repeat.count ? 'new repeat' : 'new copy of'}: ${repeat.title}`,
      ),
    );
    if (lines.length === 0) return true;
    terminal.warn(
      `${quantity(lines.length, 'copy')} that ${baseline} does not know:`,
      ...lines.slice(0, SHOWN_COPIES),
      ...(lines.length > SHOWN_COPIES ? [`  and ${formatNumber(lines.length - SHOWN_COPIES)} more`] : []),
      'Merge them, or accept them with --update-baseline.',
    );
    return false;
  }
}
