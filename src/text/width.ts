import { eastAsianWidth } from 'get-east-asian-width';

const ASCII_ONLY = /^[\0-\x7f]*$/;
const JOINER = '\u200d';
const EMOJI_STYLE = '\ufe0f';

/** Splits text into what a terminal shows as single characters. `Intl.Segmenter` takes too long to start. */
export function glyphsOf(text: string): string[] {
  if (ASCII_ONLY.test(text)) return text.split('');
  const glyphs: string[] = [];
  let glyph = '';
  for (const character of text) {
    if (glyph !== '' && !continuesGlyph(glyph, character)) {
      glyphs.push(glyph);
      glyph = '';
    }
    glyph += character;
  }
  return [...glyphs, glyph];
}

function continuesGlyph(glyph: string, character: string): boolean {
  if (character < '\u0300') return false;
  if (glyph.endsWith(JOINER) && /\p{Extended_Pictographic}/u.test(character)) return true;
  if (/^[\u{1f1e6}-\u{1f1ff}]{2}$/u.test(glyph + character)) return true;
  return /[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}\u1160-\u11ff]/u.test(character);
}

function glyphWidth(glyph: string): number {
  const code = glyph.codePointAt(0) ?? 0;
  const isFlag = code >= 0x1f1e6 && code <= 0x1f1ff && glyph.length > 2;
  return isFlag || glyph.includes(EMOJI_STYLE) ? 2 : eastAsianWidth(code);
}

/** The columns that text takes on screen. */
export function widthOf(text: string): number {
  if (ASCII_ONLY.test(text)) return text.length;
  return glyphsOf(text).reduce((sum, glyph) => sum + glyphWidth(glyph), 0);
}
