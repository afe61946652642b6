// Code that shares a run of plain words among the positionals, as src/parse/distribute.ts and scan.ts do.
// The run is the shell's arguments, `$_next` the first positional not yet served, and `$_after` the
// number of words that came after a `--`.
import type { Argument, Command } from '../definition/model.ts';
import { displayName, readsOptionsFirst, swallows } from '../definition/queries.ts';
import { say } from '../messages/catalogue.ts';
import { forEach, ifThen, isEmpty, isSet, type Lines, lines, phrase } from './code.ts';
import { failShort } from './requirements.ts';
import { give } from './store.ts';
import { spelledAs, Taking } from './take.ts';
import type { Unit } from './unit.ts';

/** The code for a positional that has words, around the code that takes them. */
export function takingPositional(unit: Unit, command: Command, argument: Argument, code: Lines): Lines {
  const warning = phrase(say(command.messages, 'deprecated-argument', { argument: argument.label }));
  return lines(
    argument.deprecated && `${unit.functionOf(command, '__warn_once')} ${warning}`,
    spelledAs(displayName(argument, command), code),
  );
}

/** Whether a positional that gets no words may have to wait for those after the next option. */
function waits({ positionals }: Command, index: number): boolean {
  const blocker = positionals.slice(index).find((each) => each.arity.min > 0 || swallows(each));
  return index > 0 && positionals[index]?.arity.min === 0 && !(blocker && blocker.arity.min === 0);
}

export function anyWaits(command: Command): boolean {
  return command.positionals.some((_, index) => waits(command, index));
}

/** Puts the `--` back among the words that are left, if it came after the first or, on a condition, just before it. */
function restoring(unit: Unit, command: Command, atStart: string | boolean): string[] {
  if (command.style === 'batch' || !countsWords(unit, command)) return [];
  const isInside =
    typeof atStart === 'string'
      ? `{ [ "$#" -gt "$_after" ] || ${atStart}; }`
      : `[ "$#" ${atStart ? '-ge' : '-gt'} "$_after" ]`;
  return ifThen(`[ -n "$_dash" ] && ${isInside}`, [unit.lists.restoreSeparator()]);
}

function leaving(unit: Unit, flag: string): string[] {
  return [unit.lists.set('_left', '"$@"'), `${flag}=1 _dash=''`, 'set --'];
}

/** Sets `$_n` to the number of words that a positional of open count gets. */
function counting({ positionals, style }: Command, index: number, { min, max }: Argument['arity']): string[] {
  const reserves = new Set<number>();
  let sum = 0;
  for (const later of style === 'template' ? [] : positionals.slice(index + 1)) {
    sum += later.arity.min;
    if (sum > 0) reserves.add(sum);
    if (swallows(later)) break;
  }
  const leaves = [...reserves].map((reserve) => `[ "$#" -lt ${min + reserve} ] || _n=$(($# - ${reserve}))`);
  return lines('_n=$#', leaves, max !== Infinity && `[ "$_n" -le ${max} ] || _n=${max}`);
}

function swallowing(unit: Unit, command: Command, argument: Argument, index: number): Lines {
  const isCommand = argument.action === 'command';
  return lines(
    isCommand &&
      command.subcommands?.default &&
      `[ -z "$_dash" ] || [ "$#" -gt "$_after" ] || ${unit.flag('_separated')}=1`,
    restoring(unit, command, !isCommand && (index === 0 || `[ "$_first" = ${index} ]`)),
    leaving(unit, '_swallowed'),
  );
}

export function serving(unit: Unit, command: Command, argument: Argument, index: number): Lines {
  const { min, max, step, list } = argument.arity;
  const taking = new Taking(unit, command, argument);
  const isTemplate = command.style === 'template';
  const count = min === max && !isTemplate ? [`_n=${min}`] : counting(command, index, argument.arity);
  const takesAll = max === Infinity && count.length === 1;
  const isOneWord = !list && argument.type.split === undefined && argument.action !== 'map';
  const call = takesAll || isOneWord ? taking.fromArguments() : [unit.lists.callWithFirst(taking.asFunction())];
  const taken = takesAll ? '$#' : '_n';
  const served = lines(
    step > 1 &&
      ifThen(`[ "$((${taken} % ${step}))" != 0 ]`, [
        `_n=$((${step} - ${taken} % ${step}))`,
        ...failShort(command, argument.label),
      ]),
    // Conversions use `$_n` too.
    !takesAll && max > 1 && '_taken=$_n',
    takingPositional(unit, command, argument, call),
    takesAll ? 'set --' : max > 1 ? 'shift "$_taken"' : 'shift',
    argument.stops && [restoring(unit, command, true), leaving(unit, '_forward')],
  );
  const needsCount = !takesAll && !(isOneWord && min === 1);
  return lines(
    needsCount && count,
    min > 0 ? served : ifThen(`[ ${takesAll ? '"$#"' : '"$_n"'} != 0 ]`, served, taking.nothing()),
  );
}

/** Code that keeps an unknown word. Those that only go into an error are kept as one text. */
export function setAside(unit: Unit, { forwarding, style }: Command, variable: string): string {
  if (forwarding.collected || style === 'batch') return unit.lists.add('_aside', `"$${variable}"`);
  const extra = unit.flag('_extra');
  return unit.options.dialect === 'sh' ? `${extra}="$${extra} $${variable}"` : `${extra}+=" $${variable}"`;
}

/** False if any run goes whole to one place, so that it does not matter where in the run a `--` stood. */
export function countsWords(unit: Unit, { positionals, forwarding, holdsUntil, style }: Command): boolean {
  const [only, second] = positionals;
  if (second || holdsUntil > 0 || forwarding.unknown === 'stop' || style !== 'python') return true;
  if (!only) return false;
  const { min, max } = only.arity;
  const mayLackWords = min > 1 || (min > 0 && (only.env !== undefined || unit.hasAlone));
  return max !== Infinity || mayLackWords || only.stops || swallows(only);
}

export function collecting(unit: Unit, { forwarding: { collected } }: Command): Lines {
  return collected
    ? [
        unit.lists.call(
          '_aside',
          unit.define(`__collect${collected.id}`, () =>
            ifThen('[ "$#" != 0 ]', give(unit, collected, 'extend', { words: '"$@"' })),
          ),
        ),
      ]
    : [];
}

export function serveCode(unit: Unit, command: Command): Lines {
  const { positionals, forwarding, style } = command;
  const steps = positionals.map((argument, index) => {
    const least = style === 'template' ? Math.min(argument.arity.min, 1) : argument.arity.min;
    const conditions = lines(
      `[ "$_next" = ${index} ]`,
      least > 0 && `[ "$#" -ge ${least} ]`,
      waits(command, index) && `{ [ "$#" != 0 ] || ${isEmpty('_more')}; }`,
    );
    const body = swallows(argument)
      ? swallowing(unit, command, argument, index)
      : serving(unit, command, argument, index);
    return ifThen(conditions.join(' && '), [...body, `_next=${index + 1}`]);
  });
  const isUnclaimed = `[ "$_first" = "$_next" ]${readsOptionsFirst(command) ? ` || ${isSet('_overflowed')}` : ''}`;
  const leftover =
    forwarding.unknown === 'stop'
      ? ifThen('[ "$#" != 0 ]', lines(restoring(unit, command, false), leaving(unit, '_forward')))
      : lines(
          restoring(unit, command, positionals.length === 0 || isUnclaimed),
          forEach('_item', [setAside(unit, command, '_item')]),
        );
  return lines(steps, leftover);
}
