// Payloads and caches are both one line of base64 that holds a JSON object.
import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { excerpt } from '../text/repr.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Real ones nest 4 deep. */
const DEEPEST_JSON = 16;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function corrupt(what: string, reason: string): Refusal {
  return new Refusal(`the ${what} is corrupt: ${reason}`, 'pass it on whole and in double quotes, as it was printed');
}

/** Unchecked, a text of brackets or one-digit numbers takes 50 times its size in memory. */
function checkShape(json: Buffer, what: string): void {
  const [quote, comma, backslash, opening, closing] = [0x22, 0x2c, 0x5c, 0x7b, 0x7d];
  let [depth, values, inString] = [0, 0, false];
  for (let index = 0; index < json.length; index++) {
    const byte = json[index] ?? 0;
    if (byte === backslash) index++;
    else if (byte === quote) inString = !inString;
    if (inString) continue;
    // `| 0x20` makes a square bracket a curly one.
    const opens = (byte | 0x20) === opening;
    if ((byte | 0x20) === closing) depth--;
    if (opens && ++depth > DEEPEST_JSON) throw corrupt(what, 'its JSON nests too deep');
    if ((opens || byte === comma) && ++values > LIMITS.jsonValues)
      throw new Refusal(`a ${what} is limited to ${LIMITS.jsonValues} values`);
  }
}

export function openEnvelope(text: string, what: string): JsonObject {
  const base64 = text.trim();
  if (base64 === '') throw new Refusal(`the ${what} is empty`, 'the command that should have printed it has failed');
  if (/[^A-Za-z0-9+/=\r\n]|=[^=\r\n]/.test(base64)) throw corrupt(what, `${excerpt(base64)} is not base64`);
  const bytes = Buffer.from(base64, 'base64');
  if (!isUtf8(bytes)) throw corrupt(what, 'it does not hold text');
  checkShape(bytes, what);
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString());
  } catch {
    throw corrupt(what, 'it does not hold complete JSON');
  }
  if (!isObject(json)) throw corrupt(what, 'it does not hold a JSON object');
  return json;
}

export function checkVersion(version: unknown, known: number, what: string): void {
  if (version === undefined || version === known) return;
  throw new Refusal(`the ${what} is from a newer argparse`, 'upgrade argparse, or make it again with this one');
}
