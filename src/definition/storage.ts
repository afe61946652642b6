// How a use changes a dest. The engine carries these out, and the compiler writes them as shell.
import type { Value } from '../values/value.ts';
import type { Argument, Slot } from './model.ts';
import { isOption, swallows } from './queries.ts';

export type Operation = 'set' | 'append' | 'extend' | 'count' | 'put';

export function operationOf(argument: Argument): Operation {
  const { action, type, slot } = argument;
  if (action === 'count') return 'count';
  if (action === 'map') return 'put';
  if (action === 'append' || action === 'append_const') return type.split === undefined ? 'append' : 'extend';
  // A positional comes once, so all that it could overwrite is what options have added.
  const addsToOptions = action === 'store' && !isOption(argument) && slot?.replacesDefault;
  return action === 'extend' || addsToOptions ? 'extend' : 'set';
}

/** The first value given starts from nothing, not from what the dest held. */
export function startsAfresh(slot: Slot): boolean {
  return slot.replacesDefault || slot.initial === undefined;
}

/** What a flag, or an option without its optional value, stores. */
export function flagValue({ action, const: constant }: Argument, negated: boolean): Value {
  if (action === 'boolean_optional') return !negated;
  return action === 'store_true' || action === 'store_false' ? action === 'store_true' : constant;
}

/** Python runs a positional's action even when it gets no words. Our own keywords leave the dest alone then. */
export function valueWhenEmpty(argument: Argument): Value | undefined {
  const { slot, env, defaultFrom, action, type, arity } = argument;
  if (slot?.replacesDefault || env || defaultFrom || action === 'map' || type.split !== undefined) return undefined;
  if (swallows(argument)) return [];
  return argument.default === null && arity.list ? [] : argument.default;
}
