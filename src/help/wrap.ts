// Wraps prose at the places where Python's textwrap does, measuring by width on screen.
import { glyphsOf, widthOf } from '../text/width.ts';

const LETTER = '[\\p{L}\\p{Nl}\\p{No}_]';
const ALPHANUMERIC = '[\\p{L}\\p{N}_]';
const BEFORE_DASH = `[\\p{L}\\p{N}_!"'&.,?]`;
const IDEOGRAPH = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]';
const BREAKS = [
  `(?<=${LETTER}-?${LETTER}-)(?=${LETTER}-?${LETTER})`, // well-|known
  `(?<=${BEFORE_DASH})(?=--+${ALPHANUMERIC})`, // wait|--no
  `(?=${ALPHANUMERIC})(?<=${BEFORE_DASH}--+)`, // wait--|no
  // Chinese and Japanese have no spaces. A line may break between their characters, but not next to a bracket or before a stop.
  `(?=${IDEOGRAPH})(?<=${IDEOGRAPH}|[、。，：；！？）」』ー])(?![ぁぃぅぇぉっゃゅょァィゥェォッャュョ々])`,
].join('|');

let breaks: RegExp | undefined;

function piecesOf(word: string): string[] {
  if (/^[!-,.-~]*$/.test(word)) return [word];
  breaks ??= new RegExp(BREAKS, 'u');
  return word.split(breaks);
}

/** How many glyphs of a piece too long for any line go in `room` columns. */
function cutAt(glyphs: readonly string[], start: number, room: number): number {
  let [end, used] = [start, 0];
  for (; end < glyphs.length; end++) {
    used += widthOf(glyphs[end] ?? '');
    if (used > room) break;
  }
  const head = glyphs.slice(start, end);
  const hyphen = head.lastIndexOf('-');
  return hyphen > 0 && head.slice(0, hyphen).some((glyph) => glyph !== '-') ? start + hyphen + 1 : end;
}

/** Python's idea of a space. JavaScript's has U+FEFF too, and lacks the separators. */
function isSpace(character: string): boolean {
  return /[^\S\ufeff]|[\x1c-\x1f\x85]/.test(character);
}

function isBlank(piece: string | undefined): boolean {
  return piece !== undefined && (piece === '' || isSpace(piece[0] ?? '')) && [...piece].every(isSpace);
}

/** The pieces between which a line may break, the spaces among them. */
function piecesOfText(text: string): string[] {
  let [start, end] = [0, text.length];
  while (isSpace(text[start] ?? '')) start++;
  while (end > start && isSpace(text[end - 1] ?? '')) end--;
  const words = text.slice(start, end).split(/[ \t-\r]+/);
  return words.flatMap((word) => [' ', ...piecesOf(word)]).slice(1);
}

/** Each line with its line break, where Python's `splitlines` would cut. */
export function linesOf(text: string): string[] {
  return text.split(/(?<=[\n\v\f\x1c-\x1e\x85\u2028\u2029]|\r(?!\n))/).filter((line) => line !== '');
}

export function withoutLineBreak(line: string): string {
  return line.replace(/(?:\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029])$/, '');
}

/** `width` is at least 2, the width of the widest glyph. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line: string[] = [];
  let used = 0;
  let hasDropped = false;
  // A line loses one blank piece at each end, and no more.
  const endLine = (): void => {
    if (isBlank(line.at(-1))) line.pop();
    if (line.length > 0) lines.push(line.join(''));
    [line, used, hasDropped] = [[], 0, false];
  };
  for (const piece of piecesOfText(text)) {
    let [rest, size, start] = [piece, widthOf(piece), 0];
    const glyphs = size > width ? glyphsOf(piece) : [];
    while (rest !== '') {
      if (line.length === 0 && lines.length > 0 && !hasDropped && isBlank(rest)) {
        hasDropped = true;
        break;
      }
      if (used + size <= width) {
        line.push(rest);
        used += size;
        break;
      }
      if (size > width) {
        const end = cutAt(glyphs, start, width - used);
        const head = glyphs.slice(start, end).join('');
        if (head !== '') line.push(head);
        [rest, size, start] = [rest.slice(head.length), size - widthOf(head), end];
      }
      endLine();
    }
  }
  endLine();
  return lines;
}
