const BARS = '·▁▂▃▄▅▆▇█';

/** Counts in fewer bins, scaled so that the largest is `height`, and none that is above zero becomes zero. */
export function barsOf(counts: number[], width: number, height: number): number[] {
  const bins = new Array<number>(width).fill(0);
  counts.forEach((count, i) => (bins[Math.floor((i * width) / counts.length)] += count));
  const most = Math.max(1, ...bins);
  return bins.map((count) => Math.ceil((count * height) / most));
}

export function sparkline(counts: number[], width = counts.length): string {
  return barsOf(counts, width, BARS.length - 1)
    .map((bar) => BARS[bar])
    .join('');
}
