// The files in which a CI step hands values to later ones.
import type { Field } from '../parse/outcome.ts';
import { Refusal } from '../refusal.ts';
import { excerpt } from '../text/repr.ts';
import { textOf } from '../values/value.ts';
import { requireText, toJson } from './json.ts';
import { variableName } from './variables.ts';

type Fields = ReadonlyMap<string, Field>;

function entriesOf(fields: Fields, prefix: string, format: string): [name: string, text: string][] {
  return [...fields].map(([dest, { shape, value }]) => {
    const filled =
      shape === 'list' ? (Array.isArray(value) ? value : value === null ? [] : [value]) : (value ?? new Map());
    return [variableName(dest, prefix), shape === 'scalar' ? requireText(textOf(value), format) : toJson(filled)];
  });
}

/** A delimiter that is nowhere in the text, so that no line of it can end the entry. */
function delimiterFor(text: string): string {
  let longest = 0;
  for (const [, marks = ''] of text.matchAll(/ARGPARSE_EOF(_*)/g)) longest = Math.max(longest, marks.length + 1);
  return `ARGPARSE_EOF${'_'.repeat(longest)}`;
}

function githubEntries(fields: Fields, prefix: string): [name: string, text: string][] {
  try {
    return entriesOf(fields, prefix, 'the github format');
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(withoutWorkflowCommands(error.message), error.hint) : error;
  }
}

export function githubLines(fields: Fields, prefix: string): string {
  const lines = githubEntries(fields, prefix).map(([name, text]) => {
    if (!/[\r\n]/.test(text)) return `${name}=${text}\n`;
    const delimiter = delimiterFor(text);
    return `${name}<<${delimiter}\n${text}\n${delimiter}\n`;
  });
  return lines.join('');
}

/** The runner obeys a log line that starts with `::` or holds `##[`, and an error quotes a stranger's words. */
export function withoutWorkflowCommands(message: string): string {
  return message.replaceAll('\r', '\\r').replaceAll('\n', '\\n').replaceAll('##[', '## [');
}

/** What GitLab would change in a value. It reads no quotes or escapes, so there is no way to protect one. */
function dotenvFlaw(text: string): string | undefined {
  if (/[\r\n]/.test(text)) return 'a line break';
  if (/^[ \t-\r]|[ \t-\r]$/.test(text)) return 'space at the start or end of a value';
  // Later jobs expand these, which would let a stranger's text read a secret. %C3%A9 and %Y%m are too short to name one.
  const reference = /\$(?:\w+|[{*#$@!?-])|%[A-Za-z_]\w{2,}%/.exec(text)?.[0];
  return reference && `${excerpt(reference)}, which GitLab would expand`;
}

export function dotenvLines(fields: Fields, prefix: string): string {
  const lines = entriesOf(fields, prefix, 'the dotenv format').map(([name, text]) => {
    const flaw = dotenvFlaw(text);
    if (flaw) throw new Refusal(`the dotenv format cannot carry ${flaw}: ${name} is ${excerpt(text)}`);
    return `${name}=${text}\n`;
  });
  return lines.join('');
}
