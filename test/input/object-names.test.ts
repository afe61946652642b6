// Names that mean something to a JavaScript object mean nothing here.
import { describe, expect, test } from 'vitest';
import { argparse, parseSpec } from '../support/cli.ts';

const printed = (stdout) => ({ status: 0, stdout, stderr: '' });
const line = (...words) => argparse(words).stdout.trim();

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty'])('the name %s', (name) => {
  const entries = ({ values }) => Object.entries(values);

  test('when it is a subcommand, a group, an option, a choice and a variable, then each works', () => {
    const spec = `add-parser ${name}\n  add-argument-group ${name}\n    add-argument --${name} choices=${name} env=${name}`;
    const expected = [
      ['command', name],
      [name, name],
    ];
    expect(entries(parseSpec(spec, [name, `--${name}`, name]))).toEqual(expected);
    expect(entries(parseSpec(spec, [name], { env: { [name]: name } }))).toEqual(expected);
    expect(entries(parseSpec(spec, [name]))).toEqual([
      ['command', name],
      [name, null],
    ]);
  });

  test('when it is a dest and a key of a map, then it survives a payload and a cache', () => {
    const payload = line(
      'add-argument',
      '--parser',
      line('argument-parser'),
      `--argument=--${name}`,
      '--arg-action=map',
    );
    const cache = line('parse-args', '--parser', payload, '--', `--${name}`, `${name}=1`);
    expect(argparse(['get', '--args', cache, '--json'])).toEqual(printed(`{"${name}":{"${name}":"1"}}\n`));
  });

  test('when it is in a template or an option string, then it is a dest', () => {
    const json = (...words) => argparse(['parse-args', '--format=json', ...words]);
    expect(json('--template', `<${name}>`, '--', 'v')).toEqual(printed(`{"${name}":"v"}\n`));
    expect(json('--options', `-${name}:`, '--', `-${name}`, 'v')).toEqual(printed(`{"${name}":"v"}\n`));
  });

  test('when it is in help text, then it is no placeholder', () => {
    expect(parseSpec(`add-argument -x help="%(${name})s"`, ['-h']).stdout).not.toMatch(/function|\[object/);
  });

  test.each([
    ['a statement', () => parseSpec(name, [])],
    ['a keyword', () => parseSpec(`add-argument -x ${name}=1`, [])],
    ['an action', () => parseSpec(`add-argument x action=${name}`, [])],
    ['a subcommand', () => parseSpec('add-parser a', [name])],
    ['a message', () => parseSpec('argument-parser messages=m', [], { files: { m: `{"${name}": ""}` } })],
    ['a command of argparse', () => argparse([name])],
    ['a name for get', () => argparse(['get', '--args', btoa('{"x":1}'), name])],
  ])('when it is used as %s that does not exist, then it is refused by name', (_, run) => {
    const { status, stdout, stderr } = run();
    expect({ failed: status !== 0, stdout }).toEqual({ failed: true, stdout: '' });
    expect(stderr).toMatch(new RegExp(`(?<!internal) error: .*${name}`));
  });
});
