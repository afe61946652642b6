import type { Argument } from '../definition/model.ts';
import { choiceText } from '../definition/queries.ts';
import { repr } from '../text/repr.ts';
import { textOf, type Value } from '../values/value.ts';

const FIELD = /%%|%\((\w+)\)([-0]*)(\d{0,3})(?:\.(\d{1,2}))?([srdif])/g;

function convert(value: Value, conversion: string, precision: string | undefined): string {
  const text = textOf(value);
  if (conversion === 'r') return typeof value === 'string' ? repr(value) : text;
  if (conversion === 's') return precision === undefined ? text : text.slice(0, Number(precision));
  if (text === '' || !Number.isFinite(Number(text))) return text;
  if (conversion === 'f') return Number(text).toFixed(Number(precision ?? 6));
  return /^-?\d+$/.test(text) ? text : String(Math.trunc(Number(text)));
}

/** Fills in `%(name)s` and its kin. Any other `%` stays as it is. */
export function interpolate(text: string, fields: Readonly<Record<string, Value>>): string {
  return text.replace(FIELD, (whole, name?: string, flags = '', width = '', precision?: string, conversion = 's') => {
    if (name === undefined) return '%';
    if (!Object.hasOwn(fields, name)) return whole;
    const value = convert(fields[name] ?? null, conversion, precision);
    if (flags.includes('-')) return value.padEnd(Number(width));
    return value.padStart(Number(width), flags.includes('0') && 'dif'.includes(conversion) ? '0' : ' ');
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

export function fieldsOf(argument: Argument, prog: string): Record<string, Value> {
  const { type, label, metavars, required, deprecated } = argument;
  return {
    prog,
    required,
    deprecated,
    default: argument.default ?? null,
    const: argument.const,
    type: type.name,
    choices: type.choices?.map(choiceText).join(', ') ?? null,
    dest: argument.slot?.dest ?? label,
    metavar: [...metavars],
    nargs: nargsText(argument),
    env: argument.env ?? null,
    min: type.min ?? null,
    max: type.max ?? null,
  };
}
