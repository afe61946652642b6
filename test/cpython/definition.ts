// A definition as plain data, from which both the spec and the Python calls are made.

export type Keywords = Record<string, string | string[] | undefined>;

export interface Statement {
  verb: string;
  words: string[];
  keywords: Keywords;
  /** Where an argument stores, or what a `set-defaults` sets. */
  dest?: string;
  /** The keywords of the argument whose default a `set-defaults` changes. */
  target?: Keywords;
}

/** An `argument-parser` or `add-parser`, with what belongs to it. */
export interface Parser extends Statement {
  parents: Parser[];
  body: (Statement | Parser)[];
}

/** Named after Python's methods. */
export type Method = 'parse_args' | 'parse_known_args' | 'parse_intermixed_args' | 'parse_known_intermixed_args';

export interface Definition {
  root: Parser;
  method: Method;
}

export interface Line {
  words: string[];
  columns: number;
  /** The `@files` that the words name. */
  files: Record<string, string>;
}

const FLAGS = ['store_const', 'store_true', 'store_false', 'boolean_optional', 'append_const', 'count'];

export function takesValues({ action }: Keywords): boolean {
  return ![...FLAGS, 'help', 'version'].includes(action as string);
}

export function yieldsList({ action, nargs }: Keywords): boolean {
  return ['append', 'append_const', 'extend'].includes(action as string) || (nargs !== undefined && nargs !== '?');
}

export function isPositional({ verb, words }: Statement): boolean {
  return verb === 'add-argument' && /^\w/.test(words[0]);
}

/** A parser's statements, after those of its parents. */
export function statementsOf(parser: Parser): Statement[] {
  return [...parser.parents.flatMap(statementsOf), ...parser.body];
}

export function childrenOf(parser: Parser): Parser[] {
  return statementsOf(parser).filter(({ verb }) => verb === 'add-parser') as Parser[];
}

export function parsersOf(parser: Parser): Parser[] {
  const own = parser.body.filter(({ verb }) => verb === 'add-parser') as Parser[];
  return [parser, ...[...parser.parents, ...own].flatMap(parsersOf)];
}

export function everyStatement(root: Parser): Statement[] {
  return [root, ...parsersOf(root).flatMap(({ body }) => body)];
}

const quote = (word: string) => (/^[\w+=.,/*?-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function keywordWords([name, value]: [string, Keywords[string]]): string[] {
  if (value === undefined) return [];
  const items = [value].flat();
  if (name !== 'choices' && name !== 'aliases') return items.map((item) => `${name}=${quote(item)}`);
  return [`${name}=${quote(items.map((item) => item.replaceAll(',', '\\,')).join(','))}`];
}

/** The definition's spec is the file `spec`. The others are its parents. */
export function specFiles({ root, method }: Definition): Record<string, string> {
  const files: Record<string, string> = {};
  const write = (statement: Statement | Parser, indent: string, more: Keywords = {}): string => {
    const { verb, words, keywords, parents = [], body = [] } = statement as Parser;
    const names = parents.map((parent) => {
      const text = write(parent, '');
      const name = `parent${Object.keys(files).length}`;
      files[name] = text;
      return name;
    });
    const all = Object.entries({ ...keywords, ...more, parents: names }).flatMap(keywordWords);
    const inner = verb === 'add-parser' ? `${indent}  ` : indent;
    return `${indent}${[verb, ...words.map(quote), ...all].join(' ')}\n${body.map((each) => write(each, inner)).join('')}`;
  };
  files.spec = write(root, '', {
    unknown: method.includes('known') ? 'collect' : undefined,
    intermixed: method.includes('intermixed') ? 'true' : undefined,
  });
  return files;
}
