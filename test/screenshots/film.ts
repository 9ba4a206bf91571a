/** A looping GIF, made of stills of the workbench. */
import { writeFileSync } from 'node:fs';
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { PNG } from 'pngjs';

const COLOURS = 256;

/** Each still has its `png`, and the `seconds` that it is shown for. */
export function writeFilm(file, stills) {
  const gif = GIFEncoder();
  for (const { png, seconds } of stills) {
    const { data, width, height } = PNG.sync.read(png);
    const pixels = new Uint8Array(data);
    const palette = quantize(pixels, COLOURS);
    gif.writeFrame(applyPalette(pixels, palette), width, height, { palette, delay: 1000 * seconds });
  }
  gif.finish();
  writeFileSync(file, gif.bytes());
}
