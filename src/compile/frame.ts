// Code for before and after the whole line is read.
import type { Slot } from '../definition/model.ts';
import { say } from '../messages/catalogue.ts';
import { ifThen, isSet, type Lines, lines, phrase, ref, shield } from './code.ts';
import { derivedCode } from './defaults.ts';
import { envVariable } from './environment.ts';
import { assignments, exports, unset } from './store.ts';
import { fail, type Unit } from './unit.ts';

/** The first slot of each dest that always gets a value. One that may be suppressed is left as the script had it. */
function ownedSlots(unit: Unit): Slot[] {
  const owned = [...unit.slotsByDest.values()].filter((slots) => slots.every(({ initial }) => initial !== undefined));
  return owned.flatMap((slots) => slots.slice(0, 1));
}

export function startCode(unit: Unit): Lines {
  const slots = ownedSlots(unit);
  const rootSlots = new Set(unit.root.slots);
  return lines(
    // Read first, because a dest may have the name of its own variable.
    unit.arguments.map((argument) => argument.env && `${envVariable(argument)}=\${${shield(argument.env)}-}`),
    unset([...slots.flatMap((slot) => unit.variables(slot)), 'argparse_given']),
    exports(unit, slots),
    slots.filter((slot) => !rootSlots.has(slot)).map((slot) => assignments(unit, slot, null)),
  );
}

export function givenCode(unit: Unit): Lines {
  const dests = [...unit.slotsByDest.keys()];
  if (unit.options.dialect !== 'sh')
    return [`argparse_given=(${dests.map((dest) => `\${${unit.given(dest)}:+${phrase(dest)}}`).join(' ')})`];
  return [
    `argparse_given=${dests.map((dest) => `$${unit.given(dest)}`).join('') || "''"}`,
    'argparse_given=${argparse_given# }',
  ];
}

export function endCode(unit: Unit): Lines {
  const { root, lists } = unit;
  const unrecognized = fail(say(root.messages, 'unrecognized', { arguments: ref('_extra# ') }));
  const refuses = unit.commands.some(({ forwarding }) => forwarding.unknown === 'error');
  const refusal = ifThen(isSet(unit.flag('_extra')), lines(unit.becomeCurrent(root), unrecognized));
  return lines(
    unit.commands.map((command) => derivedCode(unit, command)),
    root.style === 'batch' ? lists.call('_errors', '__report_all') : refuses && refusal,
    givenCode(unit),
  );
}
