// Shares a run of plain words among the positionals, by arithmetic on their arities.
import type { Argument } from '../definition/model.ts';
import { sumOf, swallows } from '../definition/queries.ts';
import type { Classifier } from './classify.ts';

export interface Share {
  readonly argument: Argument;
  readonly count: number;
}

/** As many positionals as can have their least are served, and the earlier ones get what is spare. */
export function distribute(
  positionals: readonly Argument[],
  first: number,
  words: number,
  beforeOption: boolean,
): Share[] {
  const served: Argument[] = [];
  let spare = words;
  for (let next = positionals[first]; next && next.arity.min <= spare; next = positionals[first + served.length]) {
    served.push(next);
    spare -= next.arity.min;
    if (swallows(next)) break;
  }
  const shares = served.map((argument) => {
    const extra = Math.min(spare, argument.arity.max - argument.arity.min);
    spare -= extra;
    return { argument, count: argument.arity.min + extra };
  });
  // Those that got nothing wait for the words after the option.
  const waits = (share?: Share): boolean => share?.count === 0 && !swallows(share.argument);
  while (beforeOption && waits(shares.at(-1))) shares.pop();
  return shares;
}

/** A template fills its arguments in order, so that it can say which one is short. */
export function distributeInOrder(positionals: readonly Argument[], first: number, words: number): Share[] {
  let left = words;
  const shares = positionals.slice(first).map((argument) => {
    const count = Math.min(left, argument.arity.max);
    left -= count;
    return { argument, count };
  });
  return shares.filter(({ argument, count }) => count > 0 || argument.arity.min === 0);
}

/**
 * Positionals after a subcommand or a `REMAINDER` get the last plain words that are enough for them.
 * Returns where those start, not before `earliest` plain words, or the length of `words` if there are none.
 */
export function followersStart(
  followers: readonly Argument[],
  words: readonly string[],
  earliest: number,
  classifier: Classifier,
): number {
  const runs: number[][] = [[]];
  let [isSeparated, skipped] = [false, 0];
  for (const [index, word] of words.entries()) {
    const kind: string = isSeparated ? 'value' : classifier.classify(word).kind;
    if (kind === 'separator') isSeparated = true;
    else if (kind !== 'value') runs.push([]);
    else if (skipped++ >= earliest) runs.at(-1)?.push(index);
  }
  const longest = runs.reduce((most, run) => Math.max(most, run.length), 0);
  const served = distribute(followers, 0, longest, false).map(({ argument }) => argument);
  const needed = sumOf(served, 'min');
  return (needed > 0 ? runs.findLast((run) => run.length >= needed)?.at(-needed) : undefined) ?? words.length;
}
