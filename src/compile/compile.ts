// A model into a parser in plain shell.
import type { Command, Slot } from '../definition/model.ts';
import { followersOf, plainName } from '../definition/queries.ts';
import { COLOURS, type Role } from '../help/marks.ts';
import { formatNotice } from '../help/text.ts';
import { formatUsage } from '../help/usage.ts';
import { say } from '../messages/catalogue.ts';
import { checkVariables, destsOf } from '../output/variables.ts';
import { HIGHEST_STATUS } from '../parse/outcome.ts';
import { Refusal } from '../refusal.ts';
import {
  type Arm,
  caseOf,
  colourVariable,
  ifThen,
  indent,
  isSet,
  type Lines,
  lines,
  literal,
  phrase,
  ref,
  shield,
} from './code.ts';
import { defineCommand } from './command.ts';
import { FAR } from './convert.ts';
import { derivedCode } from './defaults.ts';
import { envVariable } from './environment.ts';
import { helperVariables, link, reachableFrom } from './link.ts';
import { withLintNotes } from './lint.ts';
import { COLUMNS } from './options.ts';
import numbersFile from './runtime/numbers.sh';
import reportFile from './runtime/report.sh';
import wordsFile from './runtime/words.sh';
import { assignments, unset } from './store.ts';
import { fillTemplate, functionsOf } from './template.ts';
import { type CompileOptions, fail, Unit } from './unit.ts';

function dressCode(unit: Unit): Lines {
  const colours = (Object.keys(COLOURS) as Role[]).map(
    (role) => `${colourVariable(role)}=\${_esc:+\${_esc}[${COLOURS[role]}m}`,
  );
  const arms = unit.commands.map((command): Arm => {
    const [usage, error] = [formatUsage(command, COLUMNS), formatNotice(command, 'error', ref('2-'))];
    return [String(command.id), [`_usage=${phrase(usage)} _error=${phrase(error)}`]];
  });
  return lines(colours.join(' '), arms.length > 1 ? caseOf('$_command', arms) : arms[0]?.[1]);
}

function defineHelpers(unit: Unit): void {
  const takes = new Set(unit.arguments.filter(({ names }) => names.length > 0).map(({ arity }) => arity.takes));
  const features = {
    attached: takes.has('attached'),
    dashed: takes.has('dashed'),
    everything: takes.has('everything'),
    spare: takes.has('spare'),
    takes: [...takes].some((how) => how !== 'plain'),
    floats: unit.arguments.some(({ type }) => type.name === 'float'),
  };
  const places = {
    dress: () => dressCode(unit),
    newline: () => literal('\n'),
    far: () => String(FAR),
    highest_status: () => String(HIGHEST_STATUS),
  };
  for (const [name, template] of functionsOf([reportFile, wordsFile, numbersFile].join('\n'))) {
    unit.functions.set(name, () => fillTemplate(template, { dialect: unit.options.dialect, features, places }));
  }
}

/** The first slot of each dest that always gets a value. One that may be suppressed is left as the script had it. */
function ownedSlots(unit: Unit): Slot[] {
  const owned = [...unit.slotsByDest.values()].filter((slots) => slots.every(({ initial }) => initial !== undefined));
  return owned.flatMap((slots) => slots.slice(0, 1));
}

function startCode(unit: Unit): Lines {
  const slots = ownedSlots(unit);
  return lines(
    // Read first, because a dest may have the name of its own variable.
    unit.arguments.map((argument) => argument.env && `${envVariable(argument)}=\${${shield(argument.env)}-}`),
    unset([...slots.flatMap((slot) => unit.variables(slot)), 'argparse_given']),
    slots.filter((slot) => !unit.root.slots.includes(slot)).map((slot) => assignments(unit, slot, null)),
  );
}

function givenCode(unit: Unit): Lines {
  const dests = [...unit.slotsByDest.keys()];
  if (unit.options.dialect !== 'sh')
    return [`argparse_given=(${dests.map((dest) => `\${${unit.given(dest)}:+${phrase(dest)}}`).join(' ')})`];
  return [
    `argparse_given=${dests.map((dest) => `$${unit.given(dest)}`).join('') || "''"}`,
    'argparse_given=${argparse_given# }',
  ];
}

/** A dest that is a list in one subcommand and not in another is exported when it is not. */
function exportCode(unit: Unit): Lines {
  const exporting = (slot: Slot): string => {
    const line = `export ${slot.shape === 'scalar' ? '' : '-n '}${unit.variables(slot)[0]}`;
    return slot.initial === undefined ? `[ -z "$${unit.given(slot.dest)}" ] || ${line}` : line;
  };
  const regular = ownedSlots(unit).filter((slot) =>
    unit.slotsByDest.get(slot.dest)?.every(({ shape }) => shape === 'scalar'),
  );
  const others = unit.commands.map((command) => {
    const code = command.slots
      .filter((slot) => slot.shape === 'scalar' && !regular.some(({ dest }) => dest === slot.dest))
      .map(exporting);
    return command.parent ? ifThen(isSet(unit.entered(command)), code) : code;
  });
  return lines(regular.length > 0 && `export ${regular.map((slot) => unit.variables(slot)[0]).join(' ')}`, others);
}

function endCode(unit: Unit): Lines {
  const { root, lists, options } = unit;
  const unrecognized = fail(say(root.messages, 'unrecognized', { arguments: ref('_extra# ') }));
  const refuses = unit.commands.some(({ forwarding }) => forwarding.unknown === 'error');
  const refusal = ifThen(isSet(unit.flag('_extra')), lines(unit.becomeCurrent(root), unrecognized));
  return lines(
    unit.commands.map((command) => derivedCode(unit, command)),
    root.style === 'batch' ? lists.call('_errors', '__report_all') : refuses && refusal,
    givenCode(unit),
    options.export && exportCode(unit),
  );
}

function checkCompilable(unit: Unit): void {
  const follower = unit.commands.flatMap(followersOf).find(({ required }) => required);
  if (!follower) return;
  throw new Refusal(
    `cannot compile the required positional ${plainName(follower)}, which follows a subcommand or a REMAINDER`,
    'move it before that',
  );
}

/** Drops the flags that are set and never read. */
function withoutUnreadFlags(functions: readonly Lines[]): Lines[] {
  const read = new Set(functions.flat().flatMap((line) => line.match(/(?<=\$)_entered\d+/g) ?? []));
  return functions.map((code) =>
    code.filter((line) => !/^ *_entered\d+=1$/.test(line) || read.has(line.trim().slice(0, -2))),
  );
}

export function compile(root: Command, options: CompileOptions): string {
  const { dialect, prefix, functionName } = options;
  checkVariables(destsOf(root), prefix, dialect);
  const unit = new Unit(root, options);
  checkCompilable(unit);
  defineHelpers(unit);
  for (const command of unit.commands) defineCommand(unit, command);

  // The root's words are read in the function itself, which saves a copy of them.
  const read = unit.functions.get('__read')?.().slice(1, -1) ?? [];
  const whole = [...indent(startCode(unit)), ...read, ...indent(endCode(unit))];
  const reached = reachableFrom(unit, ['__fail', ...whole]);
  const [body = [], first = [], ...helpers] = withoutUnreadFlags([whole, ...reached.values()]);
  const variables = helperVariables([body, first, ...helpers]);
  const state = variables.filter((name) => unit.state.has(name)).map((name) => `${name}=''`);
  const scratch = variables.filter((name) => !unit.state.has(name));
  const entry = lines(
    `${shield(functionName)}() {`,
    dialect === 'zsh' && '  emulate -L zsh',
    `  ${(dialect === 'sh' ? state : ['local', ...state, ...scratch]).join(' ')}`,
    body,
    dialect === 'sh' && `  unset ${variables.join(' ')}`,
    '}',
  );
  return link(unit, [first, ...withLintNotes([...helpers, entry], dialect)]);
}
