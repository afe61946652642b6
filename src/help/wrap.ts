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

/** `width` is at least 2, the width of the widest glyph. */
export function wrap(text: string, width: number): string[] {
  const words = text
    .replace(/[ \t-\r]+/g, ' ')
    .trim()
    .split(' ');
  const lines: string[] = [];
  let [line, used] = ['', 0];
  const endLine = (): void => {
    if (line !== '') lines.push(line);
    [line, used] = ['', 0];
  };
  for (const word of words) {
    piecesOf(word).forEach((piece, index) => {
      let [rest, size] = [piece, widthOf(piece)];
      let gap = index === 0 && line !== '' ? ' ' : '';
      const glyphs = size > width ? glyphsOf(piece) : [];
      for (let start = 0; size > width; gap = '') {
        const end = cutAt(glyphs, start, width - used - gap.length);
        const head = glyphs.slice(start, end).join('');
        // Python leaves the space at the end of a line that it fills exactly.
        if (used + gap.length <= width) line += gap + head;
        endLine();
        [rest, size, start] = [rest.slice(head.length), size - widthOf(head), end];
      }
      if (used + gap.length + size > width) {
        endLine();
        gap = '';
      }
      line += gap + rest;
      used += gap.length + size;
    });
  }
  endLine();
  return lines;
}
