// Where a command stops parsing, and how long it holds positional words back.
import { Refusal } from '../refusal.ts';
import type { Argument, Forwarding, Slot } from './model.ts';
import { allCommands, plainName, sumOf, swallows } from './queries.ts';
import { during, inheritedText, type Scope } from './scope.ts';
import { destOf } from './settings.ts';
import { plainSlot } from './slots.ts';

export function unknownOf(scope: Scope): Forwarding['unknown'] {
  return (inheritedText(scope, 'unknown') ?? 'error') as Forwarding['unknown'];
}

/** A subcommand adds to the list of the command above it. */
function listSlot(scope: Scope, dest: string): Slot {
  if (dest === '') throw new Refusal('rest needs a name');
  if (scope.command.slots.some((slot) => slot.dest === dest)) {
    throw new Refusal(`the dest '${dest}' is needed for forwarded words`, 'rename the argument, or use rest=NAME');
  }
  const { rest, collected } = scope.parent?.command.forwarding ?? {};
  const above = [rest, collected].find((slot) => slot?.dest === dest);
  const slot = above ?? plainSlot(scope, dest, []);
  if (!above) scope.command.slots.push(slot);
  return slot;
}

export function readForwarding(scope: Scope): Forwarding {
  const { command } = scope;
  const [unknown, terminator, name] = [
    unknownOf(scope),
    inheritedText(scope, 'terminator'),
    inheritedText(scope, 'rest'),
  ];
  if (terminator === '') throw new Refusal('terminator needs a word');
  if (terminator !== undefined && command.options.has(terminator))
    throw new Refusal(`the terminator ${terminator} is also an option`);
  const stops = [...command.arguments, ...command.inherited].some((argument) => argument.stops);
  const cutsLine = stops || terminator !== undefined || unknown === 'stop';
  if (!cutsLine && unknown === 'error') return { unknown, shownInUsage: false };
  const rest = listSlot(scope, destOf(name ?? 'rest'));
  const collected = unknown !== 'collect' ? undefined : terminator === undefined ? rest : listSlot(scope, 'loose');
  return {
    unknown,
    terminator,
    rest,
    collected,
    shownInUsage: !command.subcommands && (cutsLine || name !== undefined),
  };
}

export function checkRestIsUsed({ outline, command, build }: Scope): void {
  if (!build.complete || !outline.header.has('rest') || allCommands(command).some(({ forwarding }) => forwarding.rest))
    return;
  throw new Refusal(
    'rest names a list that nothing is forwarded to',
    'add unknown=, terminator=, or stop=true on an argument',
  );
}

export function checkPositionalOrder({ entries }: Scope): void {
  let stopper: Argument | undefined;
  let swallower: Argument | undefined;
  for (const { argument, step } of entries.filter((entry) => entry.argument.names.length === 0)) {
    during(step, () => {
      if (stopper) throw new Refusal(`nothing is left for this after ${plainName(stopper)}, which has stop=true`);
      if (swallower && (argument.stops || swallows(argument))) {
        throw new Refusal(
          `nothing is left for this after ${plainName(swallower) || 'the subcommand'}, which takes the rest`,
        );
      }
    });
    if (argument.stops) stopper = argument;
    if (swallows(argument)) swallower = argument;
  }
}

export function holdsUntil(scope: Scope): number {
  const { positionals, subcommands } = scope.command;
  if (inheritedText(scope, 'intermixed')?.toLowerCase() !== 'true' || subcommands) return 0;
  if (positionals.some(swallows)) {
    if (scope.outline.header.has('intermixed')) throw new Refusal('intermixed makes no sense with nargs=REMAINDER');
    return 0;
  }
  const last = positionals.at(-1);
  // Nothing after the first value of an open-ended stop=true positional may be read as an option.
  if (last?.stops && last.arity.max === Infinity)
    return sumOf(positionals.slice(0, -1), 'max') + Math.max(last.arity.min, 1);
  return sumOf(positionals, 'max');
}
