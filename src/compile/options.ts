// The tables of one command's options: what each takes, and what it does.

import type { Argument, Command } from '../definition/model.ts';
import { displayName, halts, isNegation } from '../definition/queries.ts';
import { groupBy } from '../group-by.ts';
import { formatHelp, formatVersion } from '../help/text.ts';
import { formatUsage } from '../help/usage.ts';
import { say } from '../messages/catalogue.ts';
import { tooFew } from '../parse/requirements.ts';
import { type Arm, anyOf, caseOf, indent, type Lines, lines, literal, phrase, ref } from './code.ts';
import { failShort } from './requirements.ts';
import { quotesSpelling, Taking } from './take.ts';
import { failArgument, type Unit } from './unit.ts';

export const COLUMNS = 80;

export function namesByOption({ options }: Command): Map<Argument, string[]> {
  return groupBy(options.keys(), (name) => options.get(name) as Argument);
}

/** Each option with its names, and its `--no-` names apart. */
export function optionForms(command: Command): { argument: Argument; negated: boolean; names: string[] }[] {
  return [...namesByOption(command)].flatMap(([argument, all]) =>
    [...groupBy(all, (name) => isNegation(argument, name))].map(([negated, names]) => ({ argument, negated, names })),
  );
}

/** What ends each name in `$_queue`. */
export function gapOf({ options }: Command): string {
  const names = [...options.keys()].join('');
  let code = 0x20;
  while (
    names.includes(String.fromCodePoint(code)) ||
    (code > 0x20 && !/[%+:^~]|\P{ASCII}/u.test(String.fromCodePoint(code)))
  )
    code++;
  return literal(String.fromCodePoint(code));
}

export function optionTable(command: Command, hasValues: boolean, hasTakes: boolean): Lines {
  const arms = [...namesByOption(command)].map(([argument, names]): Arm => {
    const { min, max, takes } = argument.arity;
    const settings = lines(
      `_shown=${literal(displayName(argument, command))}`,
      min > 0 && `_min=${min}`,
      max > 0 && `_max=${max === Infinity ? 'any' : max}`,
      takes !== 'plain' && `_takes=${takes}`,
    );
    return [anyOf(names), [settings.join(' ')]];
  });
  return lines(
    hasValues && `_min=0 _max=0${hasTakes ? ' _takes=plain' : ''}`,
    caseOf('$1', [...arms, ['*', ['return 1']]]),
  );
}

/** For the open option, which got only `$1` values. */
export function tooFewTable(unit: Unit, command: Command): Lines {
  const [describe, shown] = [`${unit.functionOf(command, '__option')} "$_open"`, ref('_shown')];
  if (command.style === 'template') return [describe, '_n=$((_min - $1))', ...failShort(command, shown)];
  const needy = [...namesByOption(command)].filter(([{ arity }]) => arity.min > 0);
  const arms = [...groupBy(needy, ([argument]) => tooFew(command, argument, 0))].map(
    ([message, options]): Arm => [
      anyOf(options.flatMap(([, names]) => names)),
      [failArgument(command, shown, message)],
    ],
  );
  const [only, second] = arms;
  return lines(describe, second ? caseOf('$_open', arms) : only?.[1]);
}

function printAndExit(command: Command, { version }: Argument): Lines {
  const usage = formatUsage(command, COLUMNS);
  const text = version === undefined ? formatHelp(command, COLUMNS) : formatVersion(command, version, COLUMNS);
  const shared = usage !== '' && text.startsWith(usage) ? ref('_usage') + text.slice(usage.length) : text;
  return lines(shared.includes('\0') && '__dress 1', `printf %s ${phrase(shared)}`, 'exit 0');
}

function useOf(unit: Unit, command: Command, argument: Argument, negated: boolean): Lines {
  const taking = new Taking(unit, command, argument);
  const warning = phrase(say(command.messages, 'deprecated-option', { option: ref('_option') }));

  return lines(
    argument.deprecated && `${unit.functionOf(command, '__warn_once')} ${warning}`,
    halts(argument.action) ? [taking.note(), printAndExit(command, argument)] : taking.option(negated),
    argument.stops && '_forward=1',
  );
}

/** Uses each option in `$_queue`. */
export function takeLoop(unit: Unit, command: Command): Lines {
  const arms = optionForms(command).map(
    ({ argument, negated, names }): Arm => [anyOf(names), useOf(unit, command, argument, negated)],
  );
  const gap = gapOf(command);
  const table = caseOf('$_option', arms);

  const body = lines(
    `_option=\${_queue%%${gap}*} _queue=\${_queue#*${gap}}`,
    quotesSpelling(table) && '_typed=${_as:-$_option}',
    table,
  );
  return ['while [ -n "$_queue" ]; do', ...indent(body), 'done'];
}
