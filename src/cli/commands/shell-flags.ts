import type { Statement } from '../../definition/statement.ts';
import { switchFlag, valueFlag } from '../command.ts';

export const DIALECTS = 'bash,zsh,sh';

export function prefixFlag(): Statement {
  return valueFlag('--prefix', 'PREFIX', "put this before each variable's name");
}

/** For the commands whose output is given to `eval`. */
export function evalFlags(): Statement[] {
  return [
    prefixFlag(),
    switchFlag('--export', 'export the variables that are not lists'),
    switchFlag('--local', 'for a function: declare the variables local, and return instead of exiting'),
  ];
}
