// Makes definitions and command lines that are mostly well formed. Few names, so that they meet often.
import { RULE_KINDS, VERBS } from '../../src/definition/keywords.ts';
import { AWKWARD } from './mutate.ts';

const OPTIONS = [
  '-a',
  '-b',
  '-v',
  '-1',
  '--all',
  '--also',
  '--mode',
  '--dry-run',
  '--no-x',
  '--__proto__',
  '+x',
  '-ab',
];
const DESTS = ['a', 'b', 'all', 'mode', 'src', 'files', 'rest', 'command', 'constructor'];
const COMMANDS = ['push', 'pull', 'remote', 'add'];
const GROUPS = ['g', 'h'];
const VALUES = ['1', '2', '-3', '0.5', 'x', 'fast', 'a,b', 'k=v', '1,2', '', 'two words', '~/x', 'words', '.'];

const KEYWORD_VALUES = {
  nargs: ['?', '*', '+', '0', '1', '2', '0..1', '2..', '1..3', 'REMAINDER'],
  choices: ['1,2', 'x,fast', 'a\\,b,c', ''],
  aliases: ['p', 'p,q', 'push'],
  group: GROUPS,
  dest: DESTS,
  rest: DESTS,
  'default-from': DESTS,
  'default-command': COMMANDS,
  env: ['NUMBER', 'WORD', 'YES', 'UNSET'],
  min: ['0', '1', '-1.5'],
  max: ['2', '10', 'inf'],
  pattern: ['[a-z]+', '[[:digit:]]{1,3}', 'x|fast', '(a*)*b', '^.*$', '[^,]\\.', '(x{2,}){3}'],
  split: [',', ':', ', '],
  terminator: ['--', ';', 'x'],
  prefix: ['opt_', ''],
  'prefix-chars': ['-', '-+', '+/'],
  'fromfile-prefix-chars': ['@', '@+'],
  parents: ['parent', 'prog', 'absent'],
  messages: ['catalogue', 'words'],
  usage: ['%(prog)s [options]', 'SUPPRESS'],
  help: ['does %(prog)s, %(default)s, %(choices)s', 'SUPPRESS', 'a longer text '.repeat(9)],
};

export const WORLD = {
  files: {
    parent: 'add-argument --inherited type=int default=1\nadd-argument -q action=store_true\n',
    catalogue: '{}',
    words: '-a\n1\n\nx\n',
    loop: '@loop\n',
  },
  env: { NUMBER: '2', WORD: 'x', YES: 'yes', HOME: '/home/someone' },
};

const sometimesAwkward = (random, usual) => random.pick(random.oneIn(15) ? AWKWARD : usual);

function wordsOf(random, verb) {
  const operand = () => random.pick([...OPTIONS, ...DESTS]) + random.pick(['', '', '=fast', ',-b']);
  if (verb === 'add-argument') {
    return random.oneIn(3)
      ? [sometimesAwkward(random, DESTS)]
      : random.several(1, 2, () => sometimesAwkward(random, OPTIONS));
  }
  if (verb === 'add-rule') return [random.pick(RULE_KINDS), ...random.several(1, 3, operand)];
  if (verb === 'set-defaults') return [`${sometimesAwkward(random, DESTS)}=${sometimesAwkward(random, VALUES)}`];
  return VERBS[verb].words ? [sometimesAwkward(random, verb === 'add-parser' ? COMMANDS : GROUPS)] : [];
}

export function anyStatement(random, verb = random.oneIn(3) ? random.pick(Object.keys(VERBS)) : 'add-argument') {
  const known = Object.entries(VERBS[verb].keywords);
  const keywords = random.several(0, Math.min(known.length, 3), () => {
    const favourites = known.filter(([name]) => ['action', 'nargs', 'type', 'default'].includes(name));
    const [name, { choices }] = random.pick(favourites.length > 0 && random.oneIn(3) ? favourites : known);
    return [name, sometimesAwkward(random, choices ?? KEYWORD_VALUES[name] ?? VALUES)];
  });
  return { verb, words: wordsOf(random, verb), keywords };
}

export function quoted(random, word) {
  if (/^[\w=,.+*?/@-]+$/.test(word) && !random.oneIn(8)) return word;
  return random.pick([
    () => `'${word.replaceAll("'", "'\\''")}'`,
    () => `"${word.replace(/["\\$`]/g, '\\$&')}"`,
    () => word.replace(/[^\w]/gu, (character) => (character === '\n' ? "'\n'" : `\\${character}`)) || "''",
  ])();
}

export function anyCommandLine(random, names = []) {
  const option = () => random.pick(names.length > 0 && !random.oneIn(6) ? names : [...OPTIONS, ...COMMANDS]);
  const value = () => sometimesAwkward(random, VALUES);
  const special = () => random.pick(['--', '-', '-h', '--help', '@words', '@loop', '@absent', '-vvab', '--a']);
  const joined = () => option() + random.pick(['=', '']) + value();
  return random.several(0, random.pick([1, 3, 8]), () =>
    random.pick([option, option, option, value, value, value, special, joined])(),
  );
}

export function anyOptionString(random) {
  const name = () => sometimesAwkward(random, [...OPTIONS, '-A', '-h', '-?', '--help', '--dry_run']);
  const fallback = () => random.pick(['', '', '5', 'a:b', '"two words"', "'a;b'", sometimesAwkward(random, VALUES)]);
  const mandatory = random.several(0, 3, () => `${name()}:`);
  return `${mandatory.join(' ')}${random.pick([';', ' ; '])}${random.several(0, 3, () => `${name()}:${fallback()}`).join(' ')}`;
}

export function anyTemplate(random) {
  const count = () => sometimesAwkward(random, ['1', '2', '3']);
  const name = () => sometimesAwkward(random, [...DESTS, 'h', 'help', 'o', 'force']);
  const inside = () => name() + (random.oneIn(3) ? `, ${count()}` : '');
  const length = () => random.pick(['', '', '...', `..${count()}`]);
  const items = [
    () => `<${inside()}>${length()}`,
    () => `[${inside()}]${length()}`,
    () => `-${name()}${random.oneIn(2) ? `:${count()}` : ''}`,
    () => `--${name()}`,
  ];
  const words = random.several(0, 2, () => sometimesAwkward(random, COMMANDS));
  return [...words, ...random.several(0, 4, () => random.pick(items)())].join(' ');
}
