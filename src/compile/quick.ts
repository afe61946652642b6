// Bash spends longer reading a full parser than a script's own loop takes to run. So a simple definition gets a short
// loop for ordinary lines, and bash reads the full parser only for help, errors, abbreviations and the like.

import type { Argument, Command } from '../definition/model.ts';
import { halts, swallows } from '../definition/queries.ts';
import { anyOf, armLines, type Lines, lines, literal } from './code.ts';
import { enterCode } from './command.ts';
import { checksCode } from './finish.ts';
import { HELPER_FUNCTION } from './link.ts';
import { optionForms } from './options.ts';
import { serving } from './positionals.ts';
import quickFile from './runtime/quick.sh';
import { spelledAs, Taking } from './take.ts';
import { fillTemplate, functionsOf } from './template.ts';
import type { Unit } from './unit.ts';

const GIVE_UP = 'return 1';
const FAILURE = /\{ __repr .* && __fail ".*"; \}|__fail ".*"/;
/** Helpers that only compute. Any other may print, or fail where the loop cannot give up. */
const HARMLESS = /^__(?:int|float|clamp|scale|compare|spell_float|matches|expand_home|is_writable|holds|lacks)$/;

function isSimple(unit: Unit, command: Command): boolean {
  const { style, prefixChars, filePrefixChars, forwarding, options, positionals } = command;
  const isPlainName = (name: string): boolean => /^(?:-[A-Za-z\d]|--[^=]+)$/.test(name);
  const isPlainPositional = (each: Argument): boolean => !swallows(each) && unit.sharers.get(each.slot)?.length === 1;
  const needsMore = ({ env, section, defaultFrom }: Argument): boolean => Boolean(env || section || defaultFrom);
  return (
    style === 'python' &&
    prefixChars === '-' &&
    filePrefixChars === '' &&
    !forwarding.rest &&
    !unit.hasAlone &&
    [...options.keys()].every(isPlainName) &&
    positionals.every(isPlainPositional) &&
    !command.arguments.some(needsMore)
  );
}

/** Code that gives up where it would fail, or `undefined` if it cannot. */
function givingUp(code: Lines): Lines | undefined {
  const changed = code.map((line) => line.replace(FAILURE, GIVE_UP));
  const helpers = changed.flatMap((line) => line.match(HELPER_FUNCTION) ?? []);
  return helpers.every((name) => HARMLESS.test(name)) ? changed : undefined;
}

function optionCode(unit: Unit, argument: Argument, negated: boolean): Lines | undefined {
  const { action, arity, deprecated, type } = argument;
  const takesOneWord = arity.min === 1 && !arity.list && type.split === undefined && action !== 'map';
  if (deprecated || halts(action) || (arity.max > 0 && !takesOneWord)) return undefined;
  const taking = new Taking(unit, unit.root, argument);
  const code = givingUp(takesOneWord ? taking.oneWord('_value') : taking.withoutWords(negated));
  return code && spelledAs('', code);
}

/** The short loop, between `start` and `end`, if the definition is simple enough for one. */
export function quickBody(unit: Unit, start: Lines, end: Lines): Lines | undefined {
  const { root } = unit;
  if (unit.options.dialect !== 'bash' || !isSimple(unit, root)) return undefined;
  const positionals = root.positionals.map((argument, index) => [
    argument.arity.min > 0 && `[ "$#" -ge ${argument.arity.min} ] || ${GIVE_UP}`,
    serving(unit, root, argument, index),
  ]);
  const leavesWords = !root.positionals.some(({ arity }) => arity.max === Infinity);
  const finish = givingUp(lines(positionals, leavesWords && `[ "$#" = 0 ] || ${GIVE_UP}`, checksCode(unit, root), end));
  if (!finish) return undefined;

  const options = optionForms(root).flatMap(({ argument, negated, names }) => {
    const code = optionCode(unit, argument, negated);
    return code ? [{ names, code, hasValue: argument.arity.max > 0 }] : [];
  });
  const namesOf = (hasValue: boolean): string[] =>
    options.filter((each) => each.hasValue === hasValue).flatMap(({ names }) => names);
  const letters = namesOf(false)
    .filter((name) => name.length === 2)
    .map((name) => name.charAt(1));
  const valued = namesOf(true);
  const attached = valued.filter((name) => name.length > 2);
  return fillTemplate(functionsOf(quickFile).get('__quick')?.slice(1, -1) ?? [], {
    dialect: 'bash',
    features: { clusters: letters.length > 0, valued: valued.length > 0, attached: attached.length > 0 },
    places: {
      start: () => ["_run=() _rest='' _closed=''", ...start, ...enterCode(unit, root)],
      clusters: () => `-[${letters.join('')}][!-]*`,
      valued: () => anyOf(valued),
      attached: () => attached.map((name) => `${literal(name)}=*`).join(' | '),
      option_arms: () => options.flatMap(({ names, code }) => armLines([anyOf(names), code])),
      finish: () => finish,
    },
  });
}

export function loadFunction(functions: readonly Lines[]): Lines {
  const full = functions.flatMap((code, index) => lines(index > 0 && '', code));
  let delimiter = 'PARSER';
  while (full.some((line) => line.includes(delimiter))) delimiter += '2';
  const places = { delimiter: () => delimiter, full: () => full };
  return fillTemplate(functionsOf(quickFile).get('__load') ?? [], { dialect: 'bash', features: {}, places });
}
