import type { Command } from '../definition/model.ts';
import { shList } from '../output/quote.ts';
import { named, type Program } from './program.ts';
import adapter from './runtime/zsh.sh';
import { shReader } from './sh-reader.ts';
import { tablesOf } from './tables.ts';

export function zshScript(root: Command, program: Program): string {
  const tables = tablesOf(root, { describes: true, canOffer: () => true });
  return [
    `#compdef ${program.name}\n# zsh completion for ${program.name}, written by 'argparse completions zsh'.\n`,
    shReader(tables, program),
    named(adapter, program),
    `${program.stem}start ${shList([program.name])}\n`,
  ].join('\n');
}
