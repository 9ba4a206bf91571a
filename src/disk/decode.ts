// Detects a file's encoding and decodes it. The extension needs this only for files that VS Code does not read for it.

import { isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { analyse } from 'chardet';
import { isTextWithHole } from '../text/hole';
import { Refusal, Unreadable } from '../workspace/workspace';

/** As in VS Code, a zero among this many first bytes makes a file binary, unless the zeros are those of UTF-16. */
const HEAD_LENGTH = 512;
const GUESS_LENGTH = 1 << 16;
/** UTF-16 without a byte order mark has over this many times as many zeros in one byte of its units as in the other. */
const UTF16_ZERO_SKEW = 8;
/** It also has at least one such zero in this many bytes, from its spaces and other ASCII characters. */
const UTF16_BYTES_PER_ZERO = 16;
/** Control codes are counted in this many first bytes. */
const CONTROL_SAMPLE = 8 * HEAD_LENGTH;
/** A file is binary if more than one byte in this many is a control code, which text hardly has. */
const BYTES_PER_CONTROL_CODE = 25;
/** In percent. A less confident guess at a Latin encoding gives way to the most common one, windows-1252. */
const LEAST_CONFIDENCE = 25;
const UNICODE = /^(UTF|ASCII)/;
const UNICODE_OR_LATIN = /^(UTF|ASCII|ISO-8859-[129]$|windows-125[0247])/;

/** The text without its byte order mark. `configured` is the setting `files.encoding`. */
export function decode(bytes: Uint8Array, configured?: string): string {
  const encoding = encodingOf(bytes, configured);
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'));
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node reads windows-1252 as Latin-1, which loses the euro sign and curly quotes.
  return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A function that decodes a file piece by piece. Call it without a piece to finish. `head` is the file's start. */
export function streamDecoder(head: Uint8Array, configured?: string): (bytes?: Uint8Array) => string {
  const encoding = encodingOf(head, configured);
  if (encoding.startsWith('utf-32')) throw new Unreadable('unreadable: it is too large for UTF-32. Save it as UTF-8');
  if (encoding !== 'utf-8') {
    const decoder = new TextDecoder(encoding);
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  }
  // Several times quicker than a TextDecoder that streams.
  const decoder = new StringDecoder();
  let isFirst = true;
  return (bytes) => {
    const text = bytes ? decoder.write(bytes) : decoder.end();
    const hasMark = isFirst && text.startsWith('\ufeff');
    isFirst &&= text === '';
    return hasMark ? text.slice(1) : text;
  };
}

function encodingOf(bytes: Uint8Array, configured?: string): string {
  return unicodeOf(bytes) ?? (configured && !configured.startsWith('utf8') ? labelOf(configured) : guess(bytes));
}

/** The Unicode encoding that a byte order mark or the zero bytes show, if any. Throws if the bytes are binary. */
export function unicodeOf(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(0xff, 0xfe, 0, 0)) return 'utf-32le';
  if (startsWith(0, 0, 0xfe, 0xff)) return 'utf-32be';
  if (startsWith(0xff, 0xfe)) return 'utf-16le';
  if (startsWith(0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, HEAD_LENGTH);
  if (!head.includes(0) || isTextWithHole(bytes)) return undefined;
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  const encoding = odd > even ? 'utf-16le' : 'utf-16be';
  const [fewer, more] = [Math.min(even, odd), Math.max(even, odd)];
  const isOneSided = UTF16_ZERO_SKEW * fewer < more && UTF16_BYTES_PER_ZERO * more >= head.length;
  if (isOneSided && !/[^\P{Cc}\s]/u.test(new TextDecoder(encoding).decode(head).replaceAll('\x1b', '')))
    return encoding;
  throw new Unreadable('binary');
}

function guess(whole: Uint8Array): string {
  if (isUtf8(whole)) return 'utf-8';
  const bytes = whole.subarray(0, CONTROL_SAMPLE).includes(0) ? whole.filter((byte) => byte !== 0) : whole;
  // Compressed data may have no zero near its start, but a tenth of its bytes are control codes.
  const head = bytes.subarray(0, CONTROL_SAMPLE);
  if (BYTES_PER_CONTROL_CODE * head.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length > head.length)
    throw new Unreadable('binary');
  // The file is still UTF-8 if at least half of its non-ASCII characters decode, as with a stray byte or a cut-off end.
  const from = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - HEAD_LENGTH);
  const sample = bytes.subarray(from, from + GUESS_LENGTH);
  const beyondAscii = new TextDecoder().decode(sample).match(/[^\0-\x7f]/g) ?? [];
  if (2 * beyondAscii.filter((character) => character === '\ufffd').length <= beyondAscii.length) return 'utf-8';
  // Accented Latin letters stand alone, and those of other scripts come in runs.
  const isLatin = 2 * sample.filter((byte, i) => byte >= 0x80 && sample[i + 1] >= 0x80).length < beyondAscii.length;
  const best = analyse(sample).find(({ name }) => !(isLatin ? UNICODE : UNICODE_OR_LATIN).test(name) && isKnown(name));
  return best && (!isLatin || best.confidence >= LEAST_CONFIDENCE) ? best.name : 'windows-1252';
}

/** VS Code writes `windows1252` and `shiftjis` where the standard has `windows-1252` and `shift_jis`. */
function labelOf(configured: string): string {
  const label = configured
    .replace(/^(windows|utf|euc|koi8|big5(?=h))-?/, '$1-')
    .replace(/^iso8859/, 'iso-8859-')
    .replace('shiftjis', 'shift_jis')
    .replace('macroman', 'macintosh');
  if (isKnown(label)) return label;
  throw new Refusal(`files.encoding is "${configured}", which repeat-lens cannot read. Save the files as UTF-8.`);
}

function isKnown(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, littleEndian);
    text += codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd';
  }
  return text;
}
