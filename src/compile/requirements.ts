// Code that checks what was left out, as src/parse/requirements.ts does.
import type { Argument, Command, ExclusiveGroup, Slot } from '../definition/model.ts';
import { displayName, isPathType, plainName } from '../definition/queries.ts';
import { say } from '../messages/catalogue.ts';
import { missingMessages, unmetGroupMessage } from '../parse/requirements.ts';
import { itemsOf } from '../values/value.ts';
import { ifThen, isEmpty, isSet, lines, phrase, ref } from './code.ts';
import { Conversion } from './convert.ts';
import { fail, failArgument, type Unit } from './unit.ts';

/** Shell code for whether an argument is there. */
export type Presence = (argument: Argument) => string;

export function checkMissing(unit: Unit, command: Command, required: readonly Argument[], isThere: Presence): string[] {
  const alone = (argument: Argument): string => missingMessages(command, [argument])[0] ?? '';
  if (command.style === 'batch')
    return required.map((each) => `${isThere(each)} || ${unit.lists.add('_errors', phrase(alone(each)))}`);
  if (command.style === 'template' || required.length < 2)
    return required.map((each) => `${isThere(each)} || ${fail(alone(each))}`);
  return [
    "_absent=''",
    ...required.map(
      (each) => `${isThere(each)} || _absent=${phrase(`${ref('_absent')}, ${displayName(each, command)}`)}`,
    ),
    `${isEmpty('_absent')} || ${fail(say(command.messages, 'required', { arguments: ref('_absent#, ') }))}`,
  ];
}

export function checkGroups(command: Command, groups: readonly ExclusiveGroup[], isThere: Presence): string[] {
  const required = groups.filter((group) => group.required);
  return required.map((group) =>
    [...group.arguments.map(isThere), fail(unmetGroupMessage(command, group))].join(' || '),
  );
}

/** Fails because an argument is short of `$_n` values. */
export function failShort(command: Command, name: string): string[] {
  return [
    `[ "$_n" != 1 ] || ${failArgument(command, name, say(command.messages, 'short-by-one'))}`,
    failArgument(command, name, say(command.messages, 'short-by', { count: ref('_n') })),
  ];
}

/** Expands and checks a default in `$_item`, if the slot's default is a path. */
export function settlePath(unit: Unit, command: Command, { owner }: Slot): string[] {
  if (!owner || !isPathType(owner.type) || itemsOf(owner.default ?? null).length === 0) return [];
  const checks = new Conversion(unit, command, owner).pathChecks(plainName(owner));
  const isChecked = [isSet('_item'), ...(unit.hasAlone ? [isEmpty(unit.flag('_waived'))] : [])];
  return lines('__expand_home', ifThen(isChecked.join(' && '), checks));
}
