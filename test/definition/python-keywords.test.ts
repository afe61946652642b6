// Each of Python's keywords reaches the model, from a spec and from commands alike.
import { describe, expect, test } from 'vitest';
import { linesGive, parseLine } from '../support/both-ways.ts';
import { argparse, parseSpec } from '../support/cli.ts';

describe('actions', () =>
  linesGive(
    `add-argument -s
     add-argument -k action=store_const const=7 type=int
     add-argument -t action=store_true
     add-argument -f action=store_false
     add-argument --tls action=boolean_optional default=true
     add-argument -a action=append default=d
     add-argument -c action=append_const const=x dest=a
     add-argument -e action=extend nargs=+
     add-argument -v action=count`,
    {
      '': { s: null, k: null, t: false, f: true, tls: true, a: ['d'], e: null, v: 0 },
      '-s 1 -ktf --no-tls -vv': { s: '1', k: 7, t: true, f: false, tls: false, v: 2 },
      '-a 1 -c -e 1 2 -e 3': { a: ['d', '1', 'x'], e: ['1', '2', '3'] },
    },
  ));

describe('values', () =>
  linesGive(
    `add-argument --ratio type=float required=true
     add-argument --level nargs=? const=1 default=0 type=int choices=1,2
     add-argument --quiet default=SUPPRESS
     add-argument tail-words nargs=REMAINDER`,
    {
      '--ratio .5': { ratio: 0.5, level: 0, quiet: undefined, tail_words: [] },
      '--level --ratio 1 a -b': { level: 1, tail_words: ['a', '-b'] },
      '': 'the following arguments are required: --ratio',
      '--level 3': "argument --level: invalid choice: '3' (choose from '1', '2')",
    },
  ));

describe('the parser', () =>
  linesGive(
    `argument-parser add-help=false allow-abbrev=false prefix-chars=-+ fromfile-prefix-chars=@ \\
       conflict-handler=resolve argument-default=none
     add-argument --long -x
     add-argument -x +y dest=second`,
    {
      '': { long: 'none', second: 'none' },
      '@args -x 2': { long: '1', second: '2' },
      '+y 3': { second: '3' },
      '-h --lo': 'unrecognized arguments: -h --lo',
    },
    { files: { args: '--long\n1\n' } },
  ));

describe('subcommands and set-defaults', () =>
  linesGive(
    `add-argument -n type=int default=1
     set-defaults n=2 handler=none
     add-subparsers dest=verb
     add-parser remove aliases=rm,del
       set-defaults handler=do_remove`,
    { '': { n: 2, verb: null, handler: 'none' }, del: { verb: 'del', handler: 'do_remove' } },
  ));

test('when the keywords of help are given, then help shows each', () => {
  const spec = `argument-parser usage="%(prog)s WORDS" description="one\n two" epilog=End \\
                  formatter=raw-description formatter=defaults
                add-argument --old help=SUPPRESS
                add-argument-group g title=Size description=Pixels
                  add-argument -s nargs=2 metavar=W metavar=H default=1 default=2 help=Both
                add-subparsers title=Verbs description=Pick metavar=VERB help=Which
                add-parser up help=Raise`;
  const { status, stdout, stderr } = parseLine(spec, '-h');
  expect({ status, stderr, lines: stdout.split('\n').filter(Boolean) }).toEqual({
    status: 0,
    stderr: '',
    lines: [
      'usage: prog WORDS',
      'one',
      ' two',
      'options:',
      '  -h, --help  show this help message and exit',
      'Size:',
      '  Pixels',
      '  -s W H      Both (default: 1 2)',
      'Verbs:',
      '  Pick',
      '  VERB        Which',
      '    up        Raise',
      'End',
    ],
  });
});

test.each([
  ['add-argument -V action=version version="%(prog)s 1.0"', '-V', 'prog 1.0'],
  ['add-argument -? action=help dest=ask', '-?', 'usage: prog [-h] [-?]'],
  ['add-subparsers prog=other\nadd-parser up', 'up -h', 'usage: other up [-h]'],
  ['add-parser up name=raise', 'up -h', 'usage: raise [-h]'],
])('when %j is given [%s], then it prints "%s"', (spec, line, first) => {
  const { status, stdout, stderr } = parseLine(spec, line);
  expect([status, stdout.split('\n')[0], stderr]).toEqual([0, first, '']);
});

test.each([
  ['add-argument -x deprecated=true', '-x 1', "option '-x' is deprecated"],
  ['add-parser old deprecated=true', 'old', "command 'old' is deprecated"],
])('when %j is used, then it warns', (spec, line, warning) => {
  expect(parseLine(spec, line)).toMatchObject({ status: 0, stderr: `prog: warning: ${warning}\n` });
});

test('when parents name parents, then each is found beside the spec that names it, rules included', () => {
  const files = {
    'lib/a': 'argument-parser parents=b\nadd-argument -a\nadd-rule requires -a -b',
    'lib/b': 'add-argument -b',
  };
  const spec = 'add-parser up parents=lib/a';
  expect(parseSpec(spec, ['up', '-a1', '-b2'], { files }).values).toEqual({ command: 'up', a: '1', b: '2' });
  expect(parseSpec(spec, ['up', '-a1'], { files })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('error: argument -a: requires -b\n'),
  });
});

test('when the parser has prefix and format, then they hold until a flag replaces them', () => {
  const files = { prog: 'argument-parser prefix=opt_ format=dotenv\nadd-argument -x default=1' };
  const print = (...flags) => argparse(['parse-args', '--spec', 'prog', ...flags], { files });
  expect(print()).toEqual({ status: 0, stdout: 'opt_x=1\n', stderr: '' });
  expect(print('--prefix', 'my_', '--format', 'github')).toMatchObject({ stdout: expect.stringMatching(/^my_x\b/) });
});
