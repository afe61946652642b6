// Fills in the runtime's templates for one command.
import type { Command, Subcommands } from '../definition/model.ts';
import { commandNames, displayName, pathName, readsNegativeNumbers, swallows } from '../definition/queries.ts';
import { formatNotice } from '../help/text.ts';
import { LIMITS } from '../limits.ts';
import { say } from '../messages/catalogue.ts';
import { FILE_LIMITS } from '../parse/argument-files.ts';
import { foldCase } from '../parse/classify.ts';
import { readsOptionsFirst } from '../parse/scan.ts';
import { repr } from '../text/repr.ts';
import { type Arm, anyOf, armLines, ifThen, isSet, type Lines, lines, literal, phrase, ref } from './code.ts';
import { checksCode, settleCode } from './finish.ts';
import { gapOf, namesByOption, optionTable, takeLoop, tooFewTable } from './options.ts';
import { anyWaits, collecting, countsWords, serveCode, setAside, takingPositional } from './positionals.ts';
import { resetRecord } from './records.ts';
import classifyFile from './runtime/classify.sh';
import filesFile from './runtime/files.sh';
import readFile from './runtime/read.sh';
import { fill, give, reset } from './store.ts';
import { spelledAs, Taking } from './take.ts';
import { type Features, fillTemplate, functionsOf, type Places } from './template.ts';
import { failArgument, groupBy, QUOTED, quoting, type Unit } from './unit.ts';

function shortNames({ options, prefixChars, style }: Command): string[] {
  const isShort = ([, letter = '', more]: string[]): boolean =>
    letter !== '' && more === undefined && !prefixChars.includes(letter);
  return style === 'python' ? [...options.keys()].filter((name) => isShort([...name])) : [];
}

const isWide = (name: string): boolean => /[^\0-\x7f]/.test(name);

function featuresOf(unit: Unit, command: Command, take: Lines): Features {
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
    takes: unit.arguments.some(({ names, arity }) => names.length > 0 && arity.takes !== 'plain'),
    dashed: takes.has('dashed'),
    spare: takes.has('spare'),
    typed: take.some((line) => line.includes('${_as:-')),
    equals: [...command.options.keys()].some((name) => name.includes('=')),
    abbreviations: command.abbreviations && options.length > 0,
    clusters: shortNames(command).length > 0,
    wide: shortNames(command).some(isWide),
    prefixes: command.prefixChars !== '-',
    batch: style === 'batch',
    caseless: style === 'batch',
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

function commandWords({ subcommands }: Command): string[] {
  return (subcommands?.commands ?? []).flatMap(({ spellings }) =>
    spellings.filter((words) => words.length === 1).flat(),
  );
}

function caselessArms({ options }: Command): Lines {
  const pattern = (name: string): string =>
    name
      .split(/([A-Za-z])/)
      .map((part, index) => (index % 2 ? `[${part.toUpperCase()}${part.toLowerCase()}]` : part && literal(part)))
      .join('');
  const unique = [...groupBy(options.keys(), foldCase).values()].filter((names) => names.length === 1).flat();
  return unique.flatMap((name) => armLines([pattern(name), [`_name=${literal(name)}`]]));
}

export function enterCode(unit: Unit, command: Command): Lines {
  const isKnown = (dest: string): boolean =>
    command.parent !== undefined && (unit.slotsByDest.get(dest)?.length ?? 0) > 1;
  const slots = command.slots.flatMap((slot) =>
    slot.initial === undefined
      ? []
      : lines(reset(unit, slot, slot.initial), isKnown(slot.dest) && `${unit.given(slot.dest)}=''`),
  );
  return lines(
    unit.commands.length > 1 && [
      unit.becomeCurrent(command),
      `argparse_error() { _command=${command.id} && __fail "$@"; }`,
    ],
    command.parent && `${unit.entered(command)}=1`,
    slots,
    command.sections.map(resetRecord),
    (command.forwarding.collected || command.style === 'batch') && unit.lists.clear('_aside'),
    command.style === 'batch' && unit.lists.clear('_errors'),
  );
}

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

function dispatchCode(unit: Unit, command: Command, subcommands: Subcommands): Lines {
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
  const spellings = commands.flatMap((chosen) =>
    chosen.spellings.filter((words) => words.length > 0).map((words) => ({ chosen, words })),
  );
  return spellings
    .sort((a, b) => b.words.length - a.words.length)
    .reduceRight((otherwise: Lines, { chosen, words }) => {
      const tests = words.map((word, index) => `[ "\${${index + 1}-}" = ${literal(word)} ]`);
      return ifThen(
        [...(fallback ? [isSet('_swallowed')] : []), ...tests].join(' && '),
        chooseCode(unit, command, subcommands, chosen, words),
        otherwise,
      );
    }, unnamed);
}

function finishCode(unit: Unit, command: Command, features: Features): Lines {
  const { forwarding, subcommands, positionals, style, messages } = command;
  const { rest } = forwarding;
  const forwards = features.stop || features.stops || features.terminator || positionals.some(({ stops }) => stops);
  const remainder = positionals.find((each) => swallows(each) && each.action !== 'command');
  const taking = remainder && new Taking(unit, command, remainder);
  const checks = checksCode(unit, command);
  const invalid = phrase(say(messages, 'batch-invalid', { option: ref('_item') }));
  return lines(
    collecting(unit, command),
    rest &&
      forwards &&
      ifThen(`${isSet('_forward')} && [ "$#" != 0 ]`, [...give(unit, rest, 'extend', { words: '"$@"' }), 'set --']),
    taking &&
      ifThen(
        '[ "$#" != 0 ]',
        takingPositional(unit, command, remainder, taking.fromArguments()),
        ifThen(isSet('_swallowed'), taking.nothing()),
      ),
    subcommands ? dispatchCode(unit, command, subcommands) : settleCode(unit, command),
    style === 'batch' && [
      unit.lists.call('_aside', 'set --'),
      'for _item; do',
      '  case $_item in -*) _item=${_item%%=*} ;; esac',
      `  ${unit.lists.add('_errors', invalid)}`,
      'done',
    ],
    checks.length > 0 && [unit.becomeCurrent(command), checks],
  );
}

function filePlaces({ messages, filePrefixChars }: Command): Places {
  const file = QUOTED;
  const includeArm = (prefix: string): Arm => [`${literal(prefix)}*`, [`__include "\${_word#${literal(prefix)}}"`]];
  return {
    include_arms: () => [...new Set(filePrefixChars)].map(includeArm).flatMap(armLines),
    cycle: () => phrase(say(messages, 'file-cycle', { file })),
    too_deep: () => phrase(say(messages, 'file-too-deep', { file, limit: LIMITS.nesting })),
    too_large: () => phrase(say(messages, 'file-too-large', { file, ...FILE_LIMITS })),
    missing: () => phrase(say(messages, 'file-missing', { file })),
    directory: () => phrase(say(messages, 'file-directory', { file })),
    denied: () => phrase(say(messages, 'file-denied', { file })),
    not_text: () => phrase(say(messages, 'file-not-text', { file })),
    most_depth: () => String(LIMITS.nesting),
    most_lines: () => String(LIMITS.argumentFileWords),
    most_files: () => String(LIMITS.argumentFiles),
  };
}

function placesOf(unit: Unit, command: Command, features: Features, take: Lines): Places {
  const { messages, positionals, holdsUntil } = command;
  const prefixes = [...new Set(command.prefixChars)];
  const names = [...command.options.keys()];
  const swallower = positionals.findIndex(swallows);
  const ignored = say(messages, 'ignored-value', { value: QUOTED });
  return {
    ...filePlaces(command),
    id: () => String(command.id),
    enter: () => enterCode(unit, command),
    take: () => take,
    serve: () => serveCode(unit, command),
    finish: () => finishCode(unit, command, features),
    hold: () => String(Math.min(holdsUntil, 2 ** 31 - 1)),
    needed: () =>
      String(
        positionals.slice(0, swallower < 0 ? undefined : swallower).reduce((sum, { arity }) => sum + arity.min, 0),
      ),
    set_aside: () => setAside(unit, command, '_unknown'),
    set_item_aside: () => setAside(unit, command, '_item'),
    run_is_empty: () => unit.lists.isEmpty('_run'),
    gap: () => gapOf(command),
    commands: () => anyOf(commandWords(command)),
    stoppers: () =>
      names
        .filter((name) => command.options.get(name)?.stops)
        .map((name) => `*${[gapOf(command), literal(name), gapOf(command)].join('')}*`)
        .join(' | '),
    terminator: () => literal(command.forwarding.terminator ?? ''),
    dashed: () =>
      [
        ...prefixes.map((prefix) => `${literal(prefix)}?*`),
        ...prefixes.filter((prefix) => names.includes(prefix)).map(literal),
      ].join(' | '),
    prefixed: () => prefixes.map((prefix) => `${literal(prefix)}*`).join(' | '),
    prefixes: () => prefixes.map(literal),
    names: () => names.map(literal),
    wide: () => shortNames(command).filter(isWide).map(literal),
    values: () => (readsNegativeNumbers(command) ? "-[0-9]* | -.[0-9]* | *' '*" : "*' '*"),
    caseless_arms: () => caselessArms(command),
    ambiguous: () => phrase(say(messages, 'ambiguous', { option: ref('_word'), matches: ref('_matches') })),
    ignored: () => phrase(say(messages, 'argument', { argument: ref('_shown'), message: ignored })),
    warning: () => phrase(formatNotice(command, 'warning', ref('1'))),
  };
}

/** Adds the command's own copy of each function to the unit. */
export function defineCommand(unit: Unit, command: Command): void {
  const templates = functionsOf([readFile, classifyFile, filesFile].join('\n'));
  const own = new Set([...templates.keys(), '__option', '__too_few']);
  const localized = (code: Lines): Lines =>
    code.map((line) => line.replace(/\b__\w+/g, (name) => (own.has(name) ? unit.functionOf(command, name) : name)));
  const take = takeLoop(unit, command);
  const features = featuresOf(unit, command, take);
  const filled = (template: Lines): Lines =>
    localized(fillTemplate(template, { dialect: unit.options.dialect, features, places }));
  const classify = (): Lines =>
    filled(templates.get('__classify') ?? [])
      .slice(1, -1)
      .map((line) => line.slice(2));
  const places: Places = { ...placesOf(unit, command, features, take), classify };
  for (const [name, template] of templates) unit.functions.set(unit.functionOf(command, name), () => filled(template));
  unit.define(unit.functionOf(command, '__option'), () =>
    optionTable(command, features.values ?? false, features.takes ?? false),
  );
  unit.define(unit.functionOf(command, '__too_few'), () => tooFewTable(unit, command));
}
