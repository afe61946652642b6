// Random command lines: one that the definition is likely to accept, then some damage.
import {
  childrenOf,
  isPositional,
  type Keywords,
  type Line,
  type Parser,
  type Statement,
  statementsOf,
  takesValues,
} from './definition.ts';
import type { Random } from './random.ts';
import { ODD, PLAIN } from './vocabulary.ts';

const COLUMNS = [80, 80, 80, 200, 120, 60, 50, 40, 33, 26, 20, 12, 5, 1];

function value(random: Random, { type = 'str', choices }: Keywords): string {
  if (choices && random.chance(0.9)) return random.pick(choices as string[]);
  const pool = random.chance(type === 'str' ? 0.07 : 0.25) ? ODD : PLAIN;
  return random.pick(pool[type as string]);
}

function values(random: Random, keywords: Keywords): string[] {
  if (!takesValues(keywords)) return [];
  const nargs = (keywords.nargs ?? '1') as string;
  const [low, high] = { '?': [0, 1], '*': [0, 3], '+': [1, 3], REMAINDER: [0, 3] }[nargs] ?? [+nargs || 1, +nargs || 1];
  return random.several(low, high, () => value(random, keywords));
}

function optionUse(random: Random, option: Statement, options: Statement[]): string[] {
  let name = random.pick(option.words);
  if (option.keywords.action === 'boolean_optional' && random.chance(0.5)) name = name.replace(/^--/, '--no-');
  if (name.length > 2 && random.chance(0.2)) name = name.slice(0, random.between(2, name.length));
  const isShort = name.length === 2;
  if (isShort && random.chance(0.3)) {
    const flags = options.filter(({ keywords }) => !takesValues(keywords)).flatMap(({ words }) => words);
    const letters = [...flags.filter((flag) => flag.length === 2).map((flag) => flag[1]), name[1]];
    name =
      name[0] +
      random.several(1, 2, () => (random.chance(0.05) ? random.pick([...'zh-=']) : random.pick(letters))).join('') +
      name[1];
  }
  const words = values(random, option.keywords);
  if (!random.chance(words.length === 1 ? 0.35 : 0.04)) return [name, ...words];
  const [first = random.pick(['', 'z', '-', '--']), ...others] = words;
  return [name + (isShort && random.chance(0.6) ? '' : '=') + first, ...others];
}

function wordsFor(random: Random, parser: Parser, asksForHelp: boolean): string[] {
  const statements = statementsOf(parser);
  const options = statements.filter((each) => each.verb === 'add-argument' && !isPositional(each));
  const children = childrenOf(parser);
  const child = random.maybe(children.length > 0 ? (asksForHelp ? 0.6 : 0.9) : 0, () => random.pick(children));
  const chunks = statements.flatMap((each) => {
    if (each !== child) return isPositional(each) ? [values(random, each.keywords)] : [];
    return [
      [random.pick([...child.words, ...(child.keywords.aliases ?? [])]), ...wordsFor(random, child, asksForHelp)],
    ];
  });
  const pieces = random.chance(0.25) && !child ? chunks.flat().map((word) => [word]) : chunks;
  const used = [
    ...options.filter(({ keywords }) => keywords.required === 'true' && random.chance(0.9)),
    ...random.several(0, options.length > 0 ? 3 : 0, () => random.pick(options)),
  ];
  for (const option of used)
    pieces.splice(random.between(0, pieces.length - (child ? 1 : 0)), 0, optionUse(random, option, options));
  if (!asksForHelp || child) return pieces.flat();
  const prefixes = (parser.keywords['prefix-chars'] ?? '-') as string;
  const prefix = prefixes.includes('-') ? '-' : prefixes[0];
  return [prefix + random.pick(['h', `${prefix}help`, `${prefix}he`]), ...pieces.flat()];
}

function damage(random: Random, words: string[]): void {
  const place = () => random.between(0, words.length);
  if (random.chance(0.25)) words.splice(place(), 0, '--');
  if (random.chance(0.06)) words.splice(place(), 0, '--');
  if (random.chance(0.15)) words.splice(place(), 0, random.pick(ODD.str));
  if (random.chance(0.08)) words.splice(place(), 0, random.pick(PLAIN.str));
  if (random.chance(0.08)) words.splice(place(), 1);
  if (random.chance(0.04)) words.splice(0, words.length, ...random.shuffled(words));
}

/** Moves some of the words into a file, which may come to name an earlier one. */
function moveToFile(random: Random, { words, files }: Line): void {
  const name = `args${Object.keys(files).length}`;
  const start = random.between(0, words.length);
  const moved = words.splice(start, random.between(0, 4), random.pick(['@', '@', '@', '@', '%']) + name);
  // Difference: only a line break ends a line, and a byte order mark is dropped.
  if (moved.some((word) => /[\v\x1c\x85\ufeff]/.test(word))) moved.length = 0;
  const end = random.pick(['\n', '\n', '\n', '\r\n']);
  if (random.chance(0.95)) files[name] = moved.join(end) + random.pick([end, end, end, '', end + end]);
  else words[start] = '@missing';
}

export function randomLine(random: Random, root: Parser): Line {
  const asksForHelp = random.chance(0.15);
  const line = { words: wordsFor(random, root, asksForHelp), columns: 80, files: {} };
  if (asksForHelp || random.chance(0.2))
    line.columns = random.chance(0.5) ? random.pick(COLUMNS) : random.between(15, 100);
  if (!asksForHelp || random.chance(0.2)) damage(random, line.words);
  const readsFiles = [root, ...childrenOf(root)].some(({ keywords }) => keywords['fromfile-prefix-chars']);
  while (readsFiles && random.chance(0.4)) moveToFile(random, line);
  return line;
}
