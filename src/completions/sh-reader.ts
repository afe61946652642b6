// The part that the bash and zsh scripts share: the tables, and the functions that read a line by them.
import { shList } from '../output/quote.ts';
import { named, type Program } from './program.ts';
import reader from './runtime/reader.sh';
import { type Field, factored, type Row, type Tables } from './tables.ts';

function assignment([name, value]: [string, Field]): string {
  if (typeof value === 'object') return `${name}=(${shList(value.map(String))})`;
  return `${name}=${shList([String(typeof value === 'boolean' ? Number(value) : value)])}`;
}

function loader(name: string, rows: readonly Row[]): string {
  const { shared, rests } = factored(rows);
  const assignments = (row: Row): string => Object.entries(row).map(assignment).join(' ');
  const cases = rests.map((row, index) => `    ${index + 1}) ${assignments(row)} ;;\n`);
  return `${name}() {\n  ${assignments(shared)}\n  case $1 in\n${cases.join('')}    *) return 1 ;;\n  esac\n}\n`;
}

export function shReader(tables: Tables, program: Program): string {
  return [
    loader(`${program.stem}command`, tables.commands),
    loader(`${program.stem}argument`, tables.arguments),
    named(reader, program),
  ].join('\n');
}
