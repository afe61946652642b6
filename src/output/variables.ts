// From dests to the names of variables.
import type { Command, Dialect } from '../definition/model.ts';
import { allCommands } from '../definition/queries.ts';
import type { Field, Result } from '../parse/outcome.ts';
import { Refusal } from '../refusal.ts';
import { excerpt } from '../text/repr.ts';
import { itemsOf, type Shape, textOf } from '../values/value.ts';
import { reservedNames } from './reserved.ts';

export interface Variable {
  readonly name: string;
  readonly value: string | readonly string[];
}

export type Dests = Iterable<readonly [dest: string, shape: Shape]>;

export function variableName(dest: string, prefix: string): string {
  return (prefix + dest).replace(/\W/gu, '_').replace(/^\d/, '_$&');
}

export function variableNames(dest: string, shape: Shape, prefix: string): string[] {
  const name = variableName(dest, prefix);
  return shape === 'map' ? [`${name}_keys`, `${name}_values`] : [name];
}

export function variablesOf(dest: string, { shape, value }: Field, prefix: string): Variable[] {
  const [name = '', valuesName = ''] = variableNames(dest, shape, prefix);
  if (shape !== 'map') return [{ name, value: shape === 'list' ? itemsOf(value) : textOf(value) }];
  const map = value instanceof Map ? value : new Map();
  return [
    { name, value: [...map.keys()] },
    { name: valuesName, value: [...map.values()].map(textOf) },
  ];
}

/** The fields of a result, and an empty one for each dest of a subcommand that was not chosen. */
export function allFields({ fields, unused }: Result): Map<string, Field> {
  return new Map([...fields, ...[...unused].map(([dest, shape]): [string, Field] => [dest, { shape, value: null }])]);
}

export function destsOf(root: Command): Dests {
  return allCommands(root).flatMap(({ slots }) => slots.map(({ dest, shape }) => [dest, shape] as const));
}

/** Without a dialect, only names that two dests share are refused. */
export function checkVariables(dests: Dests, prefix: string, dialect?: Dialect): void {
  const isReserved = dialect && reservedNames(dialect);
  const owners = new Map<string, string>();
  const isMap = new Map<string, boolean>();
  for (const [dest, shape] of dests) {
    if (isMap.get(dest) === (shape !== 'map'))
      throw new Refusal(`${excerpt(dest)} is a map in only some subcommands`, 'give the map another dest=');
    isMap.set(dest, shape === 'map');
    for (const name of variableNames(dest, shape, prefix)) {
      const owner = owners.get(name) ?? dest;
      if (owner !== dest) {
        throw new Refusal(
          `${excerpt(owner)} and ${excerpt(dest)} would both set the variable ${name}`,
          'give one of them another name or dest=',
        );
      }
      if (isReserved?.(name)) {
        throw new Refusal(
          `the variable name ${name} is reserved in ${dialect}`,
          'give the argument another dest=, or use --prefix',
        );
      }
      owners.set(name, dest);
    }
  }
}
