// One command's help as data, for the text, man and Markdown renderers.
import type { Argument, Command, HelpGroup } from '../definition/model.ts';
import { isOption } from '../definition/queries.ts';
import { say } from '../messages/catalogue.ts';
import { fieldsOf, interpolate, interpolateProse } from './interpolate.ts';
import { invocationText } from './invocation.ts';
import { mark } from './marks.ts';
import { notesOn, ruleSentences } from './notes.ts';
import { progOf } from './usage.ts';

export interface Entry {
  /** With marks. */
  readonly invocation: string;
  readonly help: string;
  readonly subcommands: readonly Entry[];
}

export interface PageSection {
  readonly title?: string;
  readonly description?: string;
  readonly entries: readonly Entry[];
  readonly sentences: readonly string[];
}

export interface Page {
  readonly command: Command;
  readonly prog: string;
  readonly description?: string;
  readonly sections: readonly PageSection[];
  readonly epilog?: string;
}

export interface PageOptions {
  /** A manual states every default. `--help` does so only under `formatter=defaults`. */
  readonly allDefaults?: boolean;
}

function withNotes(help: string, notes: readonly string[]): string {
  if (notes.length === 0) return help;
  return help === '' ? notes.join('; ') : `${help} (${notes.join('; ')})`;
}

function subcommandEntries({ subcommands, messages, style }: Command, prog: string): Entry[] {
  const isListed = (each: Command): boolean =>
    !each.hidden && style !== 'template' && (each.help !== undefined || each === subcommands?.default);
  return (subcommands?.commands ?? []).filter(isListed).map((each) => {
    const aliases = each.spellings.slice(1).flat();
    const invocation = mark('value', each.name) + (aliases.length > 0 ? ` (${aliases.join(', ')})` : '');
    const notes = each === subcommands?.default ? [say(messages, 'note-default-command')] : [];
    return { invocation, help: withNotes(interpolate(each.help ?? '', { prog }), notes), subcommands: [] };
  });
}

function entryOf(argument: Argument, command: Command, prog: string, { allDefaults = false }: PageOptions): Entry {
  const help = argument.help ? interpolate(argument.help, fieldsOf(argument, prog)) : '';
  const isFlag = argument.arity.max === 0 && argument.action !== 'boolean_optional';
  const withDefault =
    (command.formatters.includes('defaults') && help.trim() !== '') ||
    ((allDefaults || command.style === 'batch') && !isFlag && argument.default !== false);
  return {
    invocation: invocationText(argument, command),
    help: withNotes(help, notesOn(argument, command, withDefault)),
    subcommands: argument.action === 'command' ? subcommandEntries(command, prog) : [],
  };
}

export function pageOf(command: Command, options: PageOptions = {}): Page {
  const { messages } = command;
  const prog = progOf(command);
  const prose = (text: string | undefined): string | undefined => text && interpolateProse(text, prog);
  const grouped = new Set(command.groups.flatMap((group) => group.arguments));
  const loose = command.arguments.filter((argument) => !grouped.has(argument));
  const groups: HelpGroup[] = [
    { title: say(messages, 'positional-arguments'), arguments: loose.filter((argument) => !isOption(argument)) },
    { title: say(messages, 'options'), arguments: loose.filter(isOption) },
    ...command.groups,
    { title: say(messages, 'global-options'), arguments: command.inherited },
  ];
  const sections: PageSection[] = groups.map((group) => ({
    title: group.title,
    description: prose(group.description),
    entries: group.arguments
      .filter(({ hidden }) => !hidden)
      .map((argument) => entryOf(argument, command, prog, options)),
    sentences: [],
  }));
  sections.push({ title: say(messages, 'rules'), entries: [], sentences: ruleSentences(command) });
  return {
    command,
    prog,
    description: prose(command.description),
    sections: sections.filter(
      ({ description, entries, sentences }) => description !== undefined || entries.length + sentences.length > 0,
    ),
    epilog: prose(command.epilog),
  };
}

export function keepsDescriptionLines({ formatters }: Command): boolean {
  return formatters.includes('raw-description') || formatters.includes('raw-text');
}
