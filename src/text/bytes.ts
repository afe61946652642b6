// A byte that is not UTF-8 travels as the lone surrogate U+DC00 + byte, and is written back as that byte.
import { isUtf8 } from 'node:buffer';

const ESCAPE_BASE = 0xdc00;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export function hasRawBytes(text: string): boolean {
  return LONE_SURROGATE.test(text);
}

function sequenceLength(bytes: Buffer, start: number): number {
  const lead = bytes[start] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let offset = 1; offset < length; offset++) if (((bytes[start + offset] ?? 0) & 0xc0) !== 0x80) return 0;
  // These leads allow only part of the range: the rest is overlong, a surrogate or past U+10FFFF.
  const second = bytes[start + 1] ?? 0;
  const tooLow = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const tooHigh = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return tooLow || tooHigh ? 0 : length;
}

export function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const units = Buffer.allocUnsafe(bytes.length * 2);
  let size = 0;
  for (let index = 0; index < bytes.length; ) {
    const length = sequenceLength(bytes, index);
    const lead = bytes[index] ?? 0;
    let code = length === 0 ? ESCAPE_BASE + lead : length === 1 ? lead : lead & (0x7f >> length);
    for (let offset = 1; offset < length; offset++) code = (code << 6) | ((bytes[index + offset] ?? 0) & 0x3f);
    if (code > 0xffff) size += units.write(String.fromCodePoint(code), size, 'utf16le');
    else size = units.writeUInt16LE(code, size);
    index += length || 1;
  }
  return units.toString('utf16le', 0, size);
}

export function encodeBytes(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text);
  const bytes = Buffer.allocUnsafe(text.length * 3);
  let size = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x80 || (code >= ESCAPE_BASE + 0x80 && code <= ESCAPE_BASE + 0xff)) bytes[size++] = code & 0xff;
    else size += bytes.write(character, size);
  }
  return bytes.subarray(0, size);
}

function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  const [first, second, third, fourth] = bytes;
  if (bytes.length % 2 !== 0) return undefined;
  if (first === 0xff && second === 0xfe) return 'little';
  return first === 0xfe && second === 0xff && (third !== 0 || fourth !== 0) ? 'big' : undefined;
}

/** The text of a file as an editor saved it: UTF-8, or UTF-16 with a byte-order mark, and any line ending. */
export function decodeFile(bytes: Buffer): string {
  const order = utf16Order(bytes);
  const text = order ? (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le') : decodeBytes(bytes);
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text;
  return unmarked.includes('\r') ? withLineFeeds(unmarked) : unmarked;
}

/** Works in place, because a regular expression takes 40 bytes for each of millions of matches. */
function withLineFeeds(text: string): string {
  const units = Buffer.from(text, 'utf16le');
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 13 && text.charCodeAt(index + 1) === 10) continue;
    size = units.writeUInt16LE(code === 13 ? 10 : code, size);
  }
  return units.toString('utf16le', 0, size);
}
