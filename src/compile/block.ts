// Finds the place in a script where a compiled parser goes: its `eval` line, or the block from an earlier run.
import { quote } from '../output/quote.ts';
import { Refusal } from '../refusal.ts';
import { readWordAt, skipBlanks, splitArguments, type Word } from '../sources/words.ts';

export interface Site {
  readonly start: number;
  readonly end: number;
  readonly margin: string;
  /** The flags of the `eval` line, or those that the block was compiled with. */
  readonly flags: readonly string[];
}

const BEGIN = '# >>> argparse compile';
const END = '# <<< argparse compile';
const BEGIN_LINE = /(?<![^\n])([ \t]*)# >>> argparse compile(?: ([^\n]*))?(?![^\n])/g;
const END_LINE = /\n[ \t]*# <<< argparse compile\r?(?![^\n])/g;
const EVAL_START =
  /(?<![^\n])([ \t]*)eval[ \t]+"\$\((?:[ \t]|\\?\n)*(?:command[ \t]+|npx[ \t]+)?(?:[^\s]*\/)?argparse"?[ \t]+parse-args\b/g;
const EVAL_END =
  /--(?:[ \t]|\\\n)+"\$(?:@|\{@\})"(?:[ \t]|\\\n)*(?:\|\|[ \t]*echo[ \t]+(["']?)exit(?: \d+)?\1)?\s*\)"[ \t]*(?:#[^\n]*)?(?=\r?\n|$)/y;
const USUAL_LINE = 'eval "$(argparse parse-args --spec "$0" -- "$@" || echo exit 1)"';

function blockSite(script: string, begin: RegExpMatchArray): Site {
  const { index: start = 0, 1: margin = '', 2: written = '' } = begin;
  END_LINE.lastIndex = start;
  const flags = splitArguments(written);
  if (!END_LINE.test(script)) throw new Refusal(`the compiled block has no '${END}' line`);
  if (!Array.isArray(flags)) throw new Refusal(`the '${BEGIN}' line has an unclosed quote`);
  return { start, end: END_LINE.lastIndex, margin, flags };
}

/** The flags without `--spec FILE`, which is the script itself. */
function settledFlags(words: readonly Word[]): string[] {
  const flags = words.filter(
    ({ text }, index) => !/^--(?:spec(?:=|$)|eval$)/.test(text) && words[index - 1]?.text !== '--spec',
  );
  const open = flags.find(({ source }) =>
    /[$`]/.test(source.replace(/"(?:\\.|[^"\\])*"|'[^']*'/gs, (part) => (part.startsWith("'") ? '' : part))),
  );
  if (open)
    throw new Refusal(
      `the eval line's ${open.source} is not known until the script runs`,
      'write it out, or put it on a #@ argument-parser line',
    );
  return flags.map(({ text }) => text);
}

function evalSite(script: string, found: RegExpMatchArray): Site {
  const { index: start = 0, 0: head, 1: margin = '' } = found;
  const words: Word[] = [];
  for (let position = skipBlanks(script, start + head.length); ; ) {
    EVAL_END.lastIndex = position;
    if (EVAL_END.test(script)) return { start, end: EVAL_END.lastIndex, margin, flags: settledFlags(words) };
    const word = readWordAt(script, position);
    if ('unclosed' in word || word.source === '' || word.text === '--') {
      throw new Refusal('the eval line does more than parse "$@", so it cannot be replaced', `make it ${USUAL_LINE}`);
    }
    words.push(word);
    position = skipBlanks(script, position + word.source.length);
  }
}

export function findSite(script: string): Site {
  const [blocks, evals] = [[...script.matchAll(BEGIN_LINE)], [...script.matchAll(EVAL_START)]];
  const [block] = blocks;
  const site = block && blockSite(script, block);
  const outside = evals.filter(({ index }) => !site || index < site.start || index > site.end);
  const [line] = outside;
  if (blocks.length + outside.length > 1)
    throw new Refusal('there is more than one eval line or compiled block, so it is unclear which to replace');
  if (site) return site;
  if (!line) throw new Refusal('there is no eval line or compiled block to replace', `add the line ${USUAL_LINE}`);
  return evalSite(script, line);
}

/** The parser's lines get no margin, because help text spans several of them. */
export function withBlock(
  script: string,
  { start, end, margin }: Site,
  flags: readonly string[],
  parser: string,
  functionName: string,
): string {
  const defined = new RegExp(`^[ \\t]*(?:function[ \\t]+${functionName}\\b|${functionName}[ \\t]*\\(\\))`, 'm');
  if (defined.test(script.slice(0, start) + script.slice(end)))
    throw new Refusal(`the script has a function ${functionName} of its own`, "name the parser's with --function");
  if (flags.some((flag) => flag.includes('\n')))
    throw new Refusal('a flag holds a line break', 'put it on a #@ argument-parser line');
  const begin = [BEGIN, ...flags.map(quote)].join(' ');
  return `${script.slice(0, start)}${margin}${begin}\n${parser}\n${margin}${functionName} "$@"\n${margin}${END}${script.slice(end)}`;
}
