// Code that chooses a subcommand and calls its reader, as in src/parse/subcommands.ts.

import type { Command, Subcommands } from '../definition/model.ts';
import { commandNames, displayName, pathName } from '../definition/queries.ts';
import { groupBy } from '../group-by.ts';
import { say } from '../messages/catalogue.ts';
import { repr } from '../text/repr.ts';
import { type Arm, anyOf, caseOf, ifThen, isSet, type Lines, lines, literal, phrase } from './code.ts';
import { settleCode } from './finish.ts';
import { fill, give } from './store.ts';
import { spelledAs, Taking } from './take.ts';
import { failArgument, QUOTED, quoting, type Unit } from './unit.ts';

function chooseCode(
  unit: Unit,
  command: Command,
  subcommands: Subcommands,
  chosen: Command,
  words: readonly string[],
): Lines {
  const { argument, storesPath } = subcommands;
  const taking = new Taking(unit, command, argument);
  const spelling = words.join(' ');
  return lines(
    chosen.deprecated &&
      `${unit.functionOf(command, '__warn')} ${phrase(say(command.messages, 'deprecated-command', { command: spelling }))}`,
    spelledAs(displayName(argument, command), taking.note()),
    taking.literalTests(chosen.name),
    argument.slot && give(unit, argument.slot, 'set', { word: literal(storesPath ? pathName(chosen) : spelling) }),
    words.length > 1 ? `shift ${words.length}` : 'shift',
    `${unit.functionOf(chosen, '__read')} "$@"`,
  );
}

export function dispatchCode(unit: Unit, command: Command, subcommands: Subcommands): Lines {
  const { argument, commands, default: fallback, storesPath } = subcommands;
  const byDefault = fallback && [
    ...(argument.slot
      ? fill(unit, argument.slot, 'set', { word: literal(storesPath ? pathName(fallback) : fallback.name) })
      : []),
    `[ -z "$${unit.flag('_separated')}" ] || set -- -- "$@"`,
    "_separated=''",
    `${unit.functionOf(fallback, '__read')} "$@"`,
  ];
  const invalid = say(command.messages, 'invalid-choice', {
    value: QUOTED,
    choices: commandNames(command).map(repr).join(', '),
  });
  const unnamed =
    byDefault ??
    ifThen(
      isSet('_swallowed'),
      [quoting('"$1"', failArgument(command, displayName(argument, command), invalid))],
      settleCode(unit, command),
    );
  const ways = commands.flatMap((chosen) =>
    chosen.spellings.map((words) => ({ words, code: chooseCode(unit, command, subcommands, chosen, words) })),
  );
  const byCode = groupBy(
    ways.filter(({ words }) => words.length === 1),
    ({ code }) => code.join('\n'),
  );
  const arms = [...byCode].map(([code, same]): Arm => [anyOf(same.flatMap(({ words }) => words)), code.split('\n')]);
  // A template's several leading words are tried first, the longest before the others.
  return ways
    .filter(({ words }) => words.length > 1)
    .sort((a, b) => a.words.length - b.words.length)
    .reduce(
      (otherwise: Lines, { words, code }) => {
        const tests = words.map((word, index) => `[ "\${${index + 1}-}" = ${literal(word)} ]`);
        return ifThen([isSet('_swallowed'), ...tests].join(' && '), code, otherwise);
      },
      arms.length > 0 ? caseOf('${_swallowed:+$1}', [...arms, ['*', unnamed]]) : unnamed,
    );
}
