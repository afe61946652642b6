// Tells ShellCheck which of its guesses about intent are wrong for this parser.
import type { Dialect } from '../definition/model.ts';
import { type Lines, unshield } from './code.ts';

const NOTES: readonly (readonly [codes: string, applies: RegExp])[] = [
  ['SC2034,SC2317', /^/], // the script may not use every variable, nor argparse_error
  ['SC2178,SC2128', /^ +_command=/m], // a dest may be a list in only one subcommand
  // The rest mistake the author's text for code.
  ['SC2016', /[=( ]'(?:[^'\n$`]*[$`])/],
  ['SC2088', /["']~\//],
  ['SC1003', /[^']\\'(?:[ )\n]|$)/],
  ['SC1078,SC1079', /\n""|\n''|"".|\n *["'][^\s)]/],
  ['SC1110,SC1111,SC1112,SC1015,SC1016,SC1018', /[\u00a0\u200b\u2018-\u201f\u2033\u2036]/],
  ['SC2041,SC2043', /for _each in \S+;/],
];

/** The notes hold for one `{ }` group. Something must come before it, or they would hold for the whole script. */
export function withLintNotes(functions: readonly Lines[], dialect: Dialect): readonly Lines[] {
  if (dialect === 'zsh') return functions;
  const code = unshield(functions.flat().join('\n'));
  const codes = NOTES.filter(([, applies]) => applies.test(code)).map(([names]) => names);
  return functions.map((each, index) => [
    ...(index === 0 ? [`# shellcheck disable=${codes.join(',')}`, '{'] : []),
    ...each,
    ...(index === functions.length - 1 ? ['}'] : []),
  ]);
}
