// The original tool had one parser for all its verbs, and took any unambiguous abbreviation of a flag.
import { type Statement, statement } from '../definition/statement.ts';
import { type Flags, hiddenTwin, type OwnCommand, valueFlag } from './command.ts';

/** Each flag's dest, its full name, its shortest abbreviation, and its letter. */
const FLAGS = [
  ['parser', '--parser', '--p', '-p'],
  ['args', '--args', '--args'],
  ['name', '--name', '--nam'],
  ['description', '--description', '--d', '-d'],
  ['argument', '--arguments', '--argu'],
  ['metavar', '--metavar', '--m', '-m'],
  ['nargs', '--nargs', '--nar', '-n'],
  ['action', '--arg-action', '--arg-'],
  ['help', '--help-text', '--help-'],
  ['verbose', '--verbose', '--v', '-v'],
] as const;

/** Every verb of the original took these, and ignored those that it had no use for. */
const ALWAYS_TAKEN: readonly string[] = ['parser', 'args', 'name', 'description', 'verbose'];
const VERBS: readonly string[] = ['argument-parser', 'add-argument', 'parse-args', 'get'];
/** The flags with a value that `parse-args` and `get` have gained since. */
const NEWER = ['--spec', '--options', '--template', '--format', '--prefix', '--argv-string', '--default'];

function spellingsOf([, name, shortest, ...letter]: (typeof FLAGS)[number]): string[] {
  return [
    ...letter,
    ...Array.from({ length: name.length - shortest.length + 1 }, (_, cut) => name.slice(0, name.length - cut)),
  ];
}

/** Hidden flags for the spellings that a command lacks. New flags take no abbreviations, so they can never clash. */
export function legacyFlags(verb: string, command: OwnCommand, isWanted: (flag: string) => boolean): Statement[] {
  if (!VERBS.includes(verb)) return [];
  return FLAGS.flatMap((flag) => {
    const dest = flag[0];
    const spellings = spellingsOf(flag);
    if (!spellings.some(isWanted)) return [];
    const isSpelling = (name: string): boolean => spellings.includes(name);
    const current = command.statements(isSpelling).find(({ words }) => words.some(isSpelling));
    const names = spellings.filter((name) => isWanted(name) && !current?.words.includes(name));
    if (names.length === 0 || (!current && !ALWAYS_TAKEN.includes(dest))) return [];
    if (dest === 'verbose') return [statement('add-argument', names, { action: 'count', dest, help: 'SUPPRESS' })];
    if (!current) return [valueFlag(names, undefined, 'SUPPRESS', { dest: `ignored_${dest}` })];
    return [hiddenTwin(current, names, dest)];
  });
}

/** Whether a flag was given that is only taken because the original took it. */
export function hasIgnoredFlag(flags: Flags): boolean {
  return flags.has('verbose') || ALWAYS_TAKEN.some((dest) => flags.has(`ignored_${dest}`));
}

/** Flags may come before the verb, so it is the first word that is neither a flag nor a flag's value. */
export function verbIndex(words: readonly string[]): number {
  if (!words[0]?.startsWith('-')) return 0;
  const takesValue = new Set([...FLAGS.filter(([dest]) => dest !== 'verbose').flatMap(spellingsOf), ...NEWER]);
  let index = 0;
  for (let word = words[0] as string | undefined; word?.startsWith('-'); word = words[index]) {
    index += takesValue.has(word.replace(/^-v+(?=[a-z])/, '-')) ? 2 : 1;
  }
  return index;
}
