// A log's messages in the terminal, one to a line.

import { formatNumber } from '../display/quantity';
import { sparkline } from '../display/timeline';
import { preview, printable } from '../display/user-text';
import type { WholeFinding } from '../reports/described';
import type { Colours } from './terminal';

/** In characters. A title gets the rest of the line, but at least `TITLE_WIDTH`. */
const [TIMELINE_WIDTH, TITLE_WIDTH] = [8, 40];
const LEVEL_NAMES = { error: 'ERROR', warning: 'WARN', info: '', debug: 'DEBUG' };

/** Each line has the count, the level, when the records came, where the first one is, and the title. */
export function messagesAsText(findings: WholeFinding[], withFile: boolean, width: number, colours: Colours): string {
  const rows = findings.map(({ count, ownLevel, timeline, copies, brief }) => {
    // In a comparison, the counts of both runs are given, and the place is in the later one.
    const change = brief.find((part) => part.includes('→'))?.replace(/ ·.*/, '');
    const { name, line } = (change && copies.find(({ document }) => document > 0)) || copies[0];
    return [
      change ?? `${formatNumber(count)}×`,
      LEVEL_NAMES[ownLevel ?? 'info'],
      sparkline(timeline!, TIMELINE_WIDTH),
      printable(`${withFile ? `${name}:` : 'line '}${line + 1}`),
    ];
  });
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const room = Math.max(TITLE_WIDTH, width - widths.reduce((sum, own) => sum + own + 2, 0));
  return rows
    .map(([count, level, timeline, place], i) => {
      const cells = [
        count.padStart(widths[0]),
        colours.bold(level.padEnd(widths[1])),
        colours.dim(timeline),
        colours.cyan(place.padEnd(widths[3])),
      ];
      return [...cells.filter((_, column) => widths[column] > 0), printable(preview(findings[i].title, room))].join(
        '  ',
      );
    })
    .join('\n');
}
