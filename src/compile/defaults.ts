// Code for the defaults that are settled once the line is read, as in src/parse/defaults.ts.
import type { Argument, Command, Slot } from '../definition/model.ts';
import { plainName } from '../definition/queries.ts';
import { itemsOf } from '../values/value.ts';
import { anyOf, caseOf, forEach, ifThen, isEmpty, isSet, type Lines, lines } from './code.ts';
import { Conversion } from './convert.ts';
import { settlePath } from './requirements.ts';
import { spelledAs } from './take.ts';
import type { Unit } from './unit.ts';

function holdsDefault(unit: Unit, command: Command, slot: Slot): string {
  return isEmpty(unit.given(slot.dest), ...unit.overwritten(command, slot));
}

export function pathDefaultCode(unit: Unit, command: Command, slot: Slot): Lines {
  const { lists } = unit;
  const settle = slot.owner?.section ? [] : settlePath(unit, command, slot);
  const variable = unit.variables(slot).at(-1) ?? '';
  if (settle.length === 0) return [];
  if (slot.shape === 'scalar')
    return ifThen(holdsDefault(unit, command, slot), [`_item=$${variable}`, ...settle, `${variable}=$_item`]);
  // Given values are added to the default, so its items are picked out from among them.
  const kept = itemsOf(slot.initial instanceof Map ? [...slot.initial.values()] : (slot.initial ?? null));
  const eachItem = (): Lines => [
    lists.clear(variable),
    ...forEach('_item', [...caseOf('$_item', [[anyOf(kept), settle]]), lists.add(variable, '"$_item"')]),
  ];
  const call = [lists.call(variable, unit.define(`__default${slot.id}`, eachItem))];
  const overriding = unit.overwritten(command, slot);
  return overriding.length > 0 ? ifThen(isEmpty(...overriding), call) : call;
}

/** Another argument's value has to pass this one's checks. */
function derivedChecks(unit: Unit, command: Command, argument: Argument, slot: Slot): Lines {
  const conversion = new Conversion(unit, command, argument);
  const variable = unit.variables(slot).at(-1) ?? '';
  const [read, check] = [conversion.read('_given'), conversion.check('_given')];
  if (read.length + check.length === 0 || argument.arity.max === 0) return [];
  const keepsEmpty = slot.shape === 'map' || argument.type.split !== undefined;
  const eachWord = (code: Lines): Lines => forEach('_given', keepsEmpty ? code : ifThen(isSet('_given'), code));
  const stored = lines(slot.shape === 'scalar' && conversion.changes && `${variable}=$_item`);
  const body = lines(
    slot.shape !== 'map' && conversion.split(),
    check.length > 0 && eachWord(read),
    eachWord([...read, ...check, ...stored]),
  );
  const name = unit.define(`__derive${argument.id}`, () =>
    lines(unit.becomeCurrent(command), spelledAs(plainName(argument), body)),
  );
  const call = slot.shape === 'scalar' ? `${name} "$${variable}"` : unit.lists.call(variable, name);
  return [unit.hasAlone ? `${isSet(unit.flag('_waived'))} || ${call}` : call];
}

export function derivedCode(unit: Unit, command: Command): Lines {
  const copies = command.derived.flatMap((argument) => {
    const { slot, defaultFrom: from } = argument;
    if (!slot || !from) return [];
    const sources = unit.variables(from);
    const copy = unit
      .variables(slot)
      .map((name, index) =>
        slot.shape === 'scalar' ? `${name}=$${sources[0]}` : unit.lists.copy(name, sources[index] ?? ''),
      );
    const conditions = lines(
      holdsDefault(unit, command, slot),
      from.initial === undefined && isSet(unit.given(from.dest)),
    );
    return ifThen(conditions.join(' && '), [...copy, ...derivedChecks(unit, command, argument, slot)]);
  });
  return command.parent ? ifThen(isSet(unit.entered(command)), copies) : copies;
}
