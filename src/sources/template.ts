// One command template: "copy <src>..2 -o:2 --force [extra, 2]...".
import type { Arity } from '../definition/model.ts';
import { destOf } from '../definition/settings.ts';
import { type Statement, statement } from '../definition/statement.ts';
import { LIMITS } from '../limits.ts';
import type { Refusal } from '../refusal.ts';
import { mistakeAt } from './caret.ts';

export interface Template {
  readonly text: string;
  readonly words: readonly string[];
  readonly statements: readonly Statement[];
  /** Where each dest is named in the text. */
  readonly dests: ReadonlyMap<string, number>;
}

// Not constants, because their Unicode classes would then be compiled on every start.
const wordPattern = (): RegExp => /[\p{L}\p{N}_][\p{L}\p{N}_.:-]*/uy;
const argumentIdPattern = (): RegExp => /[\p{L}\p{N}_][\p{L}\p{N}_-]*/uy;
const optionIdPattern = (): RegExp => /\p{L}[\p{L}\p{N}]*/uy;

class TemplateReader {
  private readonly text: string;
  private position = 0;
  private readonly words: string[] = [];
  private readonly statements: Statement[] = [];
  private readonly dests = new Map<string, number>();
  /** The optional or open-ended argument, after which no other may come. */
  private lastArgument: string | undefined;

  constructor(text: string) {
    this.text = text;
  }

  read(): Template {
    for (this.take(/\s*/y); this.position < this.text.length; this.take(/\s*/y)) {
      this.readItem();
      if (/\S/.test(this.text.charAt(this.position))) throw this.mistake('expected a space');
    }
    return { text: this.text, words: this.words, statements: this.statements, dests: this.dests };
  }

  private mistake(message: string, position = this.position): Refusal {
    return mistakeAt('template', this.text, position, message);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    this.position += match?.length ?? 0;
    return match;
  }

  private readItem(): void {
    const start = this.position;
    const opening = this.take(/--?|[<[]/y);
    if (opening?.startsWith('-')) this.readOption(opening);
    else if (opening) this.readArgument(opening === '[', start);
    else {
      const word = this.take(wordPattern());
      if (word === undefined) throw this.mistake('expected a word, <argument>, [argument], -option or --flag');
      if (this.statements.length > 0) throw this.mistake('plain words come before arguments and options', start);
      if (this.words.push(word) > LIMITS.nesting)
        throw this.mistake(`leading words are limited to ${LIMITS.nesting}`, start);
    }
  }

  private readId(pattern: RegExp, expectation: string): string {
    const start = this.position;
    const id = this.take(pattern);
    if (id === undefined) throw this.mistake(expectation);
    if (this.dests.has(destOf(id))) throw this.mistake(`the name '${id}' is used twice`, start);
    this.dests.set(destOf(id), start);
    return id;
  }

  private readCount(): number {
    const start = this.position;
    const count = Number(this.take(/\d+/y) ?? 0);
    if (count < 1) throw this.mistake('expected a count above 0', start);
    if (count > LIMITS.count) throw this.mistake(`a count is limited to ${LIMITS.count}`, start);
    return count;
  }

  private add(name: string, keywords: Record<string, string>, arity?: Partial<Arity>): void {
    this.statements.push(
      statement('add-argument', [name], keywords, { traits: { arity }, place: `template, ${name}` }),
    );
  }

  private readOption(dashes: string): void {
    const name = dashes + this.readId(optionIdPattern(), "an option's name starts with a letter");
    if (/[-_]/.test(this.text.charAt(this.position)))
      throw this.mistake("an option's name holds only letters and digits");
    if (dashes === '--') {
      if (this.text[this.position] === ':')
        throw this.mistake(`a flag takes no values: write ${name.slice(1)} for an option`);
      this.add(name, { action: 'store_true' });
      return;
    }
    const count = this.take(/:/y) ? this.readCount() : 1;
    this.add(name, count > 1 ? { nargs: String(count) } : {});
  }

  private readArgument(isOptional: boolean, start: number): void {
    if (this.lastArgument)
      throw this.mistake(`no argument may follow '${this.lastArgument}', which is optional or open-ended`, start);
    this.take(/\s*/y);
    const id = this.readId(argumentIdPattern(), "expected the argument's name");
    const size = this.take(/\s*,\s*/y) ? this.readCount() : undefined;
    if (!this.take(isOptional ? /\s*\]/y : /\s*>/y)) throw this.mistake(`expected '${isOptional ? ']' : '>'}'`);
    const length = this.take(/\.\.\./y) ? Infinity : this.take(/\.\./y) ? this.readCount() : undefined;
    const max = (size ?? 1) * (length ?? 1);
    const step = max === Infinity ? (size ?? 1) : max;
    if (step > LIMITS.count) throw this.mistake(`an argument is limited to ${LIMITS.count} values`, start);
    const list = size !== undefined || length !== undefined;
    this.add(id, {}, { min: isOptional ? 0 : step, max, step, list, tuple: length === undefined ? undefined : size });
    if (isOptional || max === Infinity) this.lastArgument = id;
  }
}

export function readTemplate(text: string): Template {
  return new TemplateReader(text).read();
}
