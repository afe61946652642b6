// Code for `add-rule`, as in src/parse/rules.ts.
import type { Command, Condition, Rule } from '../definition/model.ts';
import { say } from '../messages/catalogue.ts';
import { noneGivenMessage, operandText, testSuffix } from '../parse/rules.ts';
import { ifThen, isEmpty, isSet, type Lines, lines, phrase, ref } from './code.ts';
import { testFlag } from './take.ts';
import { fail, type Unit } from './unit.ts';

function operandCode(unit: Unit, operand: readonly Condition[], otherwise: Lines): Lines {
  return operand.reduceRight((rest: Lines, condition) => {
    const holds = condition.value === undefined ? unit.isUsed(condition.argument) : isSet(testFlag(unit, condition));
    return ifThen(holds, [`__holds ${phrase(unit.usedName(condition.argument, testSuffix(condition)))}`], rest);
  }, otherwise);
}

export function ruleCode(unit: Unit, { messages }: Command, rule: Rule): Lines {
  const { kind, operands } = rule;
  const breach = (message: string): string => fail(rule.message ?? message);
  const about = (argument: string, message: string): string =>
    breach(say(messages, 'argument', { argument: ref(argument), message }));
  const needsAll = kind === 'requires' || kind === 'all-or-none';
  const [first = [], ...others] = operands.map((operand, index) => {
    const notesAbsence = needsAll && (index > 0 || kind !== 'requires');
    const text = operandText(messages, operand);
    const absence = `__lacks ${phrase(text)}${operand.length > 1 ? ` ${phrase(`(${text})`)}` : ''}`;
    return operandCode(unit, operand, notesAbsence ? [absence] : []);
  });
  const rest = lines(
    others,
    (kind === 'one-of' || kind === 'any-of') && `[ "$_held" != 0 ] || ${breach(noneGivenMessage(messages, rule))}`,
    (kind === 'one-of' || kind === 'conflicts') &&
      `[ "$_held" -lt 2 ] || ${about('_two', say(messages, 'not-allowed', { other: ref('_one') }))}`,
    needsAll &&
      `[ "$_held" = 0 ] || ${isEmpty('_absent')} || ${about('_one', say(messages, 'requires', { others: ref('_absent') }))}`,
  );
  return lines(
    `_held=0${needsAll ? " _absent='' _listed=''" : ''}`,
    first,
    kind === 'requires' ? ifThen('[ "$_held" != 0 ]', rest) : rest,
  );
}
