// The original tool's cache, an object of dests, with one more key for what `get` needs beyond their values.
import type { Field, Result } from '../parse/outcome.ts';
import { Refusal } from '../refusal.ts';
import { checkVersion, corrupt, isObject, type JsonObject, openEnvelope } from '../sources/envelope.ts';
import { readNumber } from '../values/numbers.ts';
import { isNumeral, type Shape, type Value } from '../values/value.ts';
import type { Dests } from './variables.ts';

export interface Cache {
  readonly result: Result;
  readonly prefix?: string;
  /** The dests that have no value because their default is `SUPPRESS`. */
  readonly suppressed: readonly string[];
  /** The original's caches do not say what was given. */
  readonly knowsGiven: boolean;
}

const VERSION = 1;
/** No dest has a `-` in it. */
const DETAILS = '-argparse';
const SHAPES: readonly unknown[] = ['scalar', 'list', 'map'] satisfies Shape[];

function shapeOfValue(value: Value): Shape {
  return Array.isArray(value) ? 'list' : value instanceof Map ? 'map' : 'scalar';
}

function encode(value: Value): unknown {
  if (Array.isArray(value)) return value.map(encode);
  if (value instanceof Map) return { keys: [...value.keys()], values: [...value.values()].map(encode) };
  if (!isNumeral(value)) return value;
  const number = Number(value.text);
  const isExact =
    value.kind === 'int' ? Number.isSafeInteger(number) : Number.isFinite(number) && !Number.isInteger(number);
  return isExact && String(number) === value.text ? number : { [value.kind]: value.text };
}

export function writeCache({ fields, given, unused }: Result, dests: Dests, prefix: string | undefined): string {
  const valueless = new Set([...dests].map(([dest]) => dest).filter((dest) => !fields.has(dest) && !unused.has(dest)));
  const suppressed = valueless.size > 0 ? [...valueless] : undefined;
  const entries = [...fields];
  const odd = entries
    .filter(([, { shape, value }]) => shape !== shapeOfValue(value))
    .map(([dest, { shape }]) => [dest, shape]);
  const details = { version: VERSION, given, shapes: Object.fromEntries([...odd, ...unused]), suppressed, prefix };
  const json = JSON.stringify(
    Object.fromEntries([...entries.map(([dest, { value }]) => [dest, encode(value)]), [DETAILS, details]]),
  );
  // Base64 that ends in `=` would pass as an assignment if it were given to `eval`.
  const padding = ' '.repeat((3 - (Buffer.byteLength(json) % 3)) % 3);
  return `${Buffer.from(json + padding).toString('base64')}\n`;
}

function readString(json: unknown): string {
  if (typeof json === 'string' && !json.includes('\0')) return json;
  throw corrupt('cache', 'it holds a value that no command line can give');
}

function readList(json: unknown): readonly unknown[] {
  if (Array.isArray(json)) return json;
  throw corrupt('cache', 'it lacks a list');
}

function decodeObject(json: JsonObject): Value {
  const kind = 'int' in json ? 'int' : 'float';
  const numeral = kind in json && readNumber(kind, readString(json[kind]));
  if (numeral) return numeral;
  if (!('keys' in json))
    throw new Refusal('the cache holds an unknown kind of value', 'pass what parse-args printed, not the payload');
  const values = readList(json.values);
  return new Map(readList(json.keys).map((key, index) => [readString(key), decode(values[index])]));
}

function decode(json: unknown): Value {
  if (json === null || typeof json === 'boolean') return json;
  if (typeof json === 'number') return { kind: Number.isSafeInteger(json) ? 'int' : 'float', text: String(json) };
  if (Array.isArray(json)) return json.map(decode);
  return isObject(json) ? decodeObject(json) : readString(json);
}

export function readCache(text: string): Cache {
  const json = openEnvelope(text, 'cache');
  const details = json[DETAILS] ?? {};
  if (!isObject(details)) throw corrupt('cache', 'its details are not an object');
  checkVersion(details.version, VERSION, 'cache');
  const shapes = new Map(Object.entries(isObject(details.shapes) ? details.shapes : {})) as Map<string, Shape>;
  if ([...shapes.values()].some((shape) => !SHAPES.includes(shape))) throw corrupt('cache', 'it has an unknown shape');
  const fields = new Map<string, Field>();
  for (const [dest, item] of Object.entries(json)) {
    if (dest === DETAILS) continue;
    const value = decode(item);
    fields.set(dest, { shape: shapes.get(dest) ?? shapeOfValue(value), value });
    shapes.delete(dest);
  }
  if (fields.has('') || shapes.has('')) throw corrupt('cache', 'a dest has no name');
  return {
    result: { fields, given: readList(details.given ?? []).map(readString), unused: shapes },
    prefix: details.prefix === undefined ? undefined : readString(details.prefix),
    suppressed: readList(details.suppressed ?? []).map(readString),
    knowsGiven: details.given !== undefined,
  };
}
