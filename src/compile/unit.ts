// What the parts of the compiler share while they write one parser.

import type { Argument, Arity, Command, Condition, Dialect, Slot } from '../definition/model.ts';
import { allCommands, displayName, isOption, restarts, valueTestsOf } from '../definition/queries.ts';
import { groupBy } from '../group-by.ts';
import { say } from '../messages/catalogue.ts';
import { variableName, variableNames } from '../output/variables.ts';
import { isSet, type Lines, phrase, ref, shield } from './code.ts';
import { type Lists, listsOf } from './lists.ts';

export interface CompileOptions {
  readonly dialect: Dialect;
  readonly prefix: string;
  readonly functionName: string;
  readonly export: boolean;
}

export class Unit {
  readonly root: Command;
  readonly options: CompileOptions;
  readonly lists: Lists;
  readonly commands: readonly Command[];
  readonly arguments: readonly Argument[];
  readonly slotsByDest: ReadonlyMap<string, readonly Slot[]>;
  readonly sharers: ReadonlyMap<Slot | undefined, readonly Argument[]>;
  readonly valueTests: ReadonlyMap<Argument, readonly Condition[]>;
  readonly hasAlone: boolean;
  /** The ways in which options take words, other than the plain one. */
  readonly takes: ReadonlySet<Arity['takes']>;
  /** The arguments whose spelling an error may quote after the line is read. */
  private readonly quoted: ReadonlySet<Argument>;
  /** Helper variables that start empty on each call. */
  readonly state = new Set(['_warned', '_cr']);
  /** Each is written only if something calls it. */
  readonly functions = new Map<string, () => Lines>();

  constructor(root: Command, options: CompileOptions) {
    this.root = root;
    this.options = options;
    this.lists = listsOf(options.dialect);
    this.commands = allCommands(root);
    this.arguments = this.commands.flatMap((command) => command.arguments);
    this.slotsByDest = groupBy(
      this.commands.flatMap(({ slots }) => slots),
      ({ dest }) => dest,
    );
    this.sharers = groupBy(this.arguments, ({ slot }) => slot);
    this.valueTests = valueTestsOf(root);
    this.hasAlone = this.arguments.some(({ alone }) => alone);
    const optionTakes = this.arguments.filter(isOption).map(({ arity }) => arity.takes);
    this.takes = new Set(optionTakes.filter((how) => how !== 'plain'));
    const conditions = this.commands.flatMap(({ rules }) => rules.flatMap(({ operands }) => operands.flat()));
    this.quoted = new Set(this.hasAlone ? this.arguments : conditions.map(({ argument }) => argument));
  }

  flag(name: string): string {
    this.state.add(name);
    return name;
  }

  /** The name of one command's copy of a helper function. */
  functionOf(command: Command, name: string): string {
    return command.parent ? `${name}_${variableName(command.name, '').slice(0, 20)}_${command.id}` : name;
  }

  define(name: string, body: () => Lines): string {
    this.functions.set(name, () => [`${name}() {`, ...body().map((line) => `  ${line}`), '}']);
    return name;
  }

  /** A map has two variables, and anything else one. */
  variables({ dest, shape }: Pick<Slot, 'dest' | 'shape'>): [string, ...string[]] {
    return variableNames(dest, shape, this.options.prefix).map(shield) as [string, ...string[]];
  }

  given(dest: string): string {
    return this.flag(`_has_${variableName(dest, '_').slice(1)}`);
  }

  /** Holds how the argument was spelled, if that is needed. */
  spelling(argument: Argument): string | undefined {
    return this.quoted.has(argument) ? this.flag(`_as${argument.id}`) : undefined;
  }

  /** Is set once the argument is in use, if anything asks. */
  used(argument: Argument): string | undefined {
    const isAsked = argument.required || argument.env || argument.exclusiveGroup?.required || this.quoted.has(argument);
    return isAsked ? this.flag(`_used${argument.id}`) : undefined;
  }

  isUsed(argument: Argument): string {
    return isSet(this.used(argument) ?? '');
  }

  /** Errors show the usage of the current command. */
  becomeCurrent(command: Command): string | false {
    return this.commands.length > 1 && `_command=${command.id}`;
  }

  entered(command: Command): string {
    return this.flag(`_entered${command.id}`);
  }

  /** The flags of the subcommands that overwrite what the slot holds. */
  overwritten(command: Command, slot: Slot): string[] {
    if (this.slotsByDest.get(slot.dest)?.length === 1) return [];
    const below = allCommands(command).slice(1);
    return below.filter((each) => restarts(each, slot)).map((each) => this.entered(each));
  }

  /** The variables that hold what stands around an argument's name when its value is from the environment. */
  origin({ id }: Argument): [before: string, after: string] {
    return [this.flag(`_before${id}`), this.flag(`_after${id}`)];
  }

  withOrigin(argument: Argument, name: string): string {
    return argument.env ? this.origin(argument).map(ref).join(name) : name;
  }

  pythonName(argument: Argument, command: Command): string {
    return this.withOrigin(argument, displayName(argument, command));
  }

  /** Only while the argument is being taken. */
  typedName(argument: Argument): string {
    return this.withOrigin(argument, ref('_typed'));
  }

  /** After the line is read. */
  usedName(argument: Argument, suffix = ''): string {
    return this.withOrigin(argument, ref(this.spelling(argument) ?? '') + suffix);
  }
}

export function fail(message: string): string {
  return `__fail ${phrase(message)}`;
}

export function failArgument({ messages }: Command, argument: string, message: string): string {
  return fail(say(messages, 'argument', { argument, message }));
}

/** What `__repr` last quoted. */
export const QUOTED = ref('_text');

export function quoting(word: string, command: string): string {
  return `{ __repr ${word} && ${command}; }`;
}
