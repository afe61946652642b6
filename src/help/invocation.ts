// How one argument is written in usage and in the left column of help.
import type { Argument, Command } from '../definition/model.ts';
import { choiceText, commandNames, isOption } from '../definition/queries.ts';
import { say } from '../messages/catalogue.ts';
import { mark } from './marks.ts';

function defaultMetavar(argument: Argument, command: Command): string {
  const { action, type, label } = argument;
  const choices = action === 'command' ? commandNames(command) : type.choices?.map(choiceText);
  if (action === 'map') return say(command.messages, 'map-metavar');
  if (choices) return `{${choices.join(',')}}`;
  if (command.formatters.includes('metavar-type')) return type.name;
  return isOption(argument) ? label.toUpperCase() : label;
}

function metavarsOf(argument: Argument, command: Command): string[] {
  const { metavars, type } = argument;
  const names = metavars.length > 0 ? metavars : [defaultMetavar(argument, command)];
  return names.map((name) => mark('value', type.split === undefined ? name : `${name}${type.split}...`));
}

/** The values that it takes, such as `FILE [FILE ...]`. */
function valuesText(argument: Argument, command: Command): string {
  const { min, max, step, takes } = argument.arity;
  const metavars = metavarsOf(argument, command);
  const names = (from: number, to: number): string[] =>
    Array.from({ length: to - from }, (_, index) => metavars[from + index] ?? metavars[0] ?? '');
  if (argument.action === 'command') return `${metavars[0]} ...`;
  if (takes === 'everything') return '...';
  if (max === Infinity && min === 0 && metavars.length === 2) return `[${metavars[0]} [${metavars[1]} ...]]`;
  if (max === Infinity) return [...names(0, min), `[${names(min, min + step).join(' ')} ...]`].join(' ');
  if (step > 1 && min === 0) return `[${names(0, max).join(' ')}]`;
  if (max - min > 3) return [...names(0, min), `[${metavars[min] ?? metavars[0]} ...${max - min}]`].join(' ');
  const optional = names(min, max).map((name) => `[${name}`);
  return [...names(0, min), ...optional].join(' ') + ']'.repeat(optional.length);
}

function withValues(names: string, argument: Argument, command: Command): string {
  if (argument.arity.max === 0) return names;
  const values = valuesText(argument, command);
  const isAttached = argument.arity.takes === 'attached' || argument.arity.takes === 'choices';
  return isAttached ? `${names}[=${values.slice(1)}` : `${names} ${values}`;
}

/** A global option may have lost a name to an option of the subcommand. */
function namesIn(command: Command, argument: Argument): string[] {
  return argument.names.filter((name) => command.options.get(name) === argument).map((name) => mark('option', name));
}

export function usageText(argument: Argument, command: Command): string {
  if (!isOption(argument)) return valuesText(argument, command);
  const names = namesIn(command, argument);
  return argument.action === 'boolean_optional' ? names.join(' | ') : withValues(names[0] ?? '', argument, command);
}

export function invocationText(argument: Argument, command: Command): string {
  if (!isOption(argument)) return metavarsOf(argument, command).join(' ');
  return withValues(namesIn(command, argument).join(', '), argument, command);
}
