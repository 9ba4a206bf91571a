/** The text around a run of zeros has this many lines at least, and this many other control codes at most. */
const [LINES, STRAY_CODES] = [3, 1];
/** In bytes: how much is looked at after the zeros, and how much a reader sees of a large file's start. */
const [SAMPLE, HEAD] = [1 << 12, 1 << 16];

/**
 * Whether some bytes with a zero are text. A log that was emptied while its writer had it open, or whose machine lost
 * power, has one run of zeros among its lines. Zeros alone may be the start of such a log.
 */
export function isTextWithHole(bytes: Uint8Array): boolean {
  const start = bytes.indexOf(0);
  let end = start;
  while (bytes[end] === 0) end++;
  if (start < 0 || (start === 0 && end === bytes.length)) return end === HEAD;
  const rest = [...bytes.subarray(Math.max(0, start - SAMPLE), start), ...bytes.subarray(end, end + SAMPLE)];
  const codes = rest.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return codes <= STRAY_CODES && rest.filter((byte) => byte === 0x0a).length >= LINES + codes;
}
