// The command that a script completes, and the names of the script's functions.
import { Refusal } from '../refusal.ts';
import { excerpt } from '../text/repr.ts';

export interface Program {
  readonly name: string;
  /** Starts the name of each function. No two programs share one, so their scripts can be loaded together. */
  readonly stem: string;
}

/** zsh's `#compdef` line has no quoting, and zsh and fish read a name as a pattern. */
const PLAIN_NAME = /^(?!-)[\p{L}\p{M}\p{N}_.+@,:%-]+$/u;

export function programNamed(path: string): Program {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (!PLAIN_NAME.test(name)) {
    throw new Refusal(
      `a shell cannot complete a command named ${excerpt(path)}`,
      'give --name the one word that starts the program: letters, digits and _.+@,:%-',
    );
  }
  const escaped = name.replace(/[^A-Za-z0-9]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
  return { name, stem: `_argparse_${escaped}_` };
}

/** Gives a runtime's functions the program's names, and drops the notes that are for ShellCheck. */
export function named(runtime: string, { stem }: Program): string {
  return runtime.replace(/^ *# shellcheck .*\n/gm, '').replaceAll('_PROGRAM_', stem);
}
