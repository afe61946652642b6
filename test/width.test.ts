import fc from 'fast-check';
import { expect, test } from 'vitest';
import { glyphsOf, widthOf } from '../src/text/width.ts';
import { parseSpec } from './support/cli.ts';

const GLYPHS = [
  ['a Latin letter', 'a', 1],
  ['a composed accent', 'é', 1],
  ['two combining accents', 'e\u0323\u0302', 1],
  ['a Thai syllable', 'ที่', 1],
  ['a Chinese character', '文', 2],
  ['a Chinese character past the first plane', '𠮷', 2],
  ['a kana with a combining voice mark', 'か\u3099', 2],
  ['a half-width kana', 'ｱ', 1],
  ['a full-width letter', 'Ａ', 2],
  ['decomposed Hangul', '한'.normalize('NFD'), 2],
  ['an emoji', '🚀', 2],
  ['an emoji with a skin tone', '👍🏽', 2],
  ['a narrow sign with a skin tone', '☝🏽', 2],
  ['joined emoji', '👨‍👩‍👧', 2],
  ['a flag', '🇯🇵', 2],
  ['a sign as text', '⚠', 1],
  ['a sign as an emoji', '⚠\ufe0f', 2],
  ['a letter with a stray emoji selector', 'x\ufe0f', 1],
  ['a keycap', '1\ufe0f\u20e3', 2],
];

test.each(GLYPHS)('when the text is %s, then it is one glyph of its width', (_, glyph, width) => {
  expect({ glyphs: glyphsOf(glyph + glyph), width: widthOf(glyph) }).toEqual({ glyphs: [glyph, glyph], width });
});

test('when text starts with a character that takes no room, then it counts for nothing', () => {
  expect(['\u200bab', '\u0301ab'].map(widthOf)).toEqual([2, 2]);
});

test('when names are wide or accented, then usage and help line up on screen', () => {
  const spec = `
argument-parser name=备份
add-argument --名前 metavar=文字 help=なまえ
add-argument --cafe\u0301 metavar=E\u0301 help=accent
add-argument --go metavar=🚀 help=emoji
add-argument --family metavar=👨‍👩‍👧 help=joined`;
  expect(parseSpec(spec, ['-h'], { columns: 48 })).toEqual({
    status: 0,
    stderr: '',
    stdout: `usage: 备份 [-h] [--名前 文字] [--cafe\u0301 E\u0301]
            [--go 🚀] [--family 👨‍👩‍👧]

options:
  -h, --help   show this help message and exit
  --名前 文字  なまえ
  --cafe\u0301 E\u0301     accent
  --go 🚀      emoji
  --family 👨‍👩‍👧  joined
`,
  });
});

function described(description, columns) {
  const spec = `argument-parser usage=SUPPRESS add-help=false description='${description}'\nadd-argument -h action=help help=SUPPRESS`;
  return parseSpec(spec, ['-h'], { columns }).stdout.trimEnd().split('\n');
}

test('when Japanese is wrapped, then lines break between characters, and none starts with a stop or a small kana', () => {
  expect(described('ファイルを転送します。設定は「チェック」してください。', 22)).toEqual([
    'ファイルを転送しま',
    'す。設定は「チェッ',
    'ク」してください。',
  ]);
});

test('when any glyphs are wrapped, then each line fits, and no glyph is cut or lost', () => {
  const word = fc.array(fc.constantFrom(...GLYPHS), { minLength: 1, maxLength: 30, size: 'max' });
  const widths = new Map([[' ', 1], ...GLYPHS.map(([, glyph, width]) => [glyph, width])]);
  const anyGlyph = new RegExp(`${[...widths.keys()].sort((a, b) => b.length - a.length).join('|')}|.`, 'gu');
  const property = fc.property(fc.array(word, { minLength: 1 }), fc.integer({ min: 14, max: 60 }), (words, columns) => {
    const glyphs = words.map((each) => each.map(([, glyph]) => glyph));
    const lines = described(glyphs.map((each) => each.join('')).join(' '), columns).map((line) => line.match(anyGlyph));
    expect(lines.flat().filter((glyph) => glyph !== ' ')).toEqual(glyphs.flat());
    for (const line of lines)
      expect(line.reduce((sum, glyph) => sum + widths.get(glyph), 0)).toBeLessThanOrEqual(columns - 2);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});
