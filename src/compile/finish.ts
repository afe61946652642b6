// Code for what happens once a command's words are read, as in src/parse/finish.ts and alone.ts.
import type { Argument, Command } from '../definition/model.ts';
import { forwardedLists, halts, isOption, pathTo } from '../definition/queries.ts';
import { say } from '../messages/catalogue.ts';
import { ifThen, isEmpty, isSet, type Lines, lines, ref } from './code.ts';
import { pathDefaultCode } from './defaults.ts';
import { environmentCall, excused } from './environment.ts';
import { closeRecord } from './records.ts';
import { checkGroups, checkMissing } from './requirements.ts';
import { ruleCode } from './rules.ts';
import { failArgument, type Unit } from './unit.ts';

/** Refuses anything else on the line, but for the words that lead to the subcommand where `alone` may stand. */
function companyChecks(unit: Unit, command: Command, alone: Argument): Lines {
  const path = pathTo(command);
  const depth = alone.global ? path.length - 1 : path.findIndex((level) => level.arguments.includes(alone));
  const refuse = (other: string): string =>
    failArgument(command, unit.usedName(alone), say(command.messages, 'not-allowed', { other }));
  const typed = path.flatMap((level, index) =>
    level.arguments.flatMap((other) => {
      const leadsThere = index < depth && !isOption(other) && other.arity.min > 0;
      const name = other.action === 'command' ? path[index + 1]?.name : unit.usedName(other);
      const isCompany = other !== alone && !leadsThere && !halts(other.action);
      return isCompany && name !== undefined ? [`${isEmpty(unit.used(other) ?? '')} || ${refuse(name)}`] : [];
    }),
  );
  const lists = alone.stops ? [] : forwardedLists(path);
  const forwarded = [...new Set(lists)].map((slot) =>
    ifThen(isSet(unit.given(slot.dest)), [unit.lists.call(unit.variables(slot)[0], 'set --'), refuse(ref('1'))]),
  );
  return lines(typed, forwarded);
}

function aloneCheck(unit: Unit, command: Command): Lines {
  const alones = pathTo(command).flatMap((level) => level.arguments.filter(({ alone }) => alone));
  return alones.reduceRight(
    (otherwise: Lines, alone) =>
      ifThen(unit.isUsed(alone), [...companyChecks(unit, command, alone), `${unit.flag('_waived')}=1`], otherwise),
    [],
  );
}

/** Runs once, in the innermost command. */
export function settleCode(unit: Unit, command: Command): Lines {
  return lines(
    aloneCheck(unit, command),
    pathTo(command).map((level) => environmentCall(unit, level)),
  );
}

export function checksCode(unit: Unit, command: Command): Lines {
  const isThere = (argument: Argument): string => {
    return argument.env ? isSet(unit.used(argument) ?? '', excused(unit, argument)) : unit.isUsed(argument);
  };
  const required = command.arguments.filter(
    (each) => each.required && !(each.action === 'command' && command.subcommands?.default),
  );
  const demands = lines(
    checkMissing(unit, command, required, isThere),
    checkGroups(command, command.exclusiveGroups, (argument) => unit.isUsed(argument)),
    command.rules.map((rule) => ruleCode(unit, command, rule)),
  );
  return lines(
    command.sections.map((section) => closeRecord(unit, command, section)),
    unit.hasAlone ? ifThen(isEmpty(unit.flag('_waived')), demands) : demands,
    command.slots.map((slot) => pathDefaultCode(unit, command, slot)),
  );
}
