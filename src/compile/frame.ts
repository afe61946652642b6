// Code for before and after the whole line is read.
import type { Slot } from '../definition/model.ts';
import { say } from '../messages/catalogue.ts';
import { ifThen, isEmpty, isSet, type Lines, lines, phrase, ref, shield } from './code.ts';
import { derivedCode } from './defaults.ts';
import { envVariable } from './environment.ts';
import { assignments, unset } from './store.ts';
import { fail, type Unit } from './unit.ts';

/** The first slot of each dest that always gets a value. One that may be suppressed is left as the script had it. */
function ownedSlots(unit: Unit): Slot[] {
  const owned = [...unit.slotsByDest.values()].filter((slots) => slots.every(({ initial }) => initial !== undefined));
  return owned.flatMap((slots) => slots.slice(0, 1));
}

export function startCode(unit: Unit): Lines {
  const slots = ownedSlots(unit);
  return lines(
    // Read first, because a dest may have the name of its own variable.
    unit.arguments.map((argument) => argument.env && `${envVariable(argument)}=\${${shield(argument.env)}-}`),
    unset([...slots.flatMap((slot) => unit.variables(slot)), 'argparse_given']),
    slots.filter((slot) => !unit.root.slots.includes(slot)).map((slot) => assignments(unit, slot, null)),
  );
}

function givenCode(unit: Unit): Lines {
  const dests = [...unit.slotsByDest.keys()];
  if (unit.options.dialect !== 'sh')
    return [`argparse_given=(${dests.map((dest) => `\${${unit.given(dest)}:+${phrase(dest)}}`).join(' ')})`];
  return [
    `argparse_given=${dests.map((dest) => `$${unit.given(dest)}`).join('') || "''"}`,
    'argparse_given=${argparse_given# }',
  ];
}

/** A dest that is not always set, or not always a scalar, is exported by the command that made it one. */
function exportCode(unit: Unit): Lines {
  const exporting = (slot: Slot): string => {
    const line = `export ${unit.variables(slot)[0]}`;
    return slot.initial === undefined ? `${isEmpty(unit.given(slot.dest))} || ${line}` : line;
  };
  const regular = ownedSlots(unit).filter((slot) =>
    unit.slotsByDest.get(slot.dest)?.every(({ shape }) => shape === 'scalar'),
  );
  const others = unit.commands.map((command) => {
    const code = command.slots
      .filter((slot) => slot.shape === 'scalar' && !regular.some(({ dest }) => dest === slot.dest))
      .map(exporting);
    return command.parent ? ifThen(isSet(unit.entered(command)), code) : code;
  });
  return lines(regular.length > 0 && `export ${regular.map((slot) => unit.variables(slot)[0]).join(' ')}`, others);
}

export function resultCode(unit: Unit): Lines {
  return lines(givenCode(unit), unit.options.export && exportCode(unit));
}

export function endCode(unit: Unit): Lines {
  const { root, lists } = unit;
  const unrecognized = fail(say(root.messages, 'unrecognized', { arguments: ref('_extra# ') }));
  const refuses = unit.commands.some(({ forwarding }) => forwarding.unknown === 'error');
  const refusal = ifThen(isSet(unit.flag('_extra')), lines(unit.becomeCurrent(root), unrecognized));
  return lines(
    unit.commands.map((command) => derivedCode(unit, command)),
    root.style === 'batch' ? lists.call('_errors', '__report_all') : refuses && refusal,
    resultCode(unit),
  );
}
