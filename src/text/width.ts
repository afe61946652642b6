import { eastAsianWidth } from 'get-east-asian-width';

const ASCII_ONLY = /^[\0-\x7f]*$/;
const JOINER = '\u200d';

/** Accents, joiners, and the vowels and finals of decomposed Hangul. */
function takesNoRoom(character: string): boolean {
  return character >= '\u0300' && /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u.test(character);
}

function isFlag(glyph: string): boolean {
  return glyph.length === 4 && /^[\u{1f1e6}-\u{1f1ff}]{2}$/u.test(glyph);
}

function continuesGlyph(glyph: string, previous: string, character: string): boolean {
  if (character < '\u0300') return false;
  if (previous === JOINER && /\p{Extended_Pictographic}/u.test(character)) return true;
  if (/\p{Emoji_Modifier}/u.test(character)) return /\p{Emoji_Modifier_Base}/u.test(previous);
  return takesNoRoom(character) || isFlag(glyph + character);
}

/** Splits text into what a terminal shows as single characters. `Intl.Segmenter` takes too long to start. */
export function glyphsOf(text: string): string[] {
  if (ASCII_ONLY.test(text)) return text.split('');
  const glyphs: string[] = [];
  let [glyph, previous] = ['', ''];
  for (const character of text) {
    if (glyph !== '' && !continuesGlyph(glyph, previous, character)) {
      glyphs.push(glyph);
      glyph = '';
    }
    glyph += character;
    previous = character;
  }
  return [...glyphs, glyph];
}

function glyphWidth(glyph: string): number {
  const code = glyph.codePointAt(0) ?? 0;
  const base = String.fromCodePoint(code);
  if (takesNoRoom(base)) return 0;
  // A narrow sign becomes an emoji by a variation selector or a skin tone.
  const isEmoji = glyph !== base && (isFlag(glyph) || /^\p{Emoji}(?:\ufe0f|\p{Emoji_Modifier})/u.test(glyph));
  return isEmoji ? 2 : eastAsianWidth(code);
}

/** The columns that text takes on screen. */
export function widthOf(text: string): number {
  if (ASCII_ONLY.test(text)) return text.length;
  return glyphsOf(text).reduce((sum, glyph) => sum + glyphWidth(glyph), 0);
}
