// The helper functions that all commands of a parser share.
import { COLOURS, type Role } from '../help/marks.ts';
import { formatNotice } from '../help/text.ts';
import { formatUsage } from '../help/usage.ts';
import { HIGHEST_STATUS } from '../parse/outcome.ts';
import { type Arm, caseOf, colourVariable, type Lines, lines, literal, phrase, ref } from './code.ts';
import { FAR } from './convert.ts';
import { COLUMNS } from './options.ts';
import numbersFile from './runtime/numbers.sh';
import reportFile from './runtime/report.sh';
import wordsFile from './runtime/words.sh';
import { fillTemplate, functionsOf } from './template.ts';
import type { Unit } from './unit.ts';

function dressCode(unit: Unit): Lines {
  const colours = (Object.keys(COLOURS) as Role[]).map(
    (role) => `${colourVariable(role)}=\${_esc:+\${_esc}[${COLOURS[role]}m}`,
  );
  const arms = unit.commands.map((command): Arm => {
    const [usage, error] = [formatUsage(command, COLUMNS), formatNotice(command, 'error', ref('2-'))];
    return [String(command.id), [`_usage=${phrase(usage)} _error=${phrase(error)}`]];
  });
  return lines(colours.join(' '), arms.length > 1 ? caseOf('$_command', arms) : arms[0]?.[1]);
}

export function defineHelpers(unit: Unit): void {
  const { takes } = unit;
  const features = {
    attached: takes.has('attached'),
    dashed: takes.has('dashed'),
    everything: takes.has('everything'),
    spare: takes.has('spare'),
    takes: takes.size > 0,
    floats: unit.arguments.some(({ type }) => type.name === 'float'),
  };
  const places = {
    dress: () => dressCode(unit),
    escape: () => (unit.options.dialect === 'sh' ? "$(printf '\\033')" : "$'\\e'"),
    newline: () => literal('\n'),
    far: () => String(FAR),
    highest_status: () => String(HIGHEST_STATUS),
  };
  for (const [name, template] of functionsOf([reportFile, wordsFile, numbersFile].join('\n'))) {
    unit.functions.set(name, () => fillTemplate(template, { dialect: unit.options.dialect, features, places }));
  }
}
