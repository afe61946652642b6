// Real CPython, in this process.
import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';
import type { Definition, Line } from './definition.ts';

export interface Answer {
  status: number;
  stdout: string;
  stderr: string;
  /** A number is `{ int: '7' }` or `{ float: '0.5' }`, so that nothing is rounded. */
  values?: Record<string, unknown>;
  crash?: string;
  /** From CPython only: the subcommand that printed usage or help. */
  path?: string[];
}

/** Either the definition is refused, or each line has an answer. */
export interface Reply {
  refusal?: string;
  answers?: Answer[];
}

export async function loadOracle() {
  const python = await loadPyodide();
  python.runPython(readFileSync(new URL('oracle.py', import.meta.url), 'utf8'));
  const bind = (name: string) => {
    const call = python.globals.get(name);
    return (...request: unknown[]) => JSON.parse(call(JSON.stringify(request)));
  };
  return {
    answer: bind('answer') as (definition: Definition, lines: Line[]) => Reply,
    optionsThatTakeOptions: bind('options_that_take_options') as (definition: Definition, line: Line) => string[],
  };
}

export type Oracle = Awaited<ReturnType<typeof loadOracle>>;
