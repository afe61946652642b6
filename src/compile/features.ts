// Which parts of the runtime's templates a command needs.
import type { Command } from '../definition/model.ts';
import { readsOptionsFirst, swallows } from '../definition/queries.ts';
import type { Lines } from './code.ts';
import { namesByOption } from './options.ts';
import { anyWaits, countsWords } from './positionals.ts';
import type { Features } from './template.ts';
import type { Unit } from './unit.ts';

export function shortNames({ options, prefixChars, style }: Command): string[] {
  const isShort = ([, letter = '', more]: string[]): boolean =>
    letter !== '' && more === undefined && !prefixChars.includes(letter);
  return style === 'python' ? [...options.keys()].filter((name) => isShort([...name])) : [];
}

export const isWide = (name: string): boolean => /[^\0-\x7f]/.test(name);

export function featuresOf(unit: Unit, command: Command, take: Lines): Features {
  const { forwarding, positionals, subcommands, style } = command;
  const options = [...namesByOption(command).keys()];
  const takes = new Set(options.map(({ arity }) => arity.takes));
  const stops = options.some((option) => option.stops);
  const stop = forwarding.unknown === 'stop';
  const terminator = forwarding.terminator !== undefined;
  return {
    stop,
    stops,
    terminator,
    leaves: stop || stops || terminator || positionals.some((each) => each.stops || swallows(each)),
    default: subcommands?.default !== undefined,
    commands: commandWords(command).length > 0,
    options: options.length > 0,
    values: options.some(({ arity }) => arity.max > 0),
    least: options.some(({ arity }) => arity.min > 0),
    takes: unit.takes.size > 0,
    dashed: takes.has('dashed'),
    spare: takes.has('spare'),
    typed: take.some((line) => line.includes('${_as:-')),
    equals: [...command.options.keys()].some((name) => name.includes('=')),
    abbreviations: command.abbreviations && options.length > 0,
    clusters: shortNames(command).length > 0,
    wide: shortNames(command).some(isWide),
    prefixes: command.prefixChars !== '-',
    batch: style === 'batch',
    separates: style !== 'batch' && forwarding.terminator !== '--',
    counts: countsWords(unit, command),
    files: command.filePrefixChars !== '',
    positionals: positionals.length > 0,
    holds: command.holdsUntil > 0,
    to_end: readsOptionsFirst(command),
    overflows: command.holdsUntil !== Infinity,
    waits: anyWaits(command),
  };
}

export function commandWords({ subcommands }: Command): string[] {
  return (subcommands?.commands ?? []).flatMap(({ spellings }) =>
    spellings.filter((words) => words.length === 1).flat(),
  );
}
