// The keywords that say which words an argument takes.
import { describe } from 'vitest';
import { linesGive } from '../support/both-ways.ts';

describe('a range of counts', () =>
  linesGive('add-argument -n nargs=2..3\nadd-argument -m nargs=2..\nadd-argument p nargs=0..2', {
    '-n 1 2': { n: ['1', '2'], p: [] },
    '-n 1 2 3 4': { n: ['1', '2', '3'], p: ['4'] },
    '-m 1 2 3 4': { m: ['1', '2', '3', '4'] },
    '-n 1': 'argument -n: expected 2 to 3 arguments',
    '-m 1': 'argument -m: expected at least 2 arguments',
    'a b c': 'unrecognized arguments: c',
  }));

describe('dash-values', () =>
  linesGive(
    `add-argument --flags dash-values=true global=true
     add-argument --many dash-values=true nargs=+
     add-argument -v action=store_true
     add-parser cc`,
    {
      '--flags -O2 cc': { flags: '-O2' },
      '--flags -v cc': { flags: '-v', v: false },
      'cc --flags --help': { flags: '--help' },
      '--many -O2 -g -v cc': { many: ['-O2', '-g'], v: true },
      '--many -O2 -- cc': { many: ['-O2'], command: 'cc' },
      'cc --flags': 'argument --flags: expected one argument',
    },
  ));

describe('attached', () =>
  linesGive('add-argument -c --color nargs=? attached=true const=auto default=never\nadd-argument p nargs=*', {
    '': { color: 'never' },
    '--color always': { color: 'auto', p: ['always'] },
    '--color=always': { color: 'always', p: [] },
    '-calways': { color: 'always' },
    '--color=': { color: '' },
  }));

describe('yield', () => {
  const TAGS = 'add-argument --tags nargs=+ yield=true';
  linesGive(`${TAGS}\nadd-argument -o\nadd-argument src\nadd-argument dst`, {
    '--tags a b s d': { tags: ['a', 'b'], src: 's', dst: 'd' },
    's --tags a b d': { tags: ['a', 'b'], src: 's', dst: 'd' },
    '--tags a b -o x s d': { tags: ['a', 'b'], src: 's' },
    '--tags a b s -o x d': { tags: ['a', 'b'], src: 's', dst: 'd' },
    '--tags a b -- s d': { tags: ['a', 'b'], src: 's' },
    '--tags a b': 'the following arguments are required: dst',
  });

  describe('with subcommands', () =>
    linesGive(`${TAGS} global=true\nadd-parser push\n  add-argument file`, {
      '--tags a b push f': { tags: ['a', 'b'], file: 'f' },
      'push --tags a b f': { tags: ['a', 'b'], file: 'f' },
    }));

  describe('with forwarded words', () =>
    linesGive(`argument-parser unknown=stop terminator=--\n${TAGS}\nadd-argument -m stop=true\nadd-argument file`, {
      '--tags a b f -m mod x y': { tags: ['a', 'b'], file: 'f', rest: ['x', 'y'] },
      '--tags a b f --other x': { tags: ['a', 'b'], file: 'f', rest: ['--other', 'x'] },
      '--tags a b f -- x': { tags: ['a', 'b'], file: 'f', rest: ['x'] },
    }));
});

describe('intermixed', () => {
  const FILES = 'add-argument -v action=count\nadd-argument files nargs=+\nadd-argument dst';
  linesGive(`argument-parser intermixed=true\n${FILES}`, {
    'a -v b -v c': { files: ['a', 'b'], dst: 'c', v: 2 },
    'a -v -- -b c': { files: ['a', '-b'], dst: 'c' },
    'a -v': 'the following arguments are required: dst',
  });

  describe('in a subcommand', () =>
    linesGive(
      `argument-parser intermixed=true unknown=collect
       add-argument -v action=count global=true
       add-parser cat
         add-argument files nargs=*`,
      { '-v cat a -v b --odd c': { v: 2, files: ['a', 'b', 'c'], rest: ['--odd'] } },
    ));
});

describe('global', () =>
  linesGive(
    `add-argument -v --verbose action=count global=true
     add-argument --host default=local global=true
     add-argument --here action=store_true
     add-parser push
       add-argument -f action=store_true
       add-argument -q action=store_const const=0 dest=verbose type=int
     add-parser remote
       add-parser add
     add-parser own conflict-handler=resolve
       add-argument -v action=store_true`,
    {
      '-vv push -v': { verbose: 3, host: 'local' },
      '-v push -fv': { verbose: 2, f: true },
      '-vv push -q': { verbose: 0 },
      '--host a push': { host: 'a' },
      '-v --host a remote -v add --verb --host b': { verbose: 3, host: 'b', command: 'remote add' },
      '-v own -v --verbose': { verbose: 2, v: true },
      'push --here': 'unrecognized arguments: --here',
    },
  ));

describe('default-command', () => {
  linesGive(
    `argument-parser default-command=run
     add-argument -v action=count global=true
     add-argument --force-color action=store_true
     add-parser run aliases=r
       add-argument --force action=store_true
       add-argument files nargs=*
     add-parser remote default-command=list
       add-parser list
       add-parser add`,
    {
      '': { command: 'run', files: [] },
      '-v a b -v': { command: 'run', files: ['a', 'b'], v: 2 },
      '--force a': { command: 'run', force: true, force_color: false },
      '--force-color': { command: 'run', force: false, force_color: true },
      'r remote': { command: 'run', files: ['remote'] },
      '-- -a': { files: ['-a'] },
      remote: { command: 'remote list' },
      'remote add': { command: 'remote add' },
    },
  );

  describe('with add-subparsers', () =>
    linesGive(
      `argument-parser default-command=ls
       add-argument --verbose action=store_true
       add-subparsers dest=verb required=true
       add-parser list aliases=ls
         set-defaults handler=do_list`,
      { '--verb': { verbose: true, verb: 'list', handler: 'do_list' } },
    ));
});

describe('action=section', () => {
  linesGive(
    `add-argument -v action=store_true
     add-argument-group disk
       add-argument -C action=section
       add-argument -w once=true
       add-argument -p default=/`,
    {
      '': { C: 0, w: [], p: [] },
      '-w 100 -C -w 1000 -p /foo -C -w 5% -p /bar': { C: 3, w: ['100', '1000', '5%'], p: ['/', '/foo', '/bar'] },
      '-C -p /foo -v -C': { C: 2, w: [null, null], p: ['/foo', '/'], v: true },
      '-w 1 -C -w 2 -w 3': 'argument -w: may be given only once',
    },
  );

  describe('with a value, in a subcommand', () =>
    linesGive(
      `add-parser ping
         add-argument-group hosts
           add-argument --host action=section nargs=1 required=true
           add-argument --port type=int required=true
           add-argument -v action=count
           add-mutually-exclusive-group family
             add-argument --v4 action=store_true
             add-argument --v6 action=store_true`,
      {
        'ping --host a --port 1 -vv --v4 --host b --v6 --port 2': {
          host: ['a', 'b'],
          port: [1, 2],
          v: [2, 0],
          v4: [true, false],
          v6: [false, true],
        },
        'ping --host a --host b --port 2': 'the following arguments are required: --port',
        'ping --port 1 --host a --port 2': 'the following arguments are required: --host',
        'ping --host a --port 1 --v4 --v6': 'argument --v6: not allowed with argument --v4',
      },
    ));
});
