import type { Command } from '../definition/model.ts';
import { fishQuoted } from '../output/quote-fish.ts';
import { named, type Program } from './program.ts';
import reader from './runtime/reader.fish';
import { type Field, factored, type Row, tablesOf } from './tables.ts';

function assignment([name, value]: [string, Field]): string {
  const items = typeof value === 'object' ? value : [typeof value === 'boolean' ? Number(value) : value];
  return ['set', name, ...items.map((item) => fishQuoted(String(item)))].join(' ');
}

function loader(name: string, rows: readonly Row[]): string {
  const { shared, rests } = factored(rows);
  const assignments = (row: Row): string => Object.entries(row).map(assignment).join('; ');
  const cases = rests.map((row, index) => `        case ${index + 1}; ${assignments(row)}\n`);
  return `function ${name} -S\n    ${assignments(shared)}\n    switch $argv[1]\n${cases.join('')}    end\nend\n`;
}

export function fishScript(root: Command, program: Program): string {
  // fish reads candidates as lines, in which a tab starts the description.
  const tables = tablesOf(root, { describes: true, canOffer: (word) => !/[\t\n]/.test(word) });
  const complete = `complete -c ${fishQuoted(program.name)}`;
  return [
    `# fish completion for ${program.name}, written by 'argparse completions fish'.\n`,
    loader(`${program.stem}command`, tables.commands),
    loader(`${program.stem}argument`, tables.arguments),
    named(reader.slice(reader.indexOf('\n') + 1), program),
    `${complete} -e\n${complete} -f -a '(${program.stem}complete)'\n`,
  ].join('\n');
}
