import * as vscode from 'vscode';
import { barsOf } from '../../display/timeline';
import type { Level } from '../../domains/finding';

/** In pixels. An icon is 16 wide and high. */
const [BARS, BAR_WIDTH, HEIGHT, FLOOR] = [8, 2, 10, 13];
/** For a light and a dark theme. A picture cannot use the theme's own colours, so these are the defaults. */
const COLOURS: Record<Level, [string, string]> = {
  error: ['#e51400', '#f14c4c'],
  warning: ['#bf8803', '#cca700'],
  info: ['#1a85ff', '#3794ff'],
  debug: ['#767676', '#969696'],
};

/** A small bar chart of when a message came, in the colour of its level. */
export function timelineIcon(timeline: number[], level: Level): { light: vscode.Uri; dark: vscode.Uri } {
  const bars = barsOf(timeline, BARS, HEIGHT).map((height, i) =>
    height > 0 ? `M${i * BAR_WIDTH} ${FLOOR}v-${height + 1}h${BAR_WIDTH}V${FLOOR}z` : '',
  );
  const [light, dark] = COLOURS[level].map((colour) => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" fill="${colour}"><path opacity=".5" d="M0 ${FLOOR}h16v1H0z"/><path d="${bars.join('')}"/></svg>`;
    return vscode.Uri.parse(`data:image/svg+xml;base64,${btoa(svg)}`);
  });
  return { light, dark };
}
