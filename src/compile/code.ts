// Pieces of shell code. In them `_name` is a helper variable and `__name` a helper function until `link`
// gives them their real names, so an author's text and variable names are shielded until then.
import { type Role, replaceMarks } from '../help/marks.ts';
import { insideDoubleQuotes, singleQuoted } from '../output/quote.ts';

export type Lines = readonly string[];
type Block = string | false | undefined | readonly Block[];

const UNDERSCORE = '\0-';
const LINE_BREAK = '\0|';
const REFERENCE = /\0<([^\0]*)\0>/;

export function shield(text: string): string {
  return text.replaceAll('_', UNDERSCORE).replaceAll('\n', LINE_BREAK);
}

export function unshield(code: string): string {
  return code.replaceAll(UNDERSCORE, '_').replaceAll(LINE_BREAK, '\n');
}

/** A line of help that starts with `#` must not look like a `#@` line or a block's marker. */
function hideComments(quoted: string, quote: string): string {
  return quoted.replace(/\n(?=[ \t\u00a0]*#)/g, `\n${quote}${quote}`);
}

/** A word that stands for exactly this text, also as a pattern. */
export function literal(text: string): string {
  // A plain word is quoted too, since it might be one of the shell's, or be mistaken for a command.
  const isBare = /^(?:true|false|[-+\d][\w./:@+-]*)$/.test(text);
  return shield(isBare ? text : hideComments(singleQuoted(text), "'"));
}

/** Stands for a variable's value in a text that is given to `phrase`. */
export function ref(variable: string): string {
  return `\0<${variable}\0>`;
}

/** One letter, so that help stays readable in the code. `_X` ends a colour. */
export function colourVariable(role: Role): string {
  return role === 'plain' ? '_X' : `_${role.charAt(0).toUpperCase()}`;
}

/** A word for a text that may hold marks and `ref` references. */
export function phrase(text: string): string {
  const parts = replaceMarks(text, (role) => ref(colourVariable(role))).split(REFERENCE);
  const code = parts.map((part, index) => {
    if (index % 2 === 0) return shield(hideComments(insideDoubleQuotes(part), '"'));
    const needsBraces = !/^\w+$/.test(part) || /^[^ \n,'/=|)\]-]/.test(parts[index + 1] ?? '');
    return needsBraces ? `\${${part}}` : `$${part}`;
  });
  return `"${code.join('')}"`;
}

export function lines(...blocks: readonly Block[]): string[] {
  return (blocks as readonly unknown[]).flat(Infinity).filter((line) => typeof line === 'string');
}

export function indent(body: Lines): string[] {
  return body.map((line) => `  ${line}`);
}

function orNothing(body: Lines): Lines {
  return body.length > 0 ? body : [':'];
}

export function ifThen(condition: string, body: Lines, otherwise: Lines = []): string[] {
  if (body.length + otherwise.length === 0) return [];
  const isChain =
    otherwise[0]?.startsWith('if ') && otherwise.findIndex((line) => line.startsWith('fi')) === otherwise.length - 1;
  const rest = isChain
    ? [`el${otherwise[0]}`, ...otherwise.slice(1)]
    : lines(otherwise.length > 0 && ['else', indent(otherwise)], 'fi');
  return [`if ${condition}; then`, ...indent(orNothing(body)), ...rest];
}

export function forEach(variable: string, body: Lines): string[] {
  return body.length > 0 ? [`for ${variable}; do`, ...indent(body), 'done'] : [];
}

export type Arm = readonly [pattern: string, body: Lines];

export function armLines([pattern, body]: Arm): string[] {
  return body.length > 1
    ? [`${pattern})`, ...indent([...body, ';;'])]
    : [`${pattern}) ${body.map((line) => `${line} `).join('')};;`];
}

export function caseOf(word: string, arms: readonly Arm[]): string[] {
  return [`case ${word} in`, ...indent(arms.flatMap(armLines)), 'esac'];
}

export function anyOf(texts: readonly string[]): string {
  return [...new Set(texts)].map(literal).join(' | ');
}

/** A test that any of the variables is not empty. */
export function isSet(...variables: readonly string[]): string {
  return `[ -n "$${variables.join('$')}" ]`;
}

export function isEmpty(...variables: readonly string[]): string {
  return `[ -z "$${variables.join('$')}" ]`;
}
