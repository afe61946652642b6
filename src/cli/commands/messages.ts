import { ENGLISH } from '../../messages/catalogue.ts';
import { type OwnCommand, printed } from '../command.ts';

export const messages: OwnCommand = {
  summary: 'print the English message catalogue, to translate',
  usage: '',
  description: `Print every message and heading that a script's user can see, as JSON. Keep
the entries that you change, and name the file with messages=FILE.`,
  example: 'argparse messages > de.json',
  statements: () => [],
  run: () => printed(`${JSON.stringify(ENGLISH, null, 2)}\n`),
};
