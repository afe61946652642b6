// Code that changes the script's variables, as src/parse/namespace.ts changes values.
import type { Slot } from '../definition/model.ts';
import { type Operation, startsAfresh } from '../definition/storage.ts';
import { shList } from '../output/quote.ts';
import { variablesOf } from '../output/variables.ts';
import { itemsOf, textOf, type Value } from '../values/value.ts';
import { ifThen, isEmpty, lines, literal, shield } from './code.ts';
import type { Unit } from './unit.ts';

/** Shell code for what is stored: one word, several, or a list variable. `undefined` is no value. */
export type Stored = { readonly word: string } | { readonly words: string } | { readonly list: string } | undefined;

export function storedLiteral(value: Value): Stored {
  if (Array.isArray(value)) return { words: itemsOf(value).map(literal).join(' ') };
  return value === null ? undefined : { word: literal(textOf(value)) };
}

export function assignments(unit: Unit, { dest, shape }: Pick<Slot, 'dest' | 'shape'>, value: Value): string[] {
  return variablesOf(dest, { shape, value }, unit.options.prefix).map((variable) =>
    typeof variable.value === 'string'
      ? `${shield(variable.name)}=${literal(variable.value)}`
      : unit.lists.assign(shield(variable.name), variable.value),
  );
}

/** The variable is not unset when the parse starts, or not always of this shape. */
function isIrregular(unit: Unit, { dest, shape }: Slot): boolean {
  return unit.slotsByDest.get(dest)?.some((slot) => slot.initial === undefined || slot.shape !== shape) ?? false;
}

export function unset(names: readonly string[]): string {
  return `unset -v ${names.join(' ')} || exit 1`;
}

/** Goes with each `unset`, which also drops an export. */
export function exports(unit: Unit, slots: readonly Slot[]): string | false {
  const scalars = slots.filter(({ shape }) => shape === 'scalar').flatMap((slot) => unit.variables(slot));
  return unit.options.export && scalars.length > 0 && `export ${scalars.join(' ')}`;
}

export function reset(unit: Unit, slot: Slot, value: Value): string[] {
  return lines(
    isIrregular(unit, slot) && [unset(unit.variables(slot)), exports(unit, [slot])],
    assignments(unit, slot, value),
  );
}

export function markGiven(unit: Unit, { dest }: Slot): string {
  // In sh the flag is the dest's part of argparse_given.
  return `${unit.given(dest)}=${unit.options.dialect === 'sh' ? literal(` ${shList([dest])}`) : 1}`;
}

/** Code for the first value of a slot that starts afresh. */
export function freshen(unit: Unit, slot: Slot, isGiven: boolean): string[] {
  if (!startsAfresh(slot)) return [];
  const written = unit.flag(`_wrote${slot.id}`);
  return ifThen(isEmpty(written), lines(reset(unit, slot, null), isGiven && `${written}=1`));
}

export function operate(unit: Unit, variable: string, isList: boolean, operation: Operation, value: Stored): string[] {
  const { lists } = unit;
  if (value && 'list' in value) {
    return [operation === 'set' ? lists.copy(variable, value.list) : lists.addList(variable, value.list)];
  }
  const words = value && ('word' in value ? value.word : value.words);
  // A map's option without its optional value has nothing to put.
  if (operation === 'put') return [];
  if (operation === 'count')
    return [`${variable}=$((${unit.options.dialect === 'sh' ? `\${${variable}:-0}` : variable} + ${words}))`];
  if (!isList) return [`${variable}=${words ?? "''"}`];
  if (operation === 'set') return [words ? lists.set(variable, words) : lists.clear(variable)];
  const added = operation === 'append' ? (words ?? "''") : words;
  return added ? [lists.add(variable, added)] : [];
}

export function fill(unit: Unit, slot: Slot, operation: Operation, value: Stored, isGiven = false): string[] {
  return [
    ...freshen(unit, slot, isGiven),
    ...operate(unit, unit.variables(slot)[0], slot.shape === 'list', operation, value),
  ];
}

export function give(unit: Unit, slot: Slot, operation: Operation, value: Stored): string[] {
  return [...fill(unit, slot, operation, value, true), markGiven(unit, slot)];
}

/** Stores `$_item` under `$_key`. A repeated key keeps its place. */
export function put(unit: Unit, slot: Slot): string[] {
  const { lists, options } = unit;
  const [keys, values = ''] = unit.variables(slot);
  const find = lists.call(keys, '__find_key');
  const index = options.dialect === 'zsh' ? '_n+1' : '_n';
  if (options.dialect !== 'sh') return [find, `${keys}[${index}]=$_key ${values}[${index}]=$_item`];
  const replace = [lists.call(values, '__replace'), lists.copy(values, '_items')];
  return [
    find,
    ...ifThen('[ "$_each" = "$_key" ]', replace, [lists.add(keys, '"$_key"'), lists.add(values, '"$_item"')]),
  ];
}
