/** Input that the script's author has to mend: a definition, a payload, a cache or a flag of ours. */
export class Refusal extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}

/** Runs `work`, and puts `place` before the message of a refusal. */
export function at<T>(place: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (place && error instanceof Refusal) throw new Refusal(`${place}: ${error.message}`, error.hint);
    throw error;
  }
}
