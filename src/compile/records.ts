// Code for the records of `action=section`, as in src/parse/records.ts.
import type { Argument, Command, Section, Slot } from '../definition/model.ts';
import { recordSlots } from '../definition/queries.ts';
import { textOf } from '../values/value.ts';
import { ifThen, isEmpty, isSet, lines, literal } from './code.ts';
import { checkGroups, checkMissing, settlePath } from './requirements.ts';
import { fill } from './store.ts';
import type { Unit } from './unit.ts';

export function recordVariable({ id }: Slot): string {
  return `_field${id}`;
}

const isOpen = (unit: Unit, { starter }: Section): string => unit.flag(`_record${starter.id}`);
const inRecord = (unit: Unit, { id }: Argument): string => unit.flag(`_in_record${id}`);

/** Gives the next record its defaults. */
export function resetRecord(section: Section): string[] {
  return [...recordSlots(section).keys()].map(
    (slot) => `${recordVariable(slot)}=${literal(textOf(slot.owner?.default ?? null))}`,
  );
}

export function openRecord(unit: Unit, argument: Argument): string[] {
  return lines(argument.section && `${isOpen(unit, argument.section)}=1 ${inRecord(unit, argument)}=1`);
}

function pushField(unit: Unit, command: Command, slot: Slot): string[] {
  const field = recordVariable(slot);
  const settle = settlePath(unit, command, slot);
  const isDefault = (unit.sharers.get(slot) ?? []).map((each) => isEmpty(inRecord(unit, each))).join(' && ');
  return lines(
    settle.length > 0 && ifThen(isDefault, [`_item=$${field}`, ...settle, `${field}=$_item`]),
    fill(unit, slot, 'append', { word: `"$${field}"` }),
  );
}

function closing(unit: Unit, command: Command, section: Section): string[] {
  const { starter, members } = section;
  const slots = [...recordSlots(section).keys()];
  const groups = [...new Set(members.flatMap(({ exclusiveGroup }) => exclusiveGroup ?? []))];
  const isThere = (member: Argument): string => isSet(inRecord(unit, member));
  const forgotten = [
    isOpen(unit, section),
    ...[starter, ...members].map((each) => inRecord(unit, each)),
    ...slots.filter((slot) => unit.sharers.get(slot)?.some(({ once }) => once)).map(({ id }) => `_last${id}`),
    ...groups.map(({ id }) => `_member${id}`),
  ];
  return lines(
    `${isSet(isOpen(unit, section))} || return 0`,
    checkMissing(
      unit,
      command,
      [starter, ...members].filter(({ required }) => required),
      isThere,
    ),
    checkGroups(command, groups, isThere),
    slots.map((slot) => pushField(unit, command, slot)),
    starter.slot && starter.arity.max === 0 && fill(unit, starter.slot, 'count', { word: '1' }),
    resetRecord(section),
    forgotten.map((variable) => `${variable}=''`).join(' '),
  );
}

export function closeRecord(unit: Unit, command: Command, section: Section): string {
  return unit.define(`__close_record${section.starter.id}`, () => closing(unit, command, section));
}
