// Code that checks words and turns them into values, as src/parse/convert.ts does.
import type { Argument, Command } from '../definition/model.ts';
import { choiceText, isPathType, swallows } from '../definition/queries.ts';
import { say } from '../messages/catalogue.ts';
import { repr } from '../text/repr.ts';
import { boundsMessage } from '../values/check.ts';
import { pythonText } from '../values/numbers.ts';
import { isNumeral, type Numeral, type Scalar } from '../values/value.ts';
import { anyOf, caseOf, type Lines, lines, literal } from './code.ts';
import { failArgument, QUOTED, quoting, type Unit } from './unit.ts';

/** The power of ten that stands for infinity, and negated for zero. */
export const FAR = 99_999_999;
const SAFE_DIGITS = 15;

/** A number as `__scale` leaves it: sign, digits and power. */
function scaled(numeral: Numeral): string {
  const [, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\w*?)(?:\.(\d*))?(?:e([-+]\d+))?$/.exec(pythonText(numeral)) ?? [];
  const significant = (whole + fraction).replace(/^0+/, '');
  if (whole === 'inf') return `${literal(sign)} 1 ${FAR}`;
  if (significant === '') return `'' '' -${FAR}`;
  return `${literal(sign)} ${significant.replace(/0+$/, '')} ${Number(exponent) + significant.length - fraction.length}`;
}

/** The spellings of `$_item`, or for a float of `$_spelling`, that equal a value. */
export function spellingsOf(value: Scalar): string[] {
  const text = choiceText(value);
  return isNumeral(value) && /^-?0\.0$/.test(text) ? ['0.0', '-0.0'] : isNumeral(value) && text === 'nan' ? [] : [text];
}

export class Conversion {
  private readonly unit: Unit;
  private readonly command: Command;
  private readonly argument: Argument;

  constructor(unit: Unit, command: Command, argument: Argument) {
    this.unit = unit;
    this.command = command;
    this.argument = argument;
  }

  /** Whether a value may differ from the word that was typed. It is then left in `$_item`. */
  get changes(): boolean {
    return this.argument.type.name === 'int' || isPathType(this.argument.type);
  }

  private refuse(word: string, message: string, name = this.unit.typedName(this.argument)): string {
    return quoting(word, failArgument(this.command, name, message));
  }

  /** Replaces the shell's arguments with their parts. */
  split(): string[] {
    const { split } = this.argument.type;
    return split === undefined ? [] : [`__split ${literal(split)} "$@"`, this.unit.lists.call('_items', 'set --')];
  }

  /** `word` is a variable's name. */
  read(word: string): string[] {
    const { unit, command, argument } = this;
    const { name } = argument.type;
    if (name !== 'int' && name !== 'float') return [];
    const message = say(command.messages, 'invalid-value', { type: name, value: QUOTED });
    return [`__${name} "$${word}" || ${this.refuse(`"$${word}"`, message, unit.pythonName(argument, command))}`];
  }

  /** Code that prepares a value for comparison, and the variable to compare. */
  comparable(word: string): [code: Lines, variable: string] {
    if (this.argument.type.name === 'float') return [[`__float "$${word}" && __spell_float`], '_spelling'];
    return [[], this.argument.type.name === 'int' ? '_item' : word];
  }

  private choices(word: string): string[] {
    const { unit, command, argument } = this;
    const { choices } = argument.type;
    if (!choices || swallows(argument)) return [];
    const [prepare, variable] = this.comparable(word);
    const message = say(command.messages, 'invalid-choice', {
      value: QUOTED,
      choices: choices.map((choice) => repr(choiceText(choice))).join(', '),
    });
    const spellings = choices.flatMap(spellingsOf);
    const refusal = this.refuse(`"$${variable}"`, message, unit.pythonName(argument, command));
    return lines(
      prepare,
      spellings.length > 0
        ? caseOf(`$${variable}`, [
            [anyOf(spellings), []],
            ['*', [refusal]],
          ])
        : refusal,
    );
  }

  private bounds(word: string): string[] {
    const { type } = this.argument;
    const bounds = [
      ...(type.min ? [[type.min, '-ge'] as const] : []),
      ...(type.max ? [[type.max, '-le'] as const] : []),
    ];
    if (bounds.length === 0) return [];
    const isSmall = type.name === 'int' && bounds.every(([bound]) => bound.text.length <= SAFE_DIGITS);
    const tests = bounds.map(([bound, test]) =>
      isSmall ? `[ "$_n" ${test} ${bound.text} ]` : `__compare ${scaled(bound)} && [ "$_order" ${test} 0 ]`,
    );
    const start = isSmall ? '__clamp' : `__float "$${type.name === 'int' ? '_item' : word}" && __scale ${type.name}`;
    return [
      `{ ${[start, ...tests].join(' && ')}; } || ${this.refuse(`"$${word}"`, boundsMessage(this.command.messages, type, QUOTED))}`,
    ];
  }

  private pattern(word: string): string[] {
    const source = this.argument.type.pattern?.source;
    if (source === undefined) return [];
    // grep warns of a backslash before a character that needs none.
    const tidy = source.replace(/\[\^?\]?(?:\[:\w*:\]|[^\]])*\]|\\(.)/gsu, (token, escaped?: string) =>
      escaped && !'.[\\()*+?{|^$'.includes(escaped) ? escaped : token,
    );
    const message = say(this.command.messages, 'no-match', { pattern: source, value: QUOTED });
    return [`__matches "$${word}" ${literal(`^(${tidy})$`)} || ${this.refuse(`"$${word}"`, message)}`];
  }

  /** Checks of the expanded path in `$_item`. */
  pathChecks(name?: string): string[] {
    const check = (test: string, key: 'no-such-file' | 'not-readable' | 'not-directory' | 'not-writable'): string =>
      `${test} || ${this.refuse('"$_item"', say(this.command.messages, key, { value: QUOTED }), name)}`;
    const orDash = '[ "$_item" = - ] ||';
    const kind = this.argument.type.name;
    if (kind === 'dir') return [check('[ -d "$_item" ]', 'not-directory')];
    if (kind === 'writable') return [check(`${orDash} __is_writable "$_item"`, 'not-writable')];
    if (kind !== 'file') return [];
    return [
      check(`${orDash} [ -e "$_item" ]`, 'no-such-file'),
      check(`${orDash} { [ -r "$_item" ] && [ ! -d "$_item" ]; }`, 'not-readable'),
    ];
  }

  path(value: string): string[] {
    return isPathType(this.argument.type) ? [`_item=${value}`, '__expand_home', ...this.pathChecks()] : [];
  }

  /** Everything after the check of the type. */
  check(word: string): string[] {
    return lines(this.choices(word), this.bounds(word), this.pattern(word), this.path(`$${word}`));
  }
}
