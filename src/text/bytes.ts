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
  const put = (unit: number): void => {
    units[size++] = unit & 0xff;
    units[size++] = unit >> 8;
  };
  for (let index = 0; index < bytes.length; ) {
    const length = sequenceLength(bytes, index);
    const lead = bytes[index] ?? 0;
    let code = length === 0 ? ESCAPE_BASE + lead : length === 1 ? lead : lead & (0x7f >> length);
    for (let offset = 1; offset < length; offset++) code = (code << 6) | ((bytes[index + offset] ?? 0) & 0x3f);
    if (code > 0xffff) size += units.write(String.fromCodePoint(code), size, 'utf16le');
    else put(code);
    index += length || 1;
  }
  return units.toString('utf16le', 0, size);
}

export function encodeBytes(text: string): Buffer {
  if (!hasRawBytes(text)) return Buffer.from(text);
  // Node writes a lone surrogate as the three bytes of U+FFFD. Each raw byte takes the place of its three.
  const bytes = Buffer.from(text);
  let [from, size] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    const end = from + (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
    if (code >= ESCAPE_BASE + 0x80 && code <= ESCAPE_BASE + 0xff) bytes[size++] = code & 0xff;
    else while (from < end) bytes[size++] = bytes[from++] ?? 0;
    from = end;
    if (code > 0xffff) index++;
  }
  return bytes.subarray(0, size);
}

function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  const [first, second, third, fourth] = bytes;
  if (bytes.length % 2 !== 0) return undefined;
  if (first === 0xff && second === 0xfe) return 'little';
  return first === 0xfe && second === 0xff && (third !== 0 || fourth !== 0) ? 'big' : undefined;
}

function fromUtf16(bytes: Buffer, order: 'little' | 'big'): Buffer {
  return Buffer.from((order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'));
}

/** Works on bytes, because a regular expression takes 40 bytes of memory for each of millions of matches. */
function withLineFeeds(bytes: Buffer): Buffer {
  const [feed, carriageReturn] = [10, 13];
  if (!bytes.includes(carriageReturn)) return bytes;
  const kept = Buffer.allocUnsafe(bytes.length);
  let size = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte !== carriageReturn) kept[size++] = byte;
    else if (bytes[index + 1] !== feed) kept[size++] = feed;
  }
  return kept.subarray(0, size);
}

/** The text of a file as an editor saved it: UTF-8, or UTF-16 with a byte-order mark, and any line ending. */
export function decodeFile(bytes: Buffer): string {
  const order = utf16Order(bytes);
  const text = decodeBytes(withLineFeeds(order ? fromUtf16(bytes, order) : bytes));
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
