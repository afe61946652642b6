// The model as flat records, which a shell can hold in plain variables. Each field is a variable of the runtimes.
import type { Argument, Arity, Command, Condition } from '../definition/model.ts';
import {
  accumulates,
  allCommands,
  choiceText,
  isNegation,
  readsNegativeNumbers,
  swallows,
  valueTestsOf,
} from '../definition/queries.ts';
import { fieldsOf, interpolate, interpolateProse } from '../help/interpolate.ts';
import { progOf } from '../help/usage.ts';
import { foldCase } from '../parse/classify.ts';
import { sameScalar } from '../values/check.ts';
import type { Scalar } from '../values/value.ts';
import { bansOf, type Mark, marksOf, ruleBans } from './exclusions.ts';

export type Field = string | number | boolean | readonly (string | number)[];
export type Row = Readonly<Record<string, Field>>;

type ArgumentRow = {
  /** Where its marks are kept. One argument has several rows if commands or spellings differ in their bans. */
  key: number;
  min: number;
  max: number;
  takes: Arity['takes'] | 'command';
  stops: boolean;
  /** A second use adds to the marks of the first. */
  keeps: boolean;
  /** The keys of the section that it starts afresh. */
  resets: string;
  paths: '' | 'file' | 'dir';
  split: string;
  pairs: boolean;
  about: string;
  marks: string;
  bans: string;
  choices: string[];
  choice_marks: string[];
  choice_bans: string[];
};

/** Subcommands are a graph, an edge for each word. It starts at 0; a node above 0 is a command, one below is half a name. */
type Verbs = {
  verbs: string[];
  verb_from: number[];
  verb_to: number[];
  verb_abouts: string[];
  verb_marks: string[];
  verb_bans: string[];
};

type CommandRow = Verbs & {
  style: string;
  prefixes: string;
  file_prefixes: string;
  terminator: string;
  abbreviates: boolean;
  numbers: boolean;
  forwards: boolean;
  holds: number;
  fallback: number;
  names: string[];
  folded_names: string[];
  /** The argument row of each name. */
  owners: number[];
  /** The rows of the options that take no value. */
  switches: string;
  positionals: number[];
};

/** Rows are numbered from 1, and the first command is the root. */
export interface Tables {
  readonly commands: readonly Row[];
  readonly arguments: readonly Row[];
}

export interface TableOptions {
  readonly describes: boolean;
  /** Whether the shell can offer this word. */
  readonly canOffer: (word: string) => boolean;
}

/** More words than a command line holds, yet small enough to add up in any shell. */
const UNLIMITED = 1_000_000;

function markList(marks: readonly Mark[]): string {
  return marks.includes('always') ? 'always' : [...new Set(marks)].join(' ');
}

/** Most arguments have no rules, and the runtimes read a missing item as empty. */
function unlessBlank(items: string[]): string[] {
  return items.some((item) => item !== '') ? items : [];
}

/** Any text might be a file's name, so files are offered for it, as shells do for a program that they do not know. */
function pathsOf(argument: Argument): ArgumentRow['paths'] {
  const { name, choices, pattern } = argument.type;
  if (argument.arity.max === 0 || argument.action === 'command') return '';
  if (choices || name === 'int' || name === 'float' || (name === 'str' && pattern)) return '';
  return name === 'dir' ? 'dir' : 'file';
}

class TableBuilder {
  private readonly options: TableOptions;
  private readonly commands: readonly Command[];
  private readonly tests: ReadonlyMap<Argument, readonly Condition[]>;
  private readonly argumentRows: ArgumentRow[] = [];
  private readonly rowNumbers = new Map<string, number>();

  constructor(root: Command, options: TableOptions) {
    this.options = options;
    this.commands = allCommands(root);
    this.tests = valueTestsOf(root);
  }

  build(): Tables {
    return { commands: this.commands.map((command) => this.commandRow(command)), arguments: this.argumentRows };
  }

  private about(text: string): string {
    return this.options.describes ? text.replace(/[\s\0-\x1f\x7f-\x9f]+/g, ' ').trim() : '';
  }

  private valueMarks(argument: Argument, value: Scalar): Mark[] {
    const passed = this.tests.get(argument)?.filter((test) => sameScalar(test.value ?? null, value)) ?? [];
    return passed.map(({ id }) => id);
  }

  private valueBans(command: Command, argument: Argument, value: Scalar): Mark[] {
    return ruleBans(command, argument, (test) => test.value !== undefined && sameScalar(test.value, value));
  }

  private wordBans(word: string): Mark[] {
    return word !== '' && this.options.canOffer(word) ? [] : ['always'];
  }

  /** A value that a rule tests is listed even if it is no choice, so that it can leave its mark. */
  private choicesOf(command: Command, argument: Argument): Pick<ArgumentRow, `choice${'s' | '_marks' | '_bans'}`> {
    const offered = argument.type.choices ?? [];
    const isTestable = argument.arity.max > 0 && !swallows(argument);
    const tested = isTestable ? (this.tests.get(argument) ?? []).map((test) => test.value ?? null) : [];
    const unlisted = tested.filter((value) => !offered.some((choice) => sameScalar(choice, value)));
    const values = [...offered, ...unlisted];
    const bans = offered.map((value) => [
      ...this.wordBans(choiceText(value)),
      ...this.valueBans(command, argument, value),
    ]);
    return {
      choices: values.map(choiceText),
      choice_marks: unlessBlank(values.map((value) => markList(this.valueMarks(argument, value)))),
      choice_bans: unlessBlank(values.map((_, index) => markList(bans[index] ?? ['always']))),
    };
  }

  private argumentNumber(command: Command, argument: Argument, name?: string): number {
    const { id, arity, action, type, section, help = '' } = argument;
    const [marks, bans] = [marksOf(argument), bansOf(command, argument)];
    if (name !== undefined) bans.push(...this.wordBans(name));
    if (name !== undefined && action === 'boolean_optional') {
      marks.push(...this.valueMarks(argument, !isNegation(argument, name)));
      bans.push(...this.valueBans(command, argument, !isNegation(argument, name)));
    }
    const row: ArgumentRow = {
      key: id,
      min: arity.min,
      max: Math.min(arity.max, UNLIMITED),
      takes: action === 'command' ? action : arity.takes,
      stops: argument.stops,
      keeps: accumulates(action),
      resets: section?.starter === argument ? section.members.map((member) => member.id).join(' ') : '',
      paths: pathsOf(argument),
      split: type.split ?? '',
      pairs: action === 'map',
      about: this.about(interpolate(help, fieldsOf(argument, progOf(command)))),
      marks: markList(marks),
      bans: markList(bans),
      ...this.choicesOf(command, argument),
    };
    const text = JSON.stringify(row);
    const number = this.rowNumbers.get(text) ?? this.argumentRows.push(row);
    this.rowNumbers.set(text, number);
    return number;
  }

  private commandNumber(command: Command | undefined): number {
    return command ? this.commands.indexOf(command) + 1 : 0;
  }

  private summaryOf(command: Command): string {
    const { help, description = '' } = command;
    const prog = progOf(command);
    const [paragraph = ''] = interpolateProse(description, prog).trim().split('\n\n');
    return this.about(help === undefined ? paragraph : interpolate(help, { prog }));
  }

  private verbsOf(command: Command): Verbs {
    const graph: Verbs = { verbs: [], verb_from: [], verb_to: [], verb_abouts: [], verb_marks: [], verb_bans: [] };
    if (!command.subcommands) return graph;
    const { argument, commands } = command.subcommands;
    const spelled = commands.flatMap((child) => child.spellings.map((words) => ({ child, words })));
    const children = new Map(spelled.map(({ child, words }) => [words.join('\0'), child]));
    const nodes = new Map<string, number>();
    const sharedBans = bansOf(command, argument);

    const addEdge = (from: number, word: string, child: Command | undefined): number => {
      const to = child ? this.commandNumber(child) : -(nodes.size + 1);
      const childBans = child ? this.valueBans(command, argument, child.name) : [];
      graph.verbs.push(word);
      graph.verb_from.push(from);
      graph.verb_to.push(to);
      graph.verb_abouts.push(child ? this.summaryOf(child) : '');
      graph.verb_marks.push(markList(child ? [argument.id, ...this.valueMarks(argument, child.name)] : []));
      graph.verb_bans.push(
        markList(child?.hidden ? ['always'] : [...this.wordBans(word), ...sharedBans, ...childBans]),
      );
      return to;
    };
    for (const { words } of spelled) {
      words.reduce((from, word, index) => {
        const path = words.slice(0, index + 1).join('\0');
        const to = nodes.get(path) ?? addEdge(from, word, children.get(path));
        nodes.set(path, to);
        return to;
      }, 0);
    }
    return { ...graph, verb_abouts: unlessBlank(graph.verb_abouts), verb_bans: unlessBlank(graph.verb_bans) };
  }

  private commandRow(command: Command): CommandRow {
    const { style, forwarding, options, positionals } = command;
    const names = [...options.keys()];
    const owners = [...options].map(([name, argument]) => this.argumentNumber(command, argument, name));
    const lastReached = positionals.findIndex(swallows);
    return {
      style,
      prefixes: command.prefixChars,
      file_prefixes: command.filePrefixChars,
      terminator: forwarding.terminator ?? '',
      abbreviates: command.abbreviations,
      numbers: readsNegativeNumbers(command),
      forwards: forwarding.unknown === 'stop',
      holds: Math.min(command.holdsUntil, UNLIMITED),
      fallback: this.commandNumber(command.subcommands?.default),
      names,
      folded_names: style === 'batch' ? names.map(foldCase) : [],
      owners,
      switches: [...new Set(owners)].filter((owner) => this.argumentRows[owner - 1]?.max === 0).join(' '),
      positionals: positionals
        .slice(0, lastReached < 0 ? undefined : lastReached + 1)
        .map((argument) => this.argumentNumber(command, argument)),
      ...this.verbsOf(command),
    };
  }
}

export function tablesOf(root: Command, options: TableOptions): Tables {
  return new TableBuilder(root, options).build();
}

/** The commonest value of each field, and what is left of each row without those. This keeps a script short. */
export function factored(rows: readonly Row[]): { shared: Row; rests: Row[] } {
  const commonest = (name: string): Field => {
    const counts = new Map<string, number>();
    for (const text of rows.map((row) => JSON.stringify(row[name]))) counts.set(text, (counts.get(text) ?? 0) + 1);
    const [text] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
    return JSON.parse(text);
  };
  const shared = Object.fromEntries(Object.keys(rows[0] ?? {}).map((name) => [name, commonest(name)]));
  const differs = ([name, value]: [string, Field]): boolean => JSON.stringify(value) !== JSON.stringify(shared[name]);
  return { shared, rests: rows.map((row) => Object.fromEntries(Object.entries(row).filter(differs))) };
}
