// A batch file's option string: "-a: -b:;-c:5 -d: -e:point".
import { destOf } from '../definition/settings.ts';
import { type Statement, statement } from '../definition/statement.ts';
import type { Refusal } from '../refusal.ts';
import { mistakeAt } from './caret.ts';

// Not a constant, because a Unicode class would then be compiled on every start.
const namePattern = (): RegExp => /--?[\p{L}\p{N}_?][\p{L}\p{N}_.?-]*/uy;
const DEFAULT = /"([^"]*)"|'([^']*)'|[^\s;"'][^\s;"]*|/y;

function optionStatement(name: string, isMandatory: boolean, fallback: string | undefined): Statement {
  const keywords = { nargs: '?', required: String(isMandatory), default: fallback };
  const traits = { const: true, default: fallback === undefined && !isMandatory ? false : undefined };
  return statement('add-argument', [name], keywords, { traits, place: `option string, ${name}` });
}

function hintAt(text: string, position: number): string | undefined {
  const before = text.slice(0, position).trimEnd();
  if (before.endsWith(':')) return "a default follows its ':' with no space";
  return before === '' && text[position] === '"'
    ? 'leave out the quotes that batch keeps around the string'
    : undefined;
}

export function readOptionString(text: string): Statement[] {
  const header = statement('argument-parser', [], { 'conflict-handler': 'resolve' }, { traits: { style: 'batch' } });
  const statements = [header];
  const nameOfDest = new Map<string, string>();
  let [position, isMandatory] = [0, true];
  const mistake = (message: string, hint?: string, place = position): Refusal =>
    mistakeAt('option string', text, place, message, hint);
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    position += match?.[0].length ?? 0;
    return match;
  };

  for (take(/\s*/y); position < text.length; take(/\s*/y)) {
    const start = position;
    if (take(/;/y)) {
      if (!isMandatory) throw mistake("a second ';'", 'quote a default that holds one: -s:"a;b"', start);
      isMandatory = false;
      continue;
    }
    const name = take(namePattern())?.[0];
    if (name === undefined) throw mistake('expected a name that starts with - or --', hintAt(text, position));
    if (!take(/:/y)) throw mistake(`expected ':' after ${name}`);
    const dest = destOf(name.replace(/^--?/, ''));
    const earlier = nameOfDest.get(dest);
    if (earlier)
      throw mistake(
        earlier === name ? `${name} is defined twice` : `${name} and ${earlier} would share a variable`,
        undefined,
        start,
      );
    nameOfDest.set(dest, name);

    const defaultStart = position;
    const [written = '', doubleQuoted, singleQuoted] = take(DEFAULT) ?? [];
    if (written === '' && /["']/.test(text.charAt(position))) throw mistake('this quote is not closed');
    if (/[^\s;]/.test(text.charAt(position)))
      throw mistake("expected a space or ';' after the default", 'quote the whole default');
    if (written !== '' && isMandatory) {
      throw mistake(`the mandatory ${name} cannot have a default`, "optional names stand after the ';'", defaultStart);
    }
    statements.push(
      optionStatement(name, isMandatory, written === '' ? undefined : (doubleQuoted ?? singleQuoted ?? written)),
    );
  }
  return statements;
}
