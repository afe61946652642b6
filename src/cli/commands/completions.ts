import { bashScript } from '../../completions/bash.ts';
import { fishScript } from '../../completions/fish.ts';
import { programNamed } from '../../completions/program.ts';
import { zshScript } from '../../completions/zsh.ts';
import { statement } from '../../definition/statement.ts';
import { progOf } from '../../help/usage.ts';
import { type OwnCommand, printed } from '../command.ts';
// This import is a cycle, so ownModel may be used only once a command runs.
import { ownModel } from '../own-model.ts';
import { hasSource, headerOf, modelOf, readSource, sourceFlags } from '../source.ts';

const WRITERS = { bash: bashScript, zsh: zshScript, fish: fishScript };

export const completions: OwnCommand = {
  summary: 'print a completion script for bash, zsh or fish',
  usage: 'bash|zsh|fish [SOURCE]',
  description: `Print a script that completes a program's options, subcommands, choices and
paths on Tab. It holds the whole definition, so it never starts argparse or
the program. With no SOURCE, it completes argparse itself.`,
  example: `source <(argparse completions zsh --spec deploy.sh)
argparse completions fish > ~/.config/fish/completions/argparse.fish`,
  statements: () => [
    statement('add-argument', ['shell'], {
      choices: Object.keys(WRITERS).join(','),
      help: 'the shell to write it for',
    }),
    ...sourceFlags(),
  ],
  run: (call) => {
    const { flags, system } = call;
    const source = hasSource(flags) ? readSource(call) : undefined;
    const root = source ? modelOf(call, source) : ownModel(system);
    const program = programNamed(flags.text('name') ?? progOf(root));
    const script = WRITERS[flags.text<keyof typeof WRITERS>('shell') ?? 'bash'](root, program);
    const isNamed = !source || flags.has('name') || headerOf(source).keywords.has('name');
    const isFile = flags.text('spec')?.endsWith(program.name);
    const warning = `argparse: warning: the program has no name, so this completes '${program.name}': give --name\n`;
    return printed(script, isNamed || isFile ? '' : warning);
  },
};
