// Gathers the functions that a parser needs, and gives helpers their real names.
import { variableNames } from '../output/variables.ts';
import { type Lines, unshield } from './code.ts';
import type { Unit } from './unit.ts';

export const HELPER_FUNCTION = /\b__\w+/g;
const HELPER_VARIABLE = /(?<!\w)_[A-Za-z]\w*/g;

function codeOf(functions: Iterable<Lines>): string {
  return [...functions]
    .flat()
    .filter((line) => !/^ *#/.test(line))
    .join('\n');
}

/** The helper functions that `code` calls, directly or not, in the order of first use. */
export function reachableFrom(unit: Unit, code: Lines): Map<string, Lines> {
  const reached = new Map<string, Lines>();
  const waiting = [code];
  for (const caller of waiting) {
    for (const name of codeOf([caller]).match(HELPER_FUNCTION) ?? []) {
      if (reached.has(name)) continue;
      const body = unit.functions.get(name)?.();
      if (!body) throw new Error(`the compiler lacks the function ${name}`);
      reached.set(name, body);
      waiting.push(body);
    }
  }
  return reached;
}

export function helperVariables(functions: Iterable<Lines>): string[] {
  return [...new Set(codeOf(functions).match(HELPER_VARIABLE))];
}

/** In sh they are global while the parser runs, so they need names that no script uses. */
function variablePrefix(unit: Unit, helpers: readonly string[]): string {
  const { dialect, prefix, functionName } = unit.options;
  const slots = [...unit.slotsByDest.values()].flat();
  const theirs = new Set([
    ...slots.flatMap(({ dest, shape }) => variableNames(dest, shape, prefix)),
    ...unit.arguments.map(({ env }) => env),
  ]);
  let start = dialect === 'sh' ? `_${functionName}` : '';
  while (helpers.some((name) => theirs.has(start + name))) start += '_p';
  return start;
}

export function link(unit: Unit, functions: readonly Lines[]): string {
  const start = variablePrefix(unit, helperVariables(functions));
  const rename = (name: string): string => {
    if (!name.startsWith('__')) return start + name;
    // With one command there is one usage line, and the script's function is the parser's own.
    return name === '__fail' && unit.commands.length === 1
      ? 'argparse_error'
      : `_${unit.options.functionName}${name.slice(1)}`;
  };
  const renamed = (line: string): string => (/^ *#/.test(line) ? line : line.replace(/(?<!\w)__?[A-Za-z]\w*/g, rename));
  return unshield(functions.map((code) => `${code.map(renamed).join('\n')}\n`).join('\n'));
}
