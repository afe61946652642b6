// The original tool's payload, grown: `arguments` holds every statement, and `keywords` the parser's.
import { isVerb, keywordName } from '../definition/keywords.ts';
import type { Keywords, Statement } from '../definition/statement.ts';
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { checkVersion, corrupt, isObject, type JsonObject, openEnvelope } from './envelope.ts';

/** A payload without a version is of this one. */
const VERSION = 1;

function readText(value: unknown, what: string): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value);
  throw corrupt('payload', `${what} is not text`);
}

function readTexts(value: unknown, what: string): string[] {
  if (!Array.isArray(value)) throw corrupt('payload', `${what} is not a list`);
  return value.map((item) => readText(item, what));
}

function readKeywords(json: unknown): Keywords {
  if (!isObject(json)) throw corrupt('payload', "'keywords' is not an object");
  const given = Object.entries(json).filter(([, value]) => value !== null);
  return new Map(
    given.map(([name, value]) => {
      const texts = readTexts(Array.isArray(value) ? value : [value], `'${name}'`);
      return [keywordName(name), texts];
    }),
  );
}

function readEntry(entry: unknown): Statement {
  if (!isObject(entry)) throw corrupt('payload', "an item of 'arguments' is not an object");
  const verb = readText(entry.verb ?? 'add-argument', "'verb'");
  if (!isVerb(verb)) throw corrupt('payload', 'it has an unknown verb');
  const words = readTexts(entry.arguments, "'arguments'");
  const command = readTexts(entry.command ?? [], "'command'");
  return {
    verb,
    words,
    keywords: readKeywords(entry.keywords ?? {}),
    command,
    place: [verb, ...words].join(' ').slice(0, 60),
  };
}

export function readPayload(text: string): Statement[] {
  const json = openEnvelope(text, 'payload');
  checkVersion(json.version, VERSION, 'payload');
  if (!Array.isArray(json.arguments)) {
    throw new Refusal(
      "the payload has no list of 'arguments'",
      "pass what argument-parser printed; a cache is for 'get --args'",
    );
  }
  if (json.arguments.length > LIMITS.statements)
    throw new Refusal(`a definition is limited to ${LIMITS.statements} statements`);
  const named = readKeywords({ name: json.name ?? null, description: json.description ?? null });
  const keywords = new Map([...named, ...readKeywords(json.keywords ?? {})]);
  return [{ verb: 'argument-parser', words: [], keywords, command: [] }, ...json.arguments.map(readEntry)];
}

function keywordsJson(keywords: Keywords): JsonObject {
  return Object.fromEntries([...keywords].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

/** Spaced and sorted as the original tool wrote it. */
function spacedJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spacedJson).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  return `{${names
    .sort()
    .map((name) => `${JSON.stringify(name)}: ${spacedJson(value[name])}`)
    .join(', ')}}`;
}

/** The first statement is the `argument-parser`. */
export function writePayload([header, ...statements]: readonly Statement[]): string {
  const { name = null, description = null, ...others } = keywordsJson(header?.keywords ?? new Map());
  const entries = statements.map(({ verb, words, keywords, command }) => ({
    verb: verb === 'add-argument' ? undefined : verb,
    command: command.length > 0 ? command : undefined,
    arguments: words,
    keywords: keywordsJson(keywords),
  }));
  const keywords = Object.keys(others).length > 0 ? others : undefined;
  return Buffer.from(spacedJson({ arguments: entries, name, description, keywords })).toString('base64');
}
