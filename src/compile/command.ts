// Fills in the runtime's templates for one command.

import type { Command } from '../definition/model.ts';
import { leastPlainWords, readsNegativeNumbers, swallows } from '../definition/queries.ts';
import { groupBy } from '../group-by.ts';
import { formatNotice } from '../help/text.ts';
import { say } from '../messages/catalogue.ts';
import { foldCase } from '../parse/classify.ts';
import { filePlaces } from './argument-files.ts';
import { anyOf, armLines, ifThen, isSet, type Lines, lines, literal, phrase, ref } from './code.ts';
import { commandWords, featuresOf, isWide, shortNames } from './features.ts';
import { checksCode, settleCode } from './finish.ts';
import { HELPER_FUNCTION } from './link.ts';
import { gapOf, optionTable, takeLoop, tooFewTable } from './options.ts';
import { collecting, serveCode, setAside, takingPositional } from './positionals.ts';
import { resetRecord } from './records.ts';
import classifyFile from './runtime/classify.sh';
import filesFile from './runtime/files.sh';
import readFile from './runtime/read.sh';
import { give, reset } from './store.ts';
import { dispatchCode } from './subcommands.ts';
import { Taking } from './take.ts';
import { type Features, fillTemplate, functionsOf, type Places } from './template.ts';
import { QUOTED, type Unit } from './unit.ts';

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

function placesOf(unit: Unit, command: Command, features: Features, take: Lines): Places {
  const { messages, holdsUntil } = command;
  const prefixes = [...new Set(command.prefixChars)];
  const names = [...command.options.keys()];

  const ignored = say(messages, 'ignored-value', { value: QUOTED });
  return {
    ...filePlaces(command),
    id: () => String(command.id),
    enter: () => enterCode(unit, command),
    take: () => take,
    serve: () => serveCode(unit, command),
    finish: () => finishCode(unit, command, features),
    hold: () => String(Math.min(holdsUntil, 2 ** 31 - 1)),
    needed: () => String(leastPlainWords(command)),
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
function defineCommand(unit: Unit, command: Command, templates: ReadonlyMap<string, Lines>): void {
  const own = new Set([...templates.keys(), '__option', '__too_few']);
  const localized = (code: Lines): Lines =>
    code.map((line) =>
      line.replace(HELPER_FUNCTION, (name) => (own.has(name) ? unit.functionOf(command, name) : name)),
    );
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

export function defineCommands(unit: Unit): void {
  const templates = functionsOf([readFile, classifyFile, filesFile].join('\n'));
  for (const command of unit.commands) defineCommand(unit, command, templates);
}
