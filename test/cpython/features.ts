// Names what a case covers, so that a generator that stops reaching something fails the test.
import {
  childrenOf,
  type Definition,
  everyStatement,
  isPositional,
  type Line,
  parsersOf,
  statementsOf,
} from './definition.ts';
import type { Answer } from './oracle.ts';

const PARSER_KEYWORDS =
  'name usage description epilog add-help allow-abbrev prefix-chars fromfile-prefix-chars conflict-handler argument-default formatter parents';

const KEYWORDS = {
  'argument-parser': PARSER_KEYWORDS,
  'add-argument': 'action nargs const default type choices required help metavar dest version deprecated group',
  'add-argument-group': 'title description',
  'add-mutually-exclusive-group': 'required group',
  'add-subparsers': 'dest required title description help metavar prog',
  'add-parser': `help aliases deprecated ${PARSER_KEYWORDS}`,
};

const VALUES = {
  action: 'store store_const store_true store_false boolean_optional append append_const extend count help version',
  nargs: '1 2 3 ? * + REMAINDER',
  type: 'str int float',
  formatter: 'raw-description raw-text defaults metavar-type',
  'conflict-handler': 'error resolve',
  help: 'SUPPRESS',
  usage: 'SUPPRESS',
  default: 'SUPPRESS',
  'argument-default': 'SUPPRESS',
};

const METHODS = ['parse_args', 'parse_known_args', 'parse_intermixed_args', 'parse_known_intermixed_args'];
const FIELDS = ['prog', 'default', 'type', 'choices', 'dest', 'const', 'metavar', 'nargs'].map((name) => `%(${name})s`);

function hasPositionalAfter({ root }: Definition, isFirst): boolean {
  return parsersOf(root)
    .map(statementsOf)
    .some((all) => all.some(isFirst) && all.slice(all.findIndex(isFirst) + 1).some(isPositional));
}

const SHAPES: Record<string, (definition: Definition) => boolean> = {
  'nested subcommands': ({ root }) => childrenOf(root).flatMap(childrenOf).length > 0,
  'several metavars': ({ root }) => everyStatement(root).some(({ keywords }) => keywords.metavar?.length === 2),
  'set-defaults for an argument': ({ root }) => everyStatement(root).some(({ target }) => target),
  'set-defaults for a new dest': ({ root }) => everyStatement(root).some(({ dest }) => dest === 'func'),
  'a positional after a subcommand': (definition) =>
    hasPositionalAfter(definition, ({ verb }) => verb === 'add-subparsers'),
  'a positional after REMAINDER': (definition) =>
    hasPositionalAfter(definition, (each) => isPositional(each) && each.keywords.nargs === 'REMAINDER'),
};

const MESSAGES = [
  'unrecognized arguments',
  'the following arguments are required',
  'one of the arguments',
  'ambiguous option',
  'ignored explicit argument',
  'not allowed with argument',
  'expected one argument',
  'expected at least one argument',
  'expected 1 argument',
  'expected 2 arguments',
  'invalid int value',
  'invalid float value',
  'invalid choice',
  'No such file or directory',
  'warning: option',
  'warning: argument',
  'warning: command',
];

const isHelp = ({ stdout }: Answer) => stdout.includes('\noptions:\n');

const OUTCOMES: Record<string, (line: Line, answer: Answer) => unknown> = {
  'a version': (_, { stdout }) => stdout.endsWith(' 2.1\n'),
  'help at 80 columns': ({ columns }, answer) => isHelp(answer) && columns === 80,
  'wide help': ({ columns }, answer) => isHelp(answer) && columns > 100,
  'narrow help': ({ columns }, answer) => isHelp(answer) && columns < 20,
  'a word broken at its hyphen': (_, { stdout }) => /[a-z]-\n *[a-z]/.test(stdout),
  'collected words': (_, { values }) => (values?.rest as string[])?.length > 0,
  'values from an @file': ({ files }, { values }) => values && files.args0,
  'values after a first --': ({ words }, { values }) => values && words.length > 1 && words[0] === '--',
  'values around --': ({ words }, { values }) => values && words.slice(1, -1).includes('--'),
  'values before a last --': ({ words }, { values }) => values && words.length > 1 && words.at(-1) === '--',
  'values with -- twice': ({ words }, { values }) => values && words.indexOf('--') < words.lastIndexOf('--'),
  'an odd number': ({ words }, { values }) => values && words.some((word) => /\d_\d/.test(word)),
};

const WORDS = ['', '-', '-5x', '-a b'];

const pairs = (table: Record<string, string>, separator: string) =>
  Object.entries(table).flatMap(([key, names]) => names.split(' ').map((name) => key + separator + name));

export const FEATURES = [
  ...pairs(KEYWORDS, ' '),
  ...pairs(VALUES, '='),
  ...METHODS,
  ...FIELDS,
  ...Object.keys(SHAPES),
  ...MESSAGES,
  ...Object.keys(OUTCOMES),
  ...WORDS.map((word) => `the word '${word}'`),
];

export function definitionFeatures(definition: Definition): string[] {
  const features = [definition.method, ...Object.keys(SHAPES).filter((name) => SHAPES[name](definition))];
  for (const { verb, parents } of parsersOf(definition.root)) if (parents.length > 0) features.push(`${verb} parents`);
  for (const { verb, keywords } of everyStatement(definition.root)) {
    for (const [name, value] of Object.entries(keywords)) {
      for (const item of [value ?? []].flat())
        features.push(`${verb} ${name}`, ...(name in VALUES && item.length < 20 ? [`${name}=${item}`] : []));
    }
    features.push(...FIELDS.filter((field) => keywords.help?.includes(field)));
  }
  return features;
}

export function lineFeatures(line: Line, answer: Answer): string[] {
  return [
    ...MESSAGES.filter((message) => answer.stderr.includes(message)),
    ...Object.keys(OUTCOMES).filter((name) => OUTCOMES[name](line, answer)),
    ...WORDS.filter((word) => line.words.includes(word)).map((word) => `the word '${word}'`),
  ];
}
