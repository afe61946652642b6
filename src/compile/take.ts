// Code for one use of an argument, as src/parse/take.ts carries it out.
import type { Argument, Command, Condition, Slot } from '../definition/model.ts';
import { accumulates, holdsRecords, isPathType } from '../definition/queries.ts';
import { flagValue, operationOf, valueWhenEmpty } from '../definition/storage.ts';
import { say } from '../messages/catalogue.ts';
import { sameScalar } from '../values/check.ts';
import { itemsOf, type Scalar } from '../values/value.ts';
import { type Arm, anyOf, caseOf, forEach, ifThen, type Lines, lines, literal, phrase, ref } from './code.ts';
import { Conversion, spellingsOf } from './convert.ts';
import { closeRecord, openRecord, recordVariable } from './records.ts';
import { fill, freshen, give, markGiven, operate, put, type Stored, storedLiteral } from './store.ts';
import { failArgument, QUOTED, quoting, type Unit } from './unit.ts';

export function testFlag(unit: Unit, { id }: Condition): string {
  return unit.flag(`_test${id}`);
}

export class Taking {
  private readonly unit: Unit;
  private readonly command: Command;
  private readonly argument: Argument;
  private readonly conversion: Conversion;
  private readonly tests: readonly Condition[];

  constructor(unit: Unit, command: Command, argument: Argument) {
    this.unit = unit;
    this.command = command;
    this.argument = argument;
    this.conversion = new Conversion(unit, command, argument);
    this.tests = unit.valueTests.get(argument) ?? [];
  }

  private groupCheck(): string[] {
    const { unit, command, argument } = this;
    const group = argument.exclusiveGroup;
    if (!group || group.arguments.length < 2) return [];
    const [member, memberName] = [unit.flag(`_member${group.id}`), `_member_name${group.id}`];
    const name = unit.pythonName(argument, command);
    return caseOf(`$${member}`, [
      [`'' | ${argument.id}`, [`${member}=${argument.id} ${memberName}=${phrase(name)}`]],
      ['*', [failArgument(command, name, say(command.messages, 'not-allowed', { other: ref(memberName) }))]],
    ]);
  }

  private onceCheck(slot: Slot): string[] {
    const { unit, command, argument } = this;
    const { messages } = command;
    const sharers = unit.sharers.get(slot) ?? [];
    if (!sharers.some(({ once }) => once)) return [];
    const [last, lastName] = [unit.flag(`_last${slot.id}`), `_last_name${slot.id}`];
    const [name, other] = [unit.typedName(argument), ref(lastName)];
    const arms = sharers.flatMap((earlier): Arm[] => {
      const [onces, isRepeat] = [[argument.once, earlier.once], earlier === argument];
      const error = isRepeat ? say(messages, 'repeated') : say(messages, 'not-allowed', { other });
      const message = isRepeat ? say(messages, 'repeated-warning') : say(messages, 'overrides', { other });
      const warning = `${unit.functionOf(command, '__warn')} ${phrase(say(messages, 'argument', { argument: name, message }))}`;
      if (onces.includes('error')) return [[String(earlier.id), [failArgument(command, name, error)]]];
      return onces.includes('warn') ? [[String(earlier.id), [warning]]] : [];
    });
    return lines(
      caseOf(`$${last}`, arms),
      `${last}=${argument.id}${sharers.length > 1 ? ` ${lastName}=${phrase(name)}` : ''}`,
    );
  }

  /** Notes that the argument is in use. */
  note(): string[] {
    const { unit, argument } = this;
    const [used, spelling] = [unit.used(argument), unit.spelling(argument)];
    return lines(
      this.groupCheck(),
      argument.slot && this.onceCheck(argument.slot),
      used && `${used}=1`,
      spelling && `${spelling}=$_typed`,
    );
  }

  private forgetTests(): string[] {
    const isKept = accumulates(this.argument.action) || this.argument.section;
    return isKept ? [] : this.tests.map((test) => `${testFlag(this.unit, test)}=''`);
  }

  literalTests(value: Scalar | Scalar[]): string[] {
    const passed = this.tests.filter((test) => [value].flat().some((item) => sameScalar(item, test.value ?? null)));
    return [...this.forgetTests(), ...passed.map((test) => `${testFlag(this.unit, test)}=1`)];
  }

  private wordTests(word: string): string[] {
    const [prepare, variable] = isPathType(this.argument.type) ? [[], '_item'] : this.conversion.comparable(word);
    const tests = this.tests.filter(({ value }) => spellingsOf(value ?? null).length > 0);
    const checks = tests.map(
      (test) =>
        `case $${variable} in ${anyOf(spellingsOf(test.value ?? null))}) ${testFlag(this.unit, test)}=1 ;; esac`,
    );
    return checks.length > 0 ? [...prepare, ...checks] : [];
  }

  store(value: Stored): string[] {
    const { unit, command, argument } = this;
    const { slot, section } = argument;
    if (!slot) return this.note();
    if (!section) return [...this.note(), ...give(unit, slot, operationOf(argument), value)];
    // Closing a record checks its defaults, which takes `$_item`.
    const isStarter = section.starter === argument;
    const kept = isStarter && value && 'word' in value ? value.word : undefined;
    return lines(
      kept && `_kept=${kept}`,
      isStarter && closeRecord(unit, command, section),
      this.note(),
      openRecord(unit, argument),
      holdsRecords(argument) &&
        operate(unit, recordVariable(slot), false, operationOf(argument), kept ? { word: '$_kept' } : value),
      markGiven(unit, slot),
    );
  }

  /** For a flag, or an option without its optional value. */
  withoutWords(negated = false): string[] {
    const { argument, conversion } = this;
    const { lists } = this.unit;
    if (argument.action === 'count') return this.store({ word: '1' });
    const value = (flagValue(argument, negated) ?? (argument.type.split === undefined ? null : [])) as
      | Scalar
      | Scalar[];
    if (value === null || !isPathType(argument.type))
      return lines(this.literalTests(value), this.store(storedLiteral(value)));
    const isList = Array.isArray(value);
    const paths = itemsOf(value).map((word) => [
      conversion.path(literal(word)),
      this.wordTests('_item'),
      isList && lists.add('_items', '"$_item"'),
    ]);
    return lines(
      this.forgetTests(),
      isList && lists.clear('_items'),
      paths,
      this.store(isList ? { list: '_items' } : { word: '"$_item"' }),
    );
  }

  private pairs(slot: Slot): string[] {
    const { unit, command, argument, conversion } = this;
    const refusal = failArgument(
      command,
      unit.typedName(argument),
      say(command.messages, 'invalid-pair', { value: QUOTED }),
    );
    const each = lines(
      `case $_pair in [!=]*=*) ;; *) ${quoting('"$_pair"', refusal)} ;; esac`,
      '_key=${_pair%%=*} _given=${_pair#*=}',
      conversion.read('_given'),
      conversion.check('_given'),
      !conversion.changes && '_item=$_given',
      put(unit, slot),
    );
    return lines(freshen(unit, slot, true), forEach('_pair', each), this.note(), markGiven(unit, slot));
  }

  private several(): string[] {
    const { unit, conversion } = this;
    const [read, check] = [conversion.read('_given'), conversion.check('_given')];
    const each = lines(
      read,
      check,
      this.wordTests('_given'),
      conversion.changes && unit.lists.add('_items', '"$_item"'),
    );
    return lines(
      // As in Python, every word's type is checked before any word's choices.
      check.length > 0 && forEach('_given', read),
      this.forgetTests(),
      conversion.changes && unit.lists.clear('_items'),
      forEach('_given', each),
      this.store(conversion.changes ? { list: '_items' } : { words: '"$@"' }),
    );
  }

  /** The words are the shell's arguments, which this replaces if the type has a `split`. */
  withWords(): string[] {
    const { argument, conversion } = this;
    const { type, arity, action, slot } = argument;
    const split = conversion.split();
    if (action === 'map' && slot) return lines(split, this.pairs(slot));
    if (type.split !== undefined || (arity.list && action !== 'section')) return lines(split, this.several());
    return this.oneWord('1');
  }

  oneWord(variable: string): string[] {
    const { conversion } = this;
    const word = `"$${conversion.changes ? '_item' : variable}"`;
    return lines(
      conversion.read(variable),
      conversion.check(variable),
      this.forgetTests(),
      this.wordTests(variable),
      this.store({ word }),
    );
  }

  /** The same code as a function, for where the shell's arguments must be left alone or it is needed twice. */
  asFunction(): string {
    const { unit, command, argument } = this;
    return unit.define(unit.functionOf(command, `__take${argument.id}`), () => this.withWords());
  }

  /** Takes the shell's arguments and leaves them as they are. */
  fromArguments(): Lines {
    const { env, type } = this.argument;
    return env || type.split !== undefined ? [`${this.asFunction()} "$@"`] : this.withWords();
  }

  /** For an option, whose words are the shell's arguments. */
  option(negated: boolean): Lines {
    const { min, max, list } = this.argument.arity;
    const mayBeBare = min === 0 && (!list || this.argument.action === 'section');
    if (max === 0) return this.withoutWords(negated);
    return mayBeBare ? ifThen('[ "$#" = 0 ]', this.withoutWords(), this.fromArguments()) : this.fromArguments();
  }

  /** For a positional that got no words. */
  nothing(): string[] {
    const { unit, command, argument } = this;
    const { slot } = argument;
    const value = valueWhenEmpty(argument);
    if (!slot || value === undefined || command.style === 'template') return [];
    const isAlone =
      unit.sharers.get(slot)?.length === 1 && slot.initial !== undefined && operationOf(argument) === 'set';
    const isThere = isAlone && itemsOf(value).join('\0') === itemsOf(slot.initial ?? null).join('\0');
    return isThere ? [] : fill(unit, slot, operationOf(argument), storedLiteral(value));
  }
}

/** Whether the code needs `$_typed`, directly or in a function. */
export function quotesSpelling(code: Lines): boolean {
  return code.some((line) => /_typed\b|__take/.test(line));
}

export function spelledAs(text: string, code: Lines): Lines {
  return quotesSpelling(code) ? [`_typed=${literal(text)}`, ...code] : code;
}
