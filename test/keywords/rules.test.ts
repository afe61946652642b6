// add-rule and alone=true.
import { describe } from 'vitest';
import { linesGive } from '../support/both-ways.ts';

const flags = (...names) => names.map((name) => `add-argument ${name} action=store_true\n`).join('');
const ABC = flags('-a', '-b', '-c');

describe('conflicts', () => {
  linesGive(`${flags('-a', '-b', '-AA', '-BB')}add-rule conflicts -a,-b -AA -BB`, {
    '': { a: false },
    '-a -b': { a: true, b: true },
    '-AA -AA': { AA: true },
    '-b -AA': 'argument -AA: not allowed with argument -b',
    '-AA -BB': 'argument -BB: not allowed with argument -AA',
  });

  describe('with a message, in a subcommand', () =>
    linesGive(
      `add-argument --dry action=store_true
       add-parser add
         add-argument --pos type=int default=3
         add-argument --end action=store_true
         add-argument --now action=store_true
         add-rule conflicts --pos --end message="give --pos or --end, not both"
         add-rule conflicts --dry --now`,
      {
        'add --end': { pos: 3, end: true },
        'add --pos=3 --end': 'give --pos or --end, not both',
        '--dr add --no': 'argument --no: not allowed with argument --dr',
      },
    ));
});

describe('one-of', () =>
  linesGive('add-argument --stdin action=store_true\nadd-argument files nargs=*\nadd-rule one-of files --stdin', {
    a: { files: ['a'] },
    '--stdin': { stdin: true, files: [] },
    '': 'one of the arguments files --stdin is required',
    'a --stdin': 'argument --stdin: not allowed with argument files',
  }));

describe('any-of', () =>
  linesGive(`${ABC}add-rule any-of -a -b`, {
    '-ab': { a: true, b: true },
    '-c': 'at least one of the arguments -a -b is required',
  }));

describe('all-or-none', () =>
  linesGive(`${ABC}add-rule all-or-none -a -b -c`, {
    '': { a: false },
    '-abc': { c: true },
    '-b': 'argument -b: requires -a, -c',
  }));

describe('requires', () => {
  linesGive(
    `add-argument --mode choices=fast,safe default=fast env=MODE
     add-argument --key env=KEY
     add-rule requires --mode=fast --key`,
    {
      '': { mode: 'fast', key: null },
      '--key k': { key: 'k' },
      '--mode fast --mode safe': { mode: 'safe' },
      'KEY=k --mode fast': { key: 'k' },
      '--mode fast': 'argument --mode=fast: requires --key',
      'MODE=fast': 'argument --mode=fast (from $MODE): requires --key',
    },
  );

  describe('with alternatives', () =>
    linesGive(`${ABC}${flags('-d')}add-rule requires -a -b,-c -d`, {
      '-acd': { a: true },
      '-ad': 'argument -a: requires -b or -c',
      '-a': 'argument -a: requires (-b or -c), -d',
    }));
});

describe('a value test', () =>
  linesGive(
    `add-argument -n type=int
     add-argument --tag action=append split=,
     add-argument --tls action=boolean_optional
     add-argument --key global=true env=KEY
     add-argument --off action=store_true env=OFF
     add-parser up aliases=u
     add-parser down
     add-rule requires -n=10,--tag=prod,--tls,command=up,--off --key`,
    {
      'OFF=no -n 1 --tag dev --no-tls down': { key: null },
      'up --key k': { key: 'k' },
      '-n 010 down': 'argument -n=10: requires --key',
      '--tag a,prod --tag b down': 'argument --tag=prod: requires --key',
      '--tls down': 'argument --tls: requires --key',
      u: 'argument command=up: requires --key',
    },
  ));

describe('alone', () => {
  const LIST = 'add-argument --list action=store_true alone=true';
  linesGive(
    `${LIST}
     add-argument name
     add-argument --key required=true env=KEY
     add-argument --config type=file default=none
     ${ABC}
     add-rule any-of -a -b`,
    {
      '--list': { list: true, name: null, config: 'none' },
      'KEY=k --list': { list: true, key: 'k' },
      '--li -c': 'argument --li: not allowed with argument -c',
      'x --list': 'argument --list: not allowed with argument name',
    },
  );

  describe('above subcommands', () =>
    linesGive(
      `${LIST}\nadd-argument --about action=store_true alone=true global=true\nadd-parser up\n  add-argument x`,
      {
        '--list': { list: true, command: null },
        'up --about': { about: true, x: null },
        '--list up': 'argument --list: not allowed with argument up',
        '--list --about': 'argument --list: not allowed with argument --about',
      },
    ));

  describe('in a subcommand', () =>
    linesGive(
      `add-argument -v action=store_true
       add-argument host
       add-parser remote default-command=show
         ${LIST}
         add-parser show
           add-argument name`,
      {
        'h remote --list': { host: 'h', list: true },
        '-v h remote --list': 'argument --list: not allowed with argument -v',
        'h remote --list show': 'argument --list: not allowed with argument show',
      },
    ));

  describe('with forwarded words', () =>
    linesGive(`argument-parser unknown=collect\n${LIST}\nadd-argument --exec alone=true stop=true`, {
      '--exec ls -l': { exec: 'ls', rest: ['-l'] },
      '--list -x': 'argument --list: not allowed with argument -x',
    }));
});
