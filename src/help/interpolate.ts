import type { Argument, Command } from '../definition/model.ts';
import { choiceText, commandNames } from '../definition/queries.ts';
import type { Value } from '../values/value.ts';
import { printf } from './printf.ts';

const FIELD = /%%|%\((\w+)\)([-+ #0]*)(\d{0,3})(?:\.(\d{1,2}))?([srdiuoxXeEfFgG])/g;

/** Fills in `%(name)s` and its kin. Any other `%` stays as it is. */
export function interpolate(text: string, fields: Readonly<Record<string, Value>>): string {
  return text.replace(FIELD, (whole, name?: string, flags = '', width = '', places?: string, letter = 's') => {
    if (name === undefined) return '%';
    if (!Object.hasOwn(fields, name)) return whole;
    const precision = places === undefined ? undefined : Number(places);
    return printf(fields[name] ?? null, { flags, width: Number(width), precision, letter });
  });
}

/** Python fills in a description only if it names the program, so `%%` stays double in any other. */
export function interpolateProse(text: string, prog: string): string {
  return text.includes('%(prog)') ? interpolate(text, { prog }) : text;
}

function nargsText({ arity: { min, max, list, takes } }: Argument): string {
  if (takes === 'everything') return '...';
  if (!list) return max === 0 ? '0' : min === 0 ? '?' : '';
  if (max === Infinity) return min === 0 ? '*' : min === 1 ? '+' : `${min}..`;
  return min === max ? String(min) : `${min}..${max}`;
}

/** `command` is needed only for the argument that takes a subcommand. */
export function fieldsOf(argument: Argument, prog: string, command?: Command): Record<string, Value> {
  const { action, arity, type, label, metavars, required, deprecated } = argument;
  const choices = action === 'command' && command ? commandNames(command) : type.choices?.map(choiceText);
  return {
    prog,
    required,
    deprecated,
    default: argument.default ?? null,
    const: action === 'store_true' || action === 'store_false' ? action === 'store_true' : argument.const,
    type: arity.max === 0 ? null : type.name,
    choices: choices?.join(', ') ?? null,
    dest: argument.slot?.dest ?? label,
    metavar: [...metavars],
    nargs: nargsText(argument),
    env: argument.env ?? null,
    min: type.min ?? null,
    max: type.max ?? null,
  };
}
