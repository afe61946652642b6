import { allCommands } from '../../definition/queries.ts';
import { formatHelp } from '../../help/text.ts';
import { paintFor } from '../../output/render.ts';
import { type OwnCommand, printed, valueFlag } from '../command.ts';
import { modelOf, readSource, sourceFlags } from '../source.ts';

export const docs: OwnCommand = {
  summary: "print a script's help",
  usage: 'SOURCE [--format FORMAT]',
  description: 'Print the help of the program and of each of its subcommands.',
  example: 'argparse docs --spec deploy.sh',
  statements: () => [
    ...sourceFlags(),
    valueFlag('--format', undefined, 'what to print (default: text)', { choices: 'text' }),
  ],
  run: (call) => {
    const { screen } = call.system;
    const pages = allCommands(modelOf(call, readSource(call))).map((command) => formatHelp(command, screen.columns()));
    return printed(paintFor(screen, 1, pages.join('\n')));
  },
};
