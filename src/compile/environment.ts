// Code for `env=`, as in src/parse/environment.ts.
import type { Argument, Command, Slot } from '../definition/model.ts';
import { plainName } from '../definition/queries.ts';
import { flagValue } from '../definition/storage.ts';
import { say } from '../messages/catalogue.ts';
import { type Arm, caseOf, ifThen, isEmpty, isSet, type Lines, lines, literal } from './code.ts';
import { give, storedLiteral } from './store.ts';
import { spelledAs, Taking } from './take.ts';
import { failArgument, QUOTED, quoting, type Unit } from './unit.ts';

const ON = '1 | [Tt][Rr][Uu][Ee] | [Yy][Ee][Ss] | [Oo][Nn]';
const OFF = '0 | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo] | [Oo][Ff][Ff]';

export const envVariable = ({ id }: Argument): string => `_env${id}`;
export const excused = (unit: Unit, { id }: Argument): string => unit.flag(`_excused${id}`);

function flagFromEnvironment(unit: Unit, command: Command, argument: Argument, slot: Slot): Lines {
  const { action } = argument;
  const taking = new Taking(unit, command, argument);
  const variable = envVariable(argument);
  const refusal = quoting(
    `"$${variable}"`,
    failArgument(command, unit.typedName(argument), say(command.messages, 'invalid-flag', { value: QUOTED })),
  );
  const isSwitch = action === 'store_true' || action === 'store_false';
  const off = lines(
    argument.required && `${excused(unit, argument)}=1`,
    isSwitch && give(unit, slot, 'set', storedLiteral(!flagValue(argument, false))),
  );
  const others: Arm[] =
    action === 'count'
      ? [
          ['0* | *[!0123456789]* | ??????????*', [refusal]],
          ['*', taking.store({ word: variable })],
        ]
      : [['*', [refusal]]];
  return caseOf(`$${variable}`, [
    [ON, taking.withoutWords()],
    [OFF, action === 'boolean_optional' ? taking.withoutWords(true) : off],
    ...others,
  ]);
}

function environment(unit: Unit, command: Command): Lines {
  return command.arguments.flatMap((argument) => {
    const { env, slot } = argument;
    if (!env || !slot) return [];
    const variable = envVariable(argument);
    const around = say(command.messages, 'from-env', { argument: '\0', variable: env }).split('\0');
    const origin = unit.origin(argument).map((name, index) => `${name}=${literal(around[index] ?? '')}`);
    const take =
      argument.arity.max === 0
        ? flagFromEnvironment(unit, command, argument, slot)
        : [`${new Taking(unit, command, argument).asFunction()} "$${variable}"`];
    const isWanted = `${isSet(variable)} && ${isEmpty(unit.used(argument) ?? '', unit.given(slot.dest))}`;
    const taking = [origin.join(' '), ...spelledAs(plainName(argument), take)];
    const overwritten = unit.overwritten(command, slot);
    return ifThen(
      isWanted,
      overwritten.length > 0 ? ifThen(isSet(...overwritten), [`${excused(unit, argument)}=1`], taking) : taking,
    );
  });
}

export function environmentCall(unit: Unit, command: Command): string | false {
  const body = (): Lines => lines(unit.becomeCurrent(command), environment(unit, command));
  return command.arguments.some(({ env }) => env) && unit.define(unit.functionOf(command, '__environment'), body);
}
