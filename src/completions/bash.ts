import type { Command } from '../definition/model.ts';
import { shList } from '../output/quote.ts';
import { named, type Program } from './program.ts';
import adapter from './runtime/bash.sh';
import { shReader } from './sh-reader.ts';
import { tablesOf } from './tables.ts';

export function bashScript(root: Command, program: Program): string {
  const tables = tablesOf(root, { describes: false, canOffer: () => true });
  return [
    `# bash completion for ${program.name}, written by 'argparse completions bash'.\n`,
    shReader(tables, program),
    named(adapter, program),
    `${program.stem}register ${shList([program.name])}\n`,
  ].join('\n');
}
