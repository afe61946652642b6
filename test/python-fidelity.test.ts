// Single behaviours of Python's, and the deliberate differences from it. test/cpython compares at large.
import { describe, expect, test } from 'vitest';
import { parseSpec } from './support/cli.ts';

const values = (expected) => ({ status: 0, stderr: '', stdout: expect.any(String), values: expected });
const printed = (stdout) => ({ status: 0, stderr: '', stdout });
const refused = (text) => ({ status: 1, stdout: '', stderr: expect.stringContaining(text) });
const mistake = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(`: error: ${text}\n`) });
const helpHolding = (text) => printed(expect.stringContaining(text));

describe('parsing', () => {
  test("when a negative number has another script's digits, then it is a value", () => {
    expect(parseSpec('add-argument n type=int', ['-٣'])).toEqual(values({ n: -3 }));
  });

  test('when no word is left for a list after REMAINDER, then it is empty and not null', () => {
    const spec = 'add-argument all nargs=REMAINDER\nadd-argument more nargs=*';
    expect(parseSpec(spec, ['a'])).toEqual(values({ all: ['a'], more: [] }));
  });

  test('when no word is left for a positional after a subcommand, then it still stores its default', () => {
    const spec = 'add-subparsers\nadd-parser go\n  add-argument mode\nadd-argument mode nargs=? default=outer';
    expect(parseSpec(spec, ['go', 'inner'])).toEqual(values({ mode: 'outer' }));
  });

  test.each([
    ['action=store_true', 2],
    ['action=store_const const=word', 1],
  ])("when a subcommand with %s has written a count's dest, then counting goes on", (keywords, count) => {
    const spec = `add-argument -v action=count\nadd-subparsers\nadd-parser go\n  add-argument -v ${keywords}\nadd-argument last`;
    expect(parseSpec(spec, ['go', '-v', 'x', '-v'])).toEqual(values({ v: count, last: 'x' }));
  });

  test('when a version is deprecated, then it prints with no warning', () => {
    expect(parseSpec('add-argument -V action=version version=1 deprecated=true', ['-V'])).toEqual(printed('1\n'));
  });
});

describe('intermixed', () => {
  const spec = 'argument-parser intermixed=true\nadd-argument n type=int\nadd-argument -v action=store_true';

  test('when -h follows a bad positional, then help is shown', () => {
    expect(parseSpec(spec, ['x', '-h'])).toEqual(helpHolding('usage: prog'));
  });

  test('when -- ends a line whose positionals are full, then it is dropped', () => {
    expect(parseSpec(spec, ['1', '-v', '--'])).toEqual(values({ n: 1, v: true }));
  });

  test('when words are left over, then they are listed as typed', () => {
    expect(parseSpec(spec, ['1', 'a', '-z', '--', 'b'])).toEqual(mistake('unrecognized arguments: a -z -- b'));
  });
});

describe('parents', () => {
  test('when only the parent adds help, then -h works', () => {
    const files = { base: 'argument-parser prefix-chars=+' };
    const spec = 'argument-parser add-help=false prefix-chars=-+ parents=base';
    expect(parseSpec(spec, ['+h'], { files })).toEqual(helpHolding('usage: prog [+h]\n'));
  });

  test('when a parent resolves a conflict of its own, then its heir need not', () => {
    const files = { base: 'argument-parser conflict-handler=resolve\nadd-argument -x dest=a\nadd-argument -x dest=b' };
    expect(parseSpec('argument-parser parents=base', ['-x1'], { files })).toEqual(values({ b: '1' }));
  });

  test('when two parents have groups with no title, then they are one group', () => {
    const files = { a: 'add-argument-group g\n  add-argument -a', b: 'add-argument-group g\n  add-argument -b' };
    expect(parseSpec('argument-parser parents=a,b', ['-h'], { files })).toEqual(helpHolding('\n\n  -a A\n  -b B\n'));
  });
});

describe('help', () => {
  test("when a group's description wraps, then its indent counts on both sides", () => {
    const spec = 'add-argument-group g description="aaaa bbbb cccc dd"';
    expect(parseSpec(spec, ['-h'], { columns: 22 })).toEqual(helpHolding('\n  aaaa bbbb cccc\n  dd\n'));
  });

  test('when a long word follows a full line, then that line ends in no space', () => {
    const spec = 'argument-parser description="0123456789 abcdefghijklmno"';
    expect(parseSpec(spec, ['-h'], { columns: 13 })).toEqual(helpHolding('\n0123456789\nabcdefghijk\nlmno\n'));
  });

  test('when a lone non-breaking space would start a line, then it stays as one piece', () => {
    const spec = 'argument-parser description="0123456789 \u00a0 next"';
    expect(parseSpec(spec, ['-h'], { columns: 13 })).toEqual(helpHolding('\n0123456789\n next\n'));
  });

  test('when raw help holds a form feed, then a line ends there', () => {
    const spec = 'argument-parser formatter=raw-text add-help=false\nadd-argument -h action=help help="a\fb"';
    expect(parseSpec(spec, ['-h'])).toEqual(helpHolding('  -h  a\n      b\n'));
  });

  test.each([
    ['type=float default=2.5', '%(default).0f', '2'],
    ['type=float default=100.25', '%(default).1e', '1.0e+02'],
    ['type=float default=0.00001', '%(default)G', '1E-05'],
    ['type=float default=1.5', '%(default)+07.2f', '+001.50'],
    ['type=int default=-5', '%(default)04d', '-005'],
    ['type=int default=493', '%(default)#o', '0o755'],
    ['type=int default=255', '%(default)X', 'FF'],
    ['action=store_false', '%(const)s', 'false'],
    ['action=count', '%(type)s', ''],
  ])('when an option has %s, then %s is "%s"', (keywords, field, text) => {
    expect(parseSpec(`add-argument -x ${keywords} help="<${field}>"`, ['-h'])).toEqual(helpHolding(`<${text}>`));
  });

  test("when the subcommands' help names its choices, then they are the names and aliases", () => {
    const spec = 'add-subparsers help="<%(choices)s>"\nadd-parser add aliases=a\nadd-parser rm';
    expect(parseSpec(spec, ['-h'])).toEqual(helpHolding('<add, a, rm>'));
  });

  test("when add-subparsers has an empty prog, then a space stays before the subcommand's name", () => {
    expect(parseSpec('add-subparsers prog=\nadd-parser go', ['go', '-h'])).toEqual(helpHolding('usage:  go [-h]\n'));
  });
});

describe("a subcommand's program name", () => {
  test('when a positional before it has an empty metavar, then its space stays', () => {
    const spec = 'add-argument a metavar=\nadd-argument b\nadd-parser go';
    expect(parseSpec(spec, ['1', '2', 'go', '-h'])).toEqual(helpHolding('usage: prog  b go [-h]\n'));
  });
});

describe('what CPython changed after 3.14.2', () => {
  test("when a group's members are apart, then usage draws them together", () => {
    const spec = 'add-mutually-exclusive-group x\nadd-argument -a group=x\nadd-argument -b\nadd-argument -c group=x';
    expect(parseSpec(spec, ['-h'])).toEqual(helpHolding('usage: prog [-h] [-a A | -c C] [-b B]\n'));
  });

  test('when a group has a positional, then usage draws it among the positionals', () => {
    const spec = 'add-argument p\nadd-mutually-exclusive-group x\n  add-argument q nargs=?\n  add-argument -a';
    expect(parseSpec(spec, ['-h'])).toEqual(helpHolding('usage: prog [-h] p [-a A | q]\n'));
  });

  test('when an option is required, then formatter=defaults leaves out its default', () => {
    const spec = 'argument-parser formatter=defaults\nadd-argument -a required=true default=1 help=text';
    expect(parseSpec(spec, ['-h'])).toEqual(helpHolding(' text\n'));
  });
});

describe('deliberate differences', () => {
  test('when an @file has a byte order mark and a form feed, then the first is dropped and the second kept', () => {
    const spec = 'argument-parser fromfile-prefix-chars=@\nadd-argument words nargs=*';
    expect(parseSpec(spec, ['@f'], { files: { f: '\ufeffa\fb\r\nc' } })).toEqual(values({ words: ['a\fb', 'c'] }));
  });

  test('when default=SUPPRESS follows set-defaults, then the dest has no value', () => {
    expect(parseSpec('set-defaults x=1\nadd-argument -x default=SUPPRESS', [])).toEqual(values({}));
  });

  test('when help names a suppressed default, then it is empty', () => {
    expect(parseSpec('add-argument -x default=SUPPRESS help="<%(default)s>"', ['-h'])).toEqual(helpHolding('<>'));
  });

  test('when subcommands have formatter=metavar-type, then help is shown', () => {
    const spec = 'argument-parser formatter=metavar-type\nadd-argument -x\nadd-parser go';
    expect(parseSpec(spec, ['-h'])).toEqual(helpHolding('usage: prog [-h] [-x str] {go} ...\n'));
  });

  test("when a parent's group is titled as a built-in one, then it stays apart", () => {
    const files = { base: 'add-argument-group g title=options\n  add-argument -a' };
    expect(parseSpec('argument-parser parents=base', ['-h'], { files })).toEqual(
      helpHolding('exit\n\noptions:\n  -a A\n'),
    );
  });

  test('when a subcommand has help=SUPPRESS, then it is hidden and still works', () => {
    const spec = 'add-parser go\nadd-parser secret help=SUPPRESS';
    expect(parseSpec(spec, ['-h'])).toEqual(printed(expect.not.stringContaining('secret')));
    expect(parseSpec(spec, ['secret'])).toEqual(values({ command: 'secret' }));
  });

  test('when a default is not of its type, then the definition is refused', () => {
    expect(parseSpec('add-argument -n type=int default=x', ['-n1'])).toEqual(refused("default 'x' is not a valid int"));
  });
});
