// Matches a pattern in time that is linear in the value. A RegExp backtracks: `([a-z]+-?)+` hangs it on 40 letters.
import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';

export interface Matcher {
  test(value: string): boolean;
}

interface State {
  /** The character that it takes. Without one, it leads on at once. */
  readonly takes?: RegExp;
  readonly anchor?: string;
  next: State[];
}

/** Makes the states of a part of the pattern, given the state that follows it, and returns the first. */
type Part = (next: State) => State;

function boundsOf(token: string): [least: number, most: number] {
  if (!token.startsWith('{')) return [token === '+' ? 1 : 0, token === '?' ? 1 : Infinity];
  const [least, most = least] = token.slice(1, -1).split(',');
  return [Number(least), most === '' ? Infinity : Number(most)];
}

function repeated(part: Part, [least, most]: [number, number]): Part {
  return (next) => {
    let first: State = { next: [next] };
    if (most === Infinity) first.next.push(part(first));
    else for (let count = least; count < most; count++) first = { next: [part(first), next] };
    for (let count = 0; count < least; count++) first = part(first);
    return first;
  };
}

function statesOf(tokens: readonly string[], end: State): State {
  let size = 0;
  const counted =
    (part: Part): Part =>
    (next) => {
      if (++size <= LIMITS.patternParts) return part(next);
      throw new Refusal(`with its counts multiplied out, it is over ${LIMITS.patternParts} characters long`);
    };
  const either = (branches: Part[][]): Part =>
    counted((next) => ({ next: branches.map((parts) => parts.reduceRight((after, part) => part(after), next)) }));
  const outer: Part[][][] = [];
  let branches: Part[][] = [[]];
  for (const token of tokens) {
    const parts = branches.at(-1) ?? [];
    if (token === '|') branches.push([]);
    else if (token === '(') {
      if (outer.push(branches) > LIMITS.nesting) throw new Refusal(`groups are limited to ${LIMITS.nesting} levels`);
      branches = [[]];
    } else if (token === ')') {
      const group = either(branches);
      branches = outer.pop() ?? [];
      branches.at(-1)?.push(group);
    } else if (/^[*+?{]/.test(token)) parts.push(...parts.splice(-1).map((part) => repeated(part, boundsOf(token))));
    else {
      const kind = token === '^' || token === '$' ? { anchor: token } : { takes: new RegExp(token, 'su') };
      parts.push(counted((next) => ({ ...kind, next: [next] })));
    }
  }
  return either(branches)(end);
}

/** These states, and all that they lead to with no character taken. */
function reach(states: Set<State>, isStart: boolean, isEnd: boolean): Set<State> {
  for (const { takes, anchor, next } of states) {
    const isShut = takes !== undefined || (anchor === '^' && !isStart) || (anchor === '$' && !isEnd);
    if (!isShut) for (const state of next) states.add(state);
  }
  return states;
}

/** `tokens` are those of a valid pattern: each an operator, or a RegExp's source for one character. */
export function matcherOf(tokens: readonly string[]): Matcher {
  const end: State = { next: [] };
  const start = statesOf(tokens, end);
  const test = (value: string): boolean => {
    let [states, isStart] = [new Set([start]), true];
    for (const character of value) {
      const moved = new Set<State>();
      for (const { takes, next } of reach(states, isStart, false)) {
        if (takes?.test(character)) for (const state of next) moved.add(state);
      }
      if (moved.size === 0) return false;
      [states, isStart] = [moved, false];
    }
    return reach(states, isStart, true).has(end);
  };
  return { test };
}
