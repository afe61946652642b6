// Specs, @files and catalogues as editors and web pages leave them.
import { describe, expect, test } from 'vitest';
import { argparse, parseSpec } from '../support/cli.ts';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const crlf = (text) => text.replaceAll('\n', '\r\n');
const SAVED_AS = {
  'UTF-8 with a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: crlf,
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => utf16(crlf(text)),
  'big-endian UTF-16': (text) => utf16(text).swap16(),
  'text with no last line break': (text) => text.trimEnd(),
};

const SPEC =
  'add-parser order\n  add-argument dish \\\n    choices=crêpe,🍜\n  add-argument --to default="Zoë\nand co"\n';
const SCRIPT = `#!/bin/sh\n${SPEC.replace(/^(?=.)/gm, '#@ ')}echo\n`;
const ORDER = { status: 0, stderr: '', values: { command: 'order', dish: '🍜', to: 'Zoë\nand co' } };
const READS_FILES = 'argument-parser fromfile-prefix-chars=@\nadd-argument words nargs=*';
const withCatalogue = (content) => parseSpec('argument-parser messages=de', ['-h'], { files: { de: content } });
const withList = (content) => parseSpec(READS_FILES, ['@list'], { files: { list: content } });
const refusal = (message) => ({ status: 1, stdout: '', stderr: `argparse: error: ${message}\n` });

describe.each(Object.keys(SAVED_AS))('saved as %s', (form) => {
  const save = SAVED_AS[form];

  test('when it is a spec or a script, then it reads the same', () => {
    for (const text of [SPEC, SCRIPT]) expect(parseSpec(save(text), ['order', '🍜'])).toMatchObject(ORDER);
  });

  test('when it is an @file, then it reads the same', () => {
    expect(withList(save('crêpe\nfor two\n'))).toMatchObject({
      status: 0,
      stderr: '',
      values: { words: ['crêpe', 'for two'] },
    });
  });

  test('when it is a catalogue, then it reads the same', () => {
    const stdout = expect.stringMatching(/^Aufruf für: prog \[-h\]\n/);
    expect(withCatalogue(save('{\n\t"usage": "Aufruf für: "\n\n}\n'))).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('when it is a cache on standard input, then it reads the same', () => {
    const stdin = save(`${btoa('{"x": "y"}')}\n`);
    expect(argparse(['get', '--args', '-', 'x'], { stdin })).toEqual({ status: 0, stdout: 'y\n', stderr: '' });
  });
});

describe('tabs and blank lines', () => {
  test('when a spec has them, then they only separate and indent', () => {
    const spec = '\n \t\nadd-parser\torder \t\n\n\tadd-argument\tdish\n\n        add-argument --to\n';
    expect(parseSpec(spec, ['order', 'soup', '--to=me']).values).toEqual({ command: 'order', dish: 'soup', to: 'me' });
  });

  test('when a blank line of an @file is one argument too many, then a hint says so', () => {
    expect(parseSpec('argument-parser fromfile-prefix-chars=@', ['@list'], { files: { list: '\n' } })).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('\nhint: a blank line in an argument file counts as an argument\n'),
    });
  });

  test('when an @file has them, then each line is one argument as it stands, as in Python', () => {
    expect(withList('a\tb \n\nc\n').values).toEqual({ words: ['a\tb ', '', 'c'] });
  });
});

describe('a legacy code page', () => {
  test('when a statement is in one, then its line is named', () => {
    expect(parseSpec(latin1('add-argument -x\nadd-argument -y help=café'), [])).toEqual(
      refusal("prog:2: the text after 'help=caf' is not UTF-8\nhint: save the file as UTF-8"),
    );
  });

  test('when only the rest of the script or a comment is in one, then the spec is read', () => {
    expect(parseSpec(latin1('#!/bin/sh\n#@ add-argument x # café\necho café\n'), ['1']).values).toEqual({ x: '1' });
  });

  test('when a catalogue is in one, then the place is named', () => {
    expect(withCatalogue(latin1('{"usage": "für"}'))).toEqual(
      refusal(`prog:1: de: the text after '{"usage": "f' is not UTF-8\nhint: save the file as UTF-8`),
    );
  });
});

describe('UTF-16 with no byte-order mark', () => {
  const bare = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a spec', () => parseSpec(bare(SPEC), [])],
    ['a script', () => parseSpec(bare(SCRIPT), [])],
    ['a catalogue', () => withCatalogue(bare('{}'))],
    ['an @file', () => withList(bare('a\n'))],
  ])('when it is %s, then it is refused, with the cure', (_, run) => {
    const { status, stdout, stderr } = run();
    expect({ failed: status !== 0, stdout, stderr }).toEqual({
      failed: true,
      stdout: '',
      stderr: expect.stringContaining('save it as UTF-8'),
    });
  });
});

describe('text pasted from a web page', () => {
  test.each([
    ['add-argument -x help=“two words”', 'a curly quote'],
    ['add-argument -x help=‘two words’', 'a curly quote'],
    ['add-argument -x help=”word”', 'a curly quote'],
    ['add-argument -x help="two words”', 'a curly quote'],
    ['add-argument\u00a0-x', 'a non-breaking space'],
    ['#@\u00a0add-argument -x', 'a non-breaking space'],
    ['add-parser a\n\u00a0\u00a0add-argument -x', 'a non-breaking space'],
    ['add-argument -x\u200b', 'an invisible or unusual space'],
    ['add-argument –jobs', 'a typographic dash'],
    ['add-argument -j —jobs', 'a typographic dash'],
    ['add-argument \u2212j', 'a typographic dash'],
  ])('when a spec has %j, then the message points to %s', (spec, cause) => {
    expect(parseSpec(spec, [])).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
  });

  test('when such characters are inside straight quotes or a word, then they are text', () => {
    const spec = 'add-argument -x default="“a”\u00a0– b"\nadd-argument -y default=it’s–so';
    expect(parseSpec(spec, []).values).toEqual({ x: '“a”\u00a0– b', y: 'it’s–so' });
  });
});
