import { isVerb, VERBS } from '../../definition/keywords.ts';
import type { OwnCommand } from '../command.ts';
import { compile } from './compile.ts';
import { completions } from './completions.ts';
import { docs } from './docs.ts';
import { get } from './get.ts';
import { messages } from './messages.ts';
import { parseArgs } from './parse-args.ts';
import { statementCommand } from './statements.ts';

const COMMANDS: ReadonlyMap<string, OwnCommand> = new Map([
  ['parse-args', parseArgs],
  ['get', get],
  ['compile', compile],
  ['completions', completions],
  ['docs', docs],
  ['messages', messages],
]);

export function ownCommand(name: string): OwnCommand | undefined {
  return isVerb(name) ? statementCommand(name) : COMMANDS.get(name);
}

export function ownCommandNames(): string[] {
  return [...COMMANDS.keys(), ...Object.keys(VERBS)];
}
