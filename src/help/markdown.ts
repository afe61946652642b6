// A manual as CommonMark, which GitHub's extensions leave as it is.
import type { MessageKey } from '../messages/catalogue.ts';
import { widthOf } from '../text/width.ts';
import { type Block, type Chapter, type Item, type Manual, oneLine, type Part } from './manual.ts';
import { unmarked } from './marks.ts';
import type { Synopsis } from './usage.ts';

const WIDEST_SYNOPSIS = 80;

/** An underscore inside a word starts no emphasis, so names such as `DRY_RUN` stay readable in the source. */
const MARKUP = /[\\`*[\]<>|#&~$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g;

function escapeWord(word: string): string {
  const escaped = word.replace(MARKUP, '\\$&');
  // GitHub would make a link of an address, backslashes and all.
  return escaped === word ? word : escaped.replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

function inline(text: string): string {
  const escaped = text.split(' ').map(escapeWord).join(' ');
  return escaped.replace(/^(?=[-+])|(?<=^\d+)(?=[.)])/, '\\');
}

function backticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const ticks = backticksAround(text, 1);
  const pad = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return ticks + pad + text + pad + ticks;
}

function fence(lines: readonly string[]): string {
  const shown = lines.filter((line) => line !== '');
  const indent = shown.reduce((least, line) => Math.min(least, line.search(/[^ ]/)), Infinity);
  const body = lines.map((line) => line.slice(indent)).join('\n');
  const ticks = backticksAround(body, 3);
  return `${ticks}text\n${body}\n${ticks}`;
}

function blockText(block: Block): string {
  return typeof block === 'string' ? inline(block) : fence(block);
}

/** Renderers agree on the anchor of a heading only if it is this plain. */
function linked(text: string, heading: string | undefined): string {
  if (heading === undefined || !/^[\w. -]+$/.test(heading)) return text;
  return `[${text}](#${heading.toLowerCase().replaceAll('.', '').replaceAll(' ', '-')})`;
}

function itemText({ term, blocks, chapter }: Item): string {
  const [first] = blocks;
  const name = linked(code(unmarked(term)), chapter);
  const isInline = typeof first === 'string';
  const paragraphs = [isInline ? `${name}: ${inline(first)}` : name, ...blocks.slice(isInline ? 1 : 0).map(blockText)];
  return `- ${paragraphs.join('\n\n').replace(/\n(?!\n)/g, '\n  ')}`;
}

function synopsisLines({ prog, options, positionals }: Synopsis): string[] {
  const indent = ' '.repeat(widthOf(prog) < WIDEST_SYNOPSIS / 3 ? widthOf(prog) + 1 : 4);
  const lines = [prog];
  for (const part of [...options, ...positionals].map(unmarked)) {
    const longer = `${lines.at(-1)} ${part}`;
    if (widthOf(longer) <= WIDEST_SYNOPSIS) lines[lines.length - 1] = longer;
    else lines.push(indent + part);
  }
  return lines;
}

function section(level: number, title: string, paragraphs: readonly string[]): string[] {
  if (paragraphs.length === 0) return [];
  // `iOS options` keeps its spelling.
  const capitalised = title.replace(/^\p{Ll}(?=\p{Ll}*(?: |$))/u, (letter) => letter.toUpperCase());
  return title === '' ? [...paragraphs] : [`${'#'.repeat(level)} ${inline(capitalised)}`, ...paragraphs];
}

function partText({ blocks, items }: Omit<Part, 'title'>): string[] {
  return [...blocks.map(blockText), ...(items.length > 0 ? [items.map(itemText).join('\n')] : [])];
}

/** All but the list of its subcommands and its epilog. */
function opening(level: number, { title, synopses, usage, description, parts }: Chapter): string[] {
  const lines = [...usage, ...synopses.flatMap(synopsisLines)];
  return [
    `${'#'.repeat(level)} ${inline(title)}`,
    ...description.map(blockText),
    ...(lines.some((line) => line !== '') ? [fence(lines)] : []),
    ...parts.flatMap((part) => section(level + 1, part.title, partText(part))),
  ];
}

export function formatMarkdown({ messages, main, subcommands, environment }: Manual): string {
  const heading = (key: MessageKey): string => oneLine(messages[key]);
  const closing = (level: number, { commands, epilog }: Chapter): string[] => [
    ...(commands ? section(level, commands.title, partText(commands)) : []),
    ...section(level, heading('page-notes'), epilog.map(blockText)),
  ];
  const paragraphs = [
    ...opening(1, main),
    ...closing(2, main),
    ...section(2, heading('page-environment'), partText({ blocks: [], items: environment })),
    ...subcommands.flatMap((chapter) => [...opening(2, chapter), ...closing(3, chapter)]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
