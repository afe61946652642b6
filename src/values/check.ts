// Checks of one word against a type that need nothing from outside. Defaults and typed words share them.
import type { ValueType } from '../definition/model.ts';
import { type Catalogue, say } from '../messages/catalogue.ts';
import { repr } from '../text/repr.ts';
import { compareNumbers, floatOf, readNumber } from './numbers.ts';
import { isNumeral, type Numeral, type Scalar } from './value.ts';

/** `undefined` if the word is not of the type. */
export function readWord({ name }: ValueType, word: string): string | Numeral | undefined {
  return name === 'int' || name === 'float' ? readNumber(name, word) : word;
}

export function sameScalar(left: Scalar, right: Scalar): boolean {
  return isNumeral(left) && isNumeral(right) ? compareNumbers(left, right) === 0 : left === right;
}

let indexes: WeakMap<readonly Scalar[], Set<unknown>> | undefined;

/** `choices` and `value` are of one type. The index keeps many values against many choices linear. */
export function isAmong(choices: readonly Scalar[], value: Scalar): boolean {
  const keyOf = (each: Scalar): unknown => (!isNumeral(each) ? each : each.kind === 'int' ? each.text : floatOf(each));
  indexes ??= new WeakMap();
  const index = indexes.get(choices) ?? new Set(choices.map(keyOf));
  indexes.set(choices, index);
  const key = keyOf(value);
  return index.has(key) && !Number.isNaN(key);
}

export function splitWords({ split }: ValueType, words: readonly string[]): readonly string[] {
  return split === undefined ? words : words.flatMap((word) => (word === '' ? [] : word.split(split)));
}

export function splitPair(word: string): [key: string, value: string] | undefined {
  const equals = word.indexOf('=');
  return equals > 0 ? [word.slice(0, equals), word.slice(equals + 1)] : undefined;
}

/** The complaint about a value that is out of bounds, with `value` already quoted. */
export function boundsMessage(messages: Catalogue, { min, max }: ValueType, value: string): string {
  if (min && max) return say(messages, 'not-between', { min: min.text, max: max.text, value });
  if (min) return say(messages, 'below-min', { min: min.text, value });
  return say(messages, 'above-max', { max: max?.text ?? '', value });
}

/** What is wrong with a value's size or spelling, if anything. */
export function limitProblem(messages: Catalogue, type: ValueType, word: string, value: Scalar): string | undefined {
  const { min, max, pattern } = type;
  if (isNumeral(value) && !((!min || compareNumbers(value, min) >= 0) && (!max || compareNumbers(value, max) <= 0))) {
    return boundsMessage(messages, type, repr(word));
  }
  // A line break never matches, because grep could not check it in a compiled parser.
  if (pattern && (word.includes('\n') || !pattern.matcher.test(word))) {
    return say(messages, 'no-match', { pattern: pattern.source, value: repr(word) });
  }
  return undefined;
}
