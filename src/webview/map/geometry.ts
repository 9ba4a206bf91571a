import type { Span } from '../../engine/results';
import { type Layout, offsetAlong, shareAt } from '../../worker/panels/map-layout';

/** The margin for a picture's axis labels, in pixels. Each column that the worker sends is one pixel wide. */
export const LEFT = 64;
export const MARGINS = LEFT + 20;

const MIN_ZOOM = 20;

export function pixelOf(layout: Layout, pixels: number, offset: number): number {
  return shareAt(layout, offset) * pixels;
}

export function offsetAt(layout: Layout, pixels: number, pixel: number): number {
  return Math.round(offsetAlong(layout, Math.max(0, Math.min(pixels, pixel)), pixels));
}

/** The stretch between two pixels, which may lie outside the picture. */
export function stretchBetween(axis: Layout & { length: number }, pixels: number, a: number, b: number): Span {
  const [start, end] = [Math.min(a, b), Math.max(a, b)].map((pixel) => Math.round(offsetAlong(axis, pixel, pixels)));
  const size = Math.min(axis.length, Math.max(MIN_ZOOM, end - start));
  const first = Math.max(0, Math.min(start, axis.length - size));
  return { start: first, end: first + size };
}

/** The SVG path that outlines columns of these heights, with its baseline at y = 0. */
export function skyline(heights: number[]): string {
  const steps = heights.map((height, i) => (height === heights[i - 1] ? '' : `H${i}V${(-height).toFixed(1)}`));
  return `M0 0${steps.join('')}H${heights.length}V0Z`;
}

/** The height of `value` on a logarithmic scale from 0 to `most`. */
export function logHeight(value: number, most: number, height: number): number {
  return (height * Math.log1p(value)) / Math.log1p(Math.max(1, most));
}

/** A key handler that runs the action of that key, if it has one. */
export function onKeys(actions: Record<string, (event: KeyboardEvent) => void>): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key](event);
  };
}

/** The index after or before `current` among `count` items, wrapping around. NaN means no current item. */
export function cycle(current: number, step: 1 | -1, count: number): number {
  return ((Number.isNaN(current) ? Math.min(0, -step) : current) + step + count) % count;
}
