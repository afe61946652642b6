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

export function githubLines(fields: Fields, prefix: string): string {
  const lines = entriesOf(fields, prefix, 'the github format').map(([name, text]) => {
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

/** GitLab reads no quotes or escapes, and trims each value. */
export function dotenvLines(fields: Fields, prefix: string): string {
  const lines = entriesOf(fields, prefix, 'the dotenv format').map(([name, text]) => {
    const flaw = /[\r\n]/.test(text)
      ? 'a line break'
      : /^[ \t-\r]|[ \t-\r]$/.test(text) && 'space at the start or end of a value';
    if (flaw) throw new Refusal(`the dotenv format cannot carry ${flaw}: ${name} is ${excerpt(text)}`);
    return `${name}=${text}\n`;
  });
  return lines.join('');
}
