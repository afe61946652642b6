import { isVerb, keywordName, VERBS } from '../definition/keywords.ts';
import type { Dialect } from '../definition/model.ts';
import type { Statement, Verb } from '../definition/statement.ts';
import { LIMITS } from '../limits.ts';
import { at, Refusal } from '../refusal.ts';
import { suggest } from '../text/nearest.ts';
import { excerpt } from '../text/repr.ts';
import { type SpecLine, specLines } from './spec-lines.ts';
import type { Word } from './words.ts';

/** A statement that others can be indented under. */
interface Container {
  readonly indent: number;
  readonly command: readonly string[];
  readonly group?: string;
}

const KEYWORD = /^([A-Za-z][\w-]*)=/;

/** The shell's quoting would drop the backslash of `choices=a\,b,c`, where it can only mean a comma in a value. */
function listText({ text, source }: Word): string {
  const mixesCommas = /^[^'"]*$/.test(source) && source.includes('\\,') && /[^\\],/.test(source);
  return mixesCommas ? source.replace(/\\(.)/gs, (pair, next: string) => (next === ',' ? pair : next)) : text;
}

function readVerb(word: string): Verb {
  const verb = keywordName(word);
  if (isVerb(verb)) return verb;
  const hint = KEYWORD.test(word)
    ? 'to continue a statement, end the line before with a backslash'
    : word.includes('(')
      ? 'a statement is words, not a call: add-argument --jobs type=int'
      : suggest(word, Object.keys(VERBS));
  throw new Refusal(`unknown statement ${excerpt(word)}`, hint);
}

function readLine({
  words: [first, ...others],
}: SpecLine): Pick<Statement, 'verb' | 'words'> & { keywords: Map<string, string[]> } {
  const verb = readVerb(first?.text ?? '');
  const words: string[] = [];
  const keywords = new Map<string, string[]>();
  for (const word of others) {
    const spelling = KEYWORD.exec(word.text)?.[1];
    // The operands of these two have `=` in them.
    if (spelling === undefined || verb === 'set-defaults' || (verb === 'add-rule' && spelling !== 'message')) {
      words.push(verb === 'add-rule' ? listText(word) : word.text);
      continue;
    }
    const name = keywordName(spelling);
    const values = keywords.get(name) ?? [];
    values.push((name === 'choices' || name === 'aliases' ? listText(word) : word.text).slice(spelling.length + 1));
    keywords.set(name, values);
  }
  return { verb, words, keywords };
}

/** `name` is for messages. `file` is the spec's path, if it has one. */
export function readSpec(text: string, name: string, file?: string): Statement[] {
  const statements: Statement[] = [];
  const open: Container[] = [];
  for (const line of specLines(text, name)) {
    const { indent, place } = line;
    if (statements.length >= LIMITS.statements)
      throw new Refusal(`${place}: a definition is limited to ${LIMITS.statements} statements`);
    const { verb, words, keywords } = at(place, () => readLine(line));
    while (indent <= (open.at(-1)?.indent ?? -1)) open.pop();
    const { command = [], group } = open.at(-1) ?? {};
    const joinsGroup = verb === 'add-argument' || verb === 'add-mutually-exclusive-group';
    if (group !== undefined && joinsGroup && !keywords.has('group')) keywords.set('group', [group]);
    if (group !== undefined && verb === 'add-argument-group')
      throw new Refusal(`${place}: argument groups cannot be nested`);
    if (verb === 'add-parser') open.push({ indent, command: [...command, words[0] ?? ''] });
    else if (verb.endsWith('-group')) open.push({ indent, command, group: words[0] });
    statements.push({ verb, words, keywords, command, place, file });
  }
  return statements;
}

/** The dialect of a script's `#!` line. */
export function dialectOf(text: string): Dialect {
  const line = /^#![^\n]{0,256}/.exec(text)?.[0] ?? '';
  const shell = /[/ \t!](bash|zsh|(?:a|da|k|mk|ok|po|ya)?sh|busybox)[\d.-]*(?:\s|$)/.exec(line)?.[1] ?? 'bash';
  return shell === 'bash' || shell === 'zsh' ? shell : 'sh';
}
