import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valuesOf, words } from './support/calls.ts';
import { argparse } from './support/cli.ts';

const source = (templates) => [templates].flat().flatMap((text) => ['--template', text]);
const parse = (templates, line, ...flags) =>
  argparse(['parse-args', ...source(templates), ...flags, '--', ...words(line)]);
const pairs = (line) => line.split(',').map(words);

describe('one template', () => {
  test.each([
    ['', '', {}],
    ['<x>', 'a', { x: 'a' }],
    ['<x, 2>', 'a b', { x: ['a', 'b'] }],
    ['<x,1>', 'a', { x: ['a'] }],
    ['<x>..1', 'a', { x: ['a'] }],
    ['<x>..2 <y>', 'a b c', { x: ['a', 'b'], y: 'c' }],
    ['<x, 2>..2', 'a b c d', { x: pairs('a b,c d') }],
    ['<x>...', 'a', { x: ['a'] }],
    ['<x, 2>...', 'a b c d e f', { x: pairs('a b,c d,e f') }],
    ['[x]', 'a', { x: 'a' }],
    ['[x, 2]', 'a b', { x: ['a', 'b'] }],
    ['[x]..2', 'a b', { x: ['a', 'b'] }],
    ['[x, 2]..2', 'a b c d', { x: pairs('a b,c d') }],
    ['[x]...', 'a b c', { x: ['a', 'b', 'c'] }],
    ['[x, 2]...', 'a b', { x: pairs('a b') }],
    ...['[x]', '[x, 2]', '[x]..2', '[x, 2]..2', '[x]...', '[x, 2]...'].map((text) => [text, '', { x: null }]),
    ['-o -p:1 -q:2 --f', '', { o: null, p: null, q: null, f: false }],
    ['-o -p:1 -q:2 --f', '--f -q c d -p b -o a', { o: 'a', p: 'b', q: ['c', 'd'], f: true }],
    ['-out2 <in_file> [dst-dir]', 'a -out2 -1 b', { out2: '-1', in_file: 'a', dst_dir: 'b' }],
    ['<x> -o [y]...', 'a b -o c', { x: 'a', o: 'c', y: ['b'] }],
    ['<x>..2 [y, 2]... -o:2 --f', 'a --f b c -o 1 2 d', { x: ['a', 'b'], y: pairs('c d'), o: ['1', '2'], f: true }],
    ['<x>... --f', 'a -- --f', { x: ['a', '--f'], f: false }],
    ['-h --help', '-h a --help', { h: 'a', help: true }],
    ['go on <x>', 'go on a', { command: 'go on', x: 'a' }],
  ])('when "%s" gets "%s", then the values are %j', (template, line, values) => {
    expect(valuesOf(source(template), words(line))).toEqual(values);
  });

  test.each([
    ['<x> <y>', 'a', 'argument y: needs 1 more value'],
    ['<x, 3>', 'a', 'argument x: needs 2 more values'],
    ['<x, 2>..2', '', 'argument x: needs 4 more values'],
    ['<x, 3>...', 'a b c d', 'argument x: needs 2 more values'],
    ['<x> [y, 2]', 'a b', 'argument y: needs 1 more value'],
    ['[x]..3', 'a', 'argument x: needs 2 more values'],
    ['-o', '-o', 'argument -o: needs 1 more value'],
    ['-o:2 --f', '-o a --f', 'argument -o: needs 1 more value'],
    ['<x>', 'a b', 'unrecognized arguments: b'],
    ['<x>', 'a --f', 'unrecognized arguments: --f'],
  ])('when "%s" gets "%s", then the error is: %s', (template, line, message) => {
    const stderr = expect.stringMatching(new RegExp(`^usage: .*\\nscript: error: ${message}\\n`));
    expect(parse(template, line)).toEqual({ status: 2, stdout: 'exit 2\n', stderr });
  });

  test('when the output is shell code, then tuples are a flat array and an absent sequence an empty one', () => {
    expect(parse('<x, 2>..2 [y]...', 'a b c d').stdout).toContain('\nx=(a b c d)\ny=()\n');
  });
});

describe('several templates', () => {
  const templates = ['db <x>...', 'db dump <x> --f', 'db dump all', '[y]... --f'];

  test.each([
    ['db load', { command: 'db', x: ['load'] }],
    ['db dump t --f', { command: 'db dump', x: 't', f: true }],
    ['db dump all', { command: 'db dump all' }],
    ['db dump --f all', { command: 'db dump', x: 'all', f: true }],
    ['other db', { command: '', y: ['other', 'db'], f: false }],
    ['--f', { command: '', y: null, f: true }],
    ['', { command: '', y: null, f: false }],
  ])('when the line is "%s", then the longest match wins, in any order', (line, values) => {
    for (const order of [templates, templates.toReversed()])
      expect(valuesOf(source(order), words(line))).toEqual(values);
  });

  test('when no template matches, then the usage of each is shown', () => {
    const stderr = expect.stringMatching(/^usage: script up .*\n +script down .*\n.*invalid choice: 'left'/);
    expect(parse(['up <x>', 'down'], 'left')).toEqual({ status: 2, stdout: 'exit 2\n', stderr });
  });
});

describe('the grammar', () => {
  test.each([
    ['<x', 3, "expected '>'"],
    ['[x>', 3, "expected ']'"],
    ['<>', 2, "expected the argument's name"],
    ['<x, 0>', 5, 'expected a count above 0'],
    ['<x>..', 6, 'expected a count above 0'],
    ['<x>....', 7, 'expected a space'],
    ['<x><y>', 4, 'expected a space'],
    ['-o:0', 4, 'expected a count above 0'],
    ['-1', 2, "an option's name starts with a letter"],
    ['--dry-run', 6, "an option's name holds only letters and digits"],
    ['--f:2', 4, 'a flag takes no values: write -f for an option'],
    ['[x] <y>', 5, "no argument may follow 'x', which is optional or open-ended"],
    ['<x>... --f [y]', 12, "no argument may follow 'x', which is optional or open-ended"],
    ['<x> go', 5, 'plain words come before arguments and options'],
    ['<x> -x', 6, "the name 'x' is used twice"],
    ['go <command>', 5, "the name 'command' is needed for the leading words"],
    ['{x}', 1, 'expected a word, <argument>, [argument], -option or --flag'],
    ['<x>..10001', 6, 'a count is limited to 10000'],
    ['<x, 101>..100', 1, 'an argument is limited to 10000 values'],
    [['go <x>', ' go [y]'], 2, "two templates start with 'go'"],
    [['<x>', '[y]'], 1, 'two templates have no leading words'],
  ])('when a template is %j, then a caret marks column %i', (templates, column, message) => {
    const picture = `  ${[templates].flat().at(-1)}\n  ${'^'.padStart(column)}\n`;
    const stderr = `argparse: error: template, column ${column}: ${message}\n${picture}`;
    expect(parse(templates, '')).toEqual({ status: 1, stdout: 'exit 1\n', stderr });
  });

  test('when templates are any text, then they give a definition or a refusal with its place', () => {
    const piece = fc.constantFrom(
      '<a>',
      ' [b]',
      ' -o',
      ' --f',
      ' -h',
      'go ',
      '...',
      '..2',
      ', 2',
      ...'<>[]-:.x2 _%é\n',
    );
    const seen = new Set();
    const property = fc.property(
      fc.array(fc.string({ unit: piece, maxLength: 5 }), { minLength: 1, maxLength: 2 }),
      (texts) => {
        const { status, stderr } = parse(texts, 'go', '--format=json');
        seen.add(status);
        const expected = [/^$/, /^argparse: error: template, column \d+: .+\n.*\n +\^\n$/, /^usage: .*: error: /s];
        expect(stderr).toMatch(expected[status]);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 1500 });
    expect(seen.size).toBe(3);
  });

  test('when a template is drawn from the grammar, then each word lands in its place, wherever an option stands', () => {
    const count = fc.option(fc.integer({ min: 1, max: 3 }), { freq: 2 });
    const shape = fc.record({ size: count, length: count });
    const last = fc.record({ optional: fc.boolean(), open: fc.boolean(), absent: fc.boolean() });
    const property = fc.property(
      fc.array(shape, { minLength: 1, maxLength: 4 }),
      last,
      fc.nat(),
      (shapes, end, place) => {
        const line = [];
        const next = () => `w${line.push(`w${line.length}`) - 1}`;
        const some = (times, make) => (times === null ? make() : Array.from({ length: times }, make));
        const expected = { o: ['1', '2'] };
        const parts = shapes.map(({ size, length }, index) => {
          const { optional, open, absent } = index === shapes.length - 1 ? end : {};
          expected[`a${index}`] =
            optional && absent ? null : some(open ? (length ?? 1) : length, () => some(size, next));
          const inner = `a${index}${size ? `, ${size}` : ''}`;
          return (optional ? `[${inner}]` : `<${inner}>`) + (open ? '...' : length ? `..${length}` : '');
        });
        const typed = line.toSpliced(place % (line.length + 1), 0, '-o', '1', '2');
        expect(valuesOf(source(`${parts.join(' ')} -o:2`), typed)).toEqual(expected);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 600 });
  });
});

test('when -- is the last word and the argument is optional, then it is absent', () => {
  const printout = argparse([
    'parse-args',
    '--template',
    '[pair, 2] --force',
    '--format',
    'json',
    '--',
    '--force',
    '--',
  ]);
  expect(printout).toEqual({ status: 0, stdout: '{"pair":null,"force":true}\n', stderr: '' });
});
