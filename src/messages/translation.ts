import { Refusal } from '../refusal.ts';
import { requireCleanText } from '../text/clean.ts';
import { suggest } from '../text/nearest.ts';
import { excerpt } from '../text/repr.ts';
import { type Catalogue, ENGLISH, type MessageKey, PLACEHOLDER } from './catalogue.ts';

function placeholdersOf(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([placeholder]) => placeholder);
}

function entriesOf(json: string): [string, unknown][] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    throw new Refusal(`not JSON: ${(error as Error).message}`, "start from the output of 'argparse messages'");
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) throw new Refusal('not a JSON object');
  return Object.entries(parsed);
}

/** A translation may leave out a detail, but without `{message}` the user would not learn what is wrong. */
function checkPlaceholders(key: MessageKey, text: string): void {
  const [known, used] = [placeholdersOf(ENGLISH[key]), placeholdersOf(text)];
  const unknown = used.find((placeholder) => !known.includes(placeholder));
  if (unknown) {
    const hint = known.length > 0 ? `it can use ${known.join(', ')}` : 'it takes none';
    throw new Refusal(`message '${key}' has an unknown placeholder ${excerpt(unknown)}`, hint);
  }
  if (known.includes('{message}') && used.filter((placeholder) => placeholder === '{message}').length !== 1)
    throw new Refusal(`message '${key}' must hold {message} once`, `in English it is ${excerpt(ENGLISH[key])}`);
}

/** Lays the entries of a JSON catalogue over `base`. */
export function translate(base: Catalogue, json: string): Catalogue {
  requireCleanText(json);
  const catalogue = { ...base };
  for (const [key, text] of entriesOf(json)) {
    if (!Object.hasOwn(ENGLISH, key)) {
      const hint = suggest(key, Object.keys(ENGLISH)) ?? "'argparse messages' lists the keys";
      throw new Refusal(`unknown message ${excerpt(key)}`, hint);
    }
    if (typeof text !== 'string') throw new Refusal(`message '${key}' is not a string`);
    requireCleanText(text);
    checkPlaceholders(key as MessageKey, text);
    catalogue[key as MessageKey] = text;
  }
  return catalogue;
}
