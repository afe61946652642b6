// Reads the files in runtime/. They are shell that ShellCheck can read, with this notation on top:
//
//   line #: CONDITION             keeps the line if the condition holds
//   #: if CONDITION, #: else, #: end    the same for a block
//   CONDITION                     features that must all hold: `a`, `!a`, or `a|b`
//   : @name                       a place for generated lines;  `@name_arms@) ;;` one for arms of a case
//   @name@                        a place for a generated word
//   list_clear L, list_add L WORDS, list_call L COMMAND, list_load L, list_prepend L, first_two TO FROM
//                                 written differently in each dialect, and always last on their line
//   ## comment                    left out of the output
import type { Dialect } from '../definition/model.ts';
import type { Lines } from './code.ts';
import { listsOf } from './lists.ts';

/** Each is asked for only if a line that is kept needs it. */
export type Places = Readonly<Record<string, () => string | Lines>>;
export type Features = Readonly<Record<string, boolean>>;

export interface Filling {
  readonly dialect: Dialect;
  readonly features: Features;
  readonly places: Places;
}

/** The functions of a runtime file by name, each with the comment above it. */
export function functionsOf(file: string): Map<string, Lines> {
  const found = file.matchAll(/^(?:# (?!shellcheck)[^\n]*\n)*(__\w+)\(\) \{\n.*?^\}$/gms);
  return new Map([...found].map(([text, name = '']) => [name, text.split('\n')]));
}

function lookUp<T>(table: Readonly<Record<string, T>>, name: string): T {
  const entry = table[name];
  if (entry === undefined) throw new Error(`the shell runtime names '${name}', which the compiler does not know`);
  return entry;
}

function keptLines(template: Lines, { dialect, features }: Filling): string[] {
  const all = { ...features, sh: dialect === 'sh', zsh: dialect === 'zsh' };
  const isOn = (name: string): boolean => (name.startsWith('!') ? !isOn(name.slice(1)) : lookUp(all, name));
  const holds = (condition: string): boolean => condition.split(' ').every((term) => term.split('|').some(isOn));
  const open: boolean[] = [];
  return template.flatMap((line) => {
    const [, code = line, directive] = /^(.*?) *#: (.*)$/.exec(line) ?? [];
    if (directive?.startsWith('if ')) open.push(holds(directive.slice(3)));
    else if (directive === 'else') open.push(!open.pop());
    else if (directive === 'end') open.pop();
    else if (open.every(Boolean) && !/^ *##/.test(code) && (!directive || holds(directive))) return [code];
    return [];
  });
}

function expandMacro(line: string, dialect: Dialect): string {
  const lists = listsOf(dialect);
  const macros: Readonly<Record<string, (first: string, rest: string) => string>> = {
    list_clear: (list) => lists.clear(list),
    list_add: (list, words) => lists.add(list, words),
    list_call: (list, command) => lists.call(list, command),
    list_load: (list) => lists.call(list, 'set --'),
    list_prepend: (list) => lists.call(list, 'set --', '"$@"'),
    first_two: (to, from) => (dialect === 'sh' ? `${to}=\${${from}%"\${${from}#??}"}` : `${to}=\${${from}:0:2}`),
  };
  return line.replace(/\b(list_[a-z]+|first_two) (\S+) ?(.*)$/, (_, name: string, first: string, rest: string) =>
    lookUp(macros, name)(first, rest),
  );
}

export function fillTemplate(template: Lines, filling: Filling): string[] {
  const place = (name: string): Lines => [lookUp(filling.places, name)()].flat();
  return keptLines(template, filling).flatMap((line) => {
    const [, margin, name, armsName] = /^( *)(?:: @(\w+)|@(\w+_arms)@\) ;;)$/.exec(line) ?? [];
    if (margin !== undefined) return place(name ?? armsName ?? '').map((each) => margin + each);
    const filled = line.replace(/@(\w+)@/g, (_, word: string) => place(word).join(' '));
    return [expandMacro(filled, filling.dialect)];
  });
}
