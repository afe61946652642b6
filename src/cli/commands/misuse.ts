import type { Printout } from '../../output/render.ts';
import { leave } from '../../output/shell.ts';
import { USAGE_STATUS } from '../../parse/outcome.ts';
import type { Call } from '../command.ts';

/** A mistake in a call to argparse that its own parser cannot see. A `Refusal` has the status of a broken definition. */
export function misuse({ flags, mayBeEvaluated }: Call, message: string, hint?: string): Printout {
  return {
    stdout: mayBeEvaluated ? leave(USAGE_STATUS, flags.has('local')) : '',
    stderr: `argparse: error: ${message}\n${hint ? `hint: ${hint}\n` : ''}`,
    status: USAGE_STATUS,
  };
}
