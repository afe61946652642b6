// Random definitions that use Python's keywords only. A few are broken on purpose.
import { avoidBlindSpots } from './blind-spots.ts';
import {
  type Definition,
  isPositional,
  type Keywords,
  type Method,
  type Parser,
  type Statement,
  statementsOf,
  takesValues,
  yieldsList,
} from './definition.ts';
import type { Random } from './random.ts';
import { COMMANDS, LETTERS, LONG_NAMES, METAVARS, ODD_NAMES, PLAIN, POSITIONALS, prose } from './vocabulary.ts';

const OPTION_ACTIONS = [
  ...[undefined, undefined, undefined, undefined, 'store', 'store_true', 'store_true', 'store_false', 'store_const'],
  ...['boolean_optional', 'append', 'append', 'append_const', 'extend', 'count', 'count'],
];
const NARGS = ['?', '?', '*', '*', '+', '+', '1', '2', '3'];
const FIELDS = ['default', 'default', 'type', 'choices', 'dest', 'const', 'metavar', 'nargs', 'required', 'deprecated'];
const FORMATTERS = ['raw-description', 'raw-text', 'defaults', 'metavar-type'];
const USAGES = ['SUPPRESS', '%(prog)s [options] FILE', 'tool 100%%', '', '%(prog)s a\n       %(prog)s b\n\n\nc\n'];

/** Each breaks one of Python's rules, on most arguments. */
const FAULTS: Keywords[] = [
  { nargs: '0' },
  { nargs: 'x' },
  { nargs: '2' },
  { action: 'nope' },
  { action: 'store_true', default: undefined },
  { action: 'count', default: undefined },
  { const: '1' },
  { required: 'true' },
  { dest: 'other' },
  { metavar: ['A', 'B'] },
  { metavar: ['A', 'B', 'C'] },
  { choices: ['1', '2'] },
  { type: 'int', default: undefined, const: undefined, choices: undefined },
  { version: '1' },
  { colour: 'red' },
];

/** Arguments may share a dest if Python can apply each to what the other left. */
function kindOf(keywords: Keywords): string {
  const { action, type = 'str' } = keywords;
  if (['store_true', 'store_false', 'boolean_optional'].includes(action as string)) return 'boolean';
  return action === 'count' ? 'count' : `${type} ${yieldsList(keywords)}`;
}

function destOf(argument: Statement): string {
  const { words, keywords } = argument;
  if (keywords.dest !== undefined || isPositional(argument)) return (keywords.dest as string) ?? words[0];
  const name = words.find((word) => /^[-+/]{2}/.test(word)) ?? words[0];
  return name.replace(/^[-+/]+/, '').replaceAll('-', '_');
}

/** Makes one parser, and with it those of its parents and subcommands. */
class ParserMaker {
  private readonly random: Random;
  private readonly method: Method;
  private readonly depth: number;
  /** The option names and dests that it shares with its parents. */
  private readonly taken: { names: Set<string>; kinds: Map<string, string> };
  private readonly parser: Parser = { verb: 'argument-parser', words: [], keywords: {}, parents: [], body: [] };

  constructor(random: Random, method: Method, depth: number, taken = { names: new Set(), kinds: new Map() }) {
    this.random = random;
    this.method = method;
    this.depth = depth;
    this.taken = taken as typeof this.taken;
  }

  make(fixed: Keywords, isParent = false, mayInheritHelp = true): Parser {
    const { random, parser } = this;
    parser.keywords = { ...this.header(), ...fixed };
    if (random.chance(isParent ? 0.1 : 0.12))
      parser.parents = [0, 1].slice(0, random.between(1, 2)).map((index) => this.parent(mayInheritHelp && index === 0));
    const groups = this.groups(isParent);
    const size = isParent || this.depth > 0 ? 3 : 6;
    const options = random.several(0, size, () => this.option());
    const positionals = random.several(0, isParent ? 1 : random.pick([1, 2, 4]), () => this.positional());
    const members = random.shuffled([...options, ...positionals]).filter((each) => this.claim(each));
    this.join(members, groups);
    if (members.length > 0 && random.chance(0.04)) this.damage(random.pick(members));
    parser.body = [...groups, ...members];
    const anywhere = () => random.between(groups.length, parser.body.length);
    if (random.chance(0.2)) parser.body.splice(anywhere(), 0, ...this.defaults());
    if (!isParent && !this.method.includes('intermixed') && random.chance([0.3, 0.25, 0.1, 0][this.depth]))
      parser.body.splice(random.chance(0.75) ? parser.body.length : anywhere(), 0, ...this.subcommands());
    return parser;
  }

  private yesNo(probability: number): string | undefined {
    return this.random.maybe(probability, () => this.random.pick(['true', 'true', 'true', 'false']));
  }

  private help(probability: number, fields: string[] = []): string | undefined {
    const { random } = this;
    return random.maybe(probability, () => (random.chance(0.1) ? 'SUPPRESS' : prose(random, fields)));
  }

  private header(): Keywords {
    const { random } = this;
    return {
      usage: random.maybe(0.06, () => random.pick(USAGES)),
      description: random.maybe(0.3, () => prose(random)),
      epilog: random.maybe(0.15, () => prose(random)),
      'add-help': random.maybe(0.08, () => random.pick(['false', 'false', 'true'])),
      'allow-abbrev': random.maybe(this.method.includes('known') ? 1 : 0.15, () => random.pick(['true', 'false'])),
      'prefix-chars': random.maybe(0.12, () => random.pick(['-+', '+-', '+', '+/', '/-'])),
      'fromfile-prefix-chars': random.maybe(0.12, () => random.pick(['@', '@', '@%'])),
      'conflict-handler': random.maybe(0.15, () => random.pick(['resolve', 'resolve', 'resolve', 'error'])),
      'argument-default': random.maybe(0.1, () => random.pick(['SUPPRESS', '7'])),
      formatter: random.maybe(0.35, () => random.shuffled(FORMATTERS).slice(0, random.pick([1, 1, 2]))),
    };
  }

  /** An inherited -h is listed first, so only a first parent has one. */
  private parent(mayHaveHelp: boolean): Parser {
    const { random, method, depth, taken } = this;
    const fixed = {
      'add-help':
        !mayHaveHelp || random.chance(this.parser.keywords['add-help'] === 'false' ? 0.3 : 0.95) ? 'false' : undefined,
    };
    const prefixes = random.chance(0.9) ? { 'prefix-chars': this.parser.keywords['prefix-chars'] } : {};
    return new ParserMaker(random, method, depth, taken).make({ ...fixed, ...prefixes }, true, mayHaveHelp);
  }

  private groups(isParent: boolean): Statement[] {
    const { random } = this;
    const titled = random.several(0, random.pick([0, 0, 2]), () => ({
      title: random.maybe(0.85, () =>
        random.pick(['input', 'more options', isParent ? 'input' : 'options', '', '%(prog)s 5%']),
      ),
      description: random.maybe(0.4, () => prose(random)),
    }));
    const exclusive = random.several(0, random.pick([0, 1, 2]), () => ({
      required: this.yesNo(0.3),
      group: random.maybe(titled.length > 0 ? 0.4 : 0, () => 'g0'),
    }));
    if (exclusive.length > 1 && random.chance(0.03)) exclusive[1].group = 'x0';
    return [
      ...titled.map((keywords, index) => ({ verb: 'add-argument-group', words: [`g${index}`], keywords })),
      ...exclusive.map((keywords, index) => ({ verb: 'add-mutually-exclusive-group', words: [`x${index}`], keywords })),
    ];
  }

  private join(members: Statement[], groups: Statement[]): void {
    const { random } = this;
    let group: string | undefined;
    for (const member of groups.length > 0 ? members : []) {
      // Runs of neighbours are the usual way to fill a group.
      if (random.chance(0.5)) group = random.maybe(0.7, () => random.pick(groups).words[0]);
      const { required, nargs } = member.keywords;
      const isRequired = isPositional(member)
        ? !['?', '*', 'REMAINDER'].includes(nargs as string)
        : required === 'true';
      if (!group?.startsWith('x') || !isRequired || random.chance(0.03)) member.keywords.group = group;
    }
  }

  private value({ type = 'str', action, choices }: Keywords): string {
    const { random } = this;
    if (kindOf({ action }) === 'boolean') return random.pick(['true', 'false']);
    if (choices && random.chance(0.8)) return random.pick(choices as string[]);
    if (action === 'count') return random.pick(PLAIN.int);
    return random.pick(
      type === 'str' && random.chance(0.15) ? ['', 'a b', '-x', '50%', "it's"] : PLAIN[type as string],
    );
  }

  private valueKeywords(action: string | undefined, isOption: boolean): Keywords {
    const { random } = this;
    const type = random.maybe(0.35, () => random.pick(['int', 'int', 'float', 'str'] as const));
    const mayTakeRest = isOption || !this.method.includes('intermixed');
    const nargs = random.maybe(0.55, () => (mayTakeRest && random.chance(0.1) ? 'REMAINDER' : random.pick(NARGS)));
    const pool = type === 'int' || type === 'float' ? PLAIN[type] : [...PLAIN.str, 'a b', 'a,b', "it's", '-x'];
    const choices = random.maybe(0.18, () => random.shuffled(pool).slice(0, random.between(1, 4)));
    const metavars = nargs === '*' || nargs === '+' ? 2 : Number(nargs) || 1;
    const count = random.chance(0.5) ? metavars : 1;
    // Python cannot extend a list by None.
    const needsConst = nargs === '?' && (action === 'extend' || random.chance(isOption ? 0.6 : 0.1));
    return {
      type,
      nargs,
      choices,
      metavar: random.maybe(0.25, () => random.several(count, count, () => random.pick(METAVARS))),
      const: needsConst ? this.value({ type, choices }) : undefined,
    };
  }

  private argumentKeywords(action: string | undefined, isOption: boolean): Keywords {
    const { random } = this;
    const keywords: Keywords = { action, ...(takesValues({ action }) && this.valueKeywords(action, isOption)) };
    if (action?.endsWith('_const')) keywords.const = random.maybe(0.9, () => this.value({}));
    keywords.default = random.maybe(0.3, () =>
      random.chance(0.15) ? 'SUPPRESS' : random.several(1, yieldsList(keywords) ? 2 : 1, () => this.value(keywords)),
    );
    const isSuppressed = (keywords.default ?? this.parser.keywords['argument-default']) === 'SUPPRESS';
    const names = [random.pick(FIELDS), 'default'].filter((name) => name !== 'default' || !isSuppressed);
    const fields = names.map((name) => `%(${name})s`);
    if (keywords.default && keywords.default !== 'SUPPRESS' && takesValues(keywords) && !yieldsList(keywords)) {
      const formats =
        keywords.type === 'int' || keywords.type === 'float'
          ? ['d', '04d', '.2f', '.0f', '-6i', 'f', '+d', '+08.1f', 'g', '.2G', '.1e', ' .0E']
          : [];
      if (keywords.type === 'int') formats.push('x', '#06X', '#o', '.3d');
      fields.push(`%(default)${random.pick([...formats, 'r', '8s', '-8s', '.2s'])}`);
    }
    return { ...keywords, help: this.help(0.6, fields), deprecated: this.yesNo(0.08) };
  }

  private optionNames(): string[] {
    const { random, parser, taken } = this;
    const prefix = () => random.pick([...(parser.keywords['prefix-chars'] ?? '-')]);
    const short = () => prefix() + random.pick(random.chance(0.1) ? ODD_NAMES : random.chance(0.02) ? ['h'] : LETTERS);
    const long = () => prefix().repeat(2) + random.pick(LONG_NAMES);
    const shapes = [[short], [long], [short, long], [short, long], [long, short], [short, long, long], [short, short]];
    const names = [...new Set(random.pick(shapes).map((make) => make()))];
    const mayClash = random.chance(parser.keywords['conflict-handler'] === 'resolve' ? 1 : 0.02);
    return names.filter((name) => mayClash || !taken.names.has(name));
  }

  private option(): Statement {
    const { random } = this;
    const words = this.optionNames();
    for (const word of words) this.taken.names.add(word);
    const action = random.chance(0.06) ? random.pick(['version', 'version', 'help']) : random.pick(OPTION_ACTIONS);
    if (action === 'version' || action === 'help') {
      const version = action === 'version' ? random.pick(['1.0', '%(prog)s 2.1', prose(random)]) : undefined;
      const keywords = { action, version, help: this.help(0.3), deprecated: this.yesNo(0.05) };
      return { verb: 'add-argument', words, keywords };
    }
    const keywords = this.argumentKeywords(action, true);
    const partners = [...this.taken.kinds].filter(([, kind]) => kind === kindOf(keywords)).map(([dest]) => dest);
    keywords.dest = random.maybe(0.2, () => random.pick([...partners, 'shared', 'shared', 'Other', 'my-dest']));
    keywords.required = this.yesNo(0.1);
    return { verb: 'add-argument', words, keywords };
  }

  private positional(): Statement {
    const { random } = this;
    const action = random.maybe(0.12, () => random.pick(['store', 'append', 'extend']));
    const keywords = this.argumentKeywords(action, false);
    // Python cannot extend a list by None.
    if (action === 'extend' && keywords.nargs === '?') keywords.action = 'append';
    return { verb: 'add-argument', words: [random.pick(POSITIONALS)], keywords };
  }

  /** Notes the argument's dest, and says whether it can have it. */
  private claim(argument: Statement): boolean {
    const { words, keywords } = argument;
    if (words.length === 0) return false;
    const dest = destOf(argument);
    const kind = this.taken.kinds.get(dest) ?? kindOf(keywords);
    this.taken.kinds.set(dest, kind);
    argument.dest = dest;
    return kind === kindOf(keywords);
  }

  private damage(argument: Statement): void {
    const { random } = this;
    if (random.chance(0.15)) argument.words = random.pick([[...argument.words, 'plain'], ['--'], ['-'], ['--no-way']]);
    else Object.assign(argument.keywords, random.pick(FAULTS));
    argument.dest = destOf(argument);
  }

  private defaults(): Statement[] {
    const { random } = this;
    const stored = statementsOf(this.parser).filter(
      ({ verb, keywords }) => verb === 'add-argument' && keywords.action !== 'help' && keywords.action !== 'version',
    );
    return random.several(1, 2, () => {
      const target = random.maybe(stored.length > 0 ? 0.6 : 0, () => random.pick(stored));
      const dest = target?.dest ?? random.pick(['func', 'extra']);
      const count = target && yieldsList(target.keywords) ? random.between(1, 2) : 1;
      const words = random.several(count, count, () => `${dest}=${this.value(target?.keywords ?? {})}`);
      return { verb: 'set-defaults', words, keywords: {}, dest, target: target?.keywords };
    });
  }

  private subcommands(): Statement[] {
    const { random, method, depth } = this;
    const keywords = {
      dest: random.maybe(0.7, () => random.pick(['cmd', `level${depth}`])),
      required: this.yesNo(0.4),
      title: random.maybe(0.25, () => random.pick(['commands', ''])),
      description: random.maybe(0.2, () => prose(random)),
      help: this.help(0.3, ['%(choices)s']),
      metavar: random.maybe(0.25, () => random.pick(['COMMAND', '<cmd>', ''])),
      prog: random.maybe(0.1, () => random.pick(['run', 'my tool', ''])),
    };
    const names = random.shuffled(COMMANDS);
    const name = () => (random.chance(0.005) ? names[0] : (names.pop() as string));
    const parsers = random.several(1, 3, () => {
      const fixed = {
        name: random.maybe(0.05, () => 'own name'),
        help: random.maybe(0.6, () => prose(random)),
        aliases: random.maybe(0.3, () => random.several(1, 2, name)),
        deprecated: this.yesNo(0.1),
      };
      return { ...new ParserMaker(random, method, depth + 1).make(fixed), verb: 'add-parser', words: [name()] };
    });
    const header = { verb: 'add-subparsers', words: [], keywords };
    return [...random.several(1, random.chance(0.01) ? 2 : 1, () => header), ...parsers];
  }
}

export function randomDefinition(random: Random): Definition {
  const others = [
    'parse_known_args',
    'parse_known_args',
    'parse_intermixed_args',
    'parse_known_intermixed_args',
  ] as const;
  const method = random.chance(0.7) ? 'parse_args' : random.pick(others);
  const name = random.pick(['tool', 'tool', 'x', 'my tool.sh', 'a-program-with-quite-a-long-name-of-its-own']);
  const root = new ParserMaker(random, method, 0).make({ name });
  avoidBlindSpots(root);
  return { method, root };
}
