import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captured, valuesOf, words } from './support/calls.ts';
import { argparse } from './support/cli.ts';

const OPTIONS = '-in: -out:;-tries:3 -force: -mode:fast';
const ABSENT = { in: 'a', out: 'b', tries: '3', force: false, mode: 'fast' };
const parse = (options, line, ...flags) =>
  argparse(['parse-args', '--options', options, ...flags, '--', ...words(line)]);

describe('a command line', () => {
  test.each([
    ['', {}],
    ['-tries 9 -mode=slow', { tries: '9', mode: 'slow' }],
    ['-force', { force: true }],
    ['-force -tries 1', { force: true, tries: '1' }],
    ['-force=', { force: true }],
    ['-force yes', { force: 'yes' }],
    ['-tries', { tries: true }],
    ['-tries=-1', { tries: '-1' }],
    ['-mode=a=b', { mode: 'a=b' }],
    ['-mode -', { mode: '-' }],
    ['-MODE Slow -Force', { mode: 'Slow', force: true }],
    ['-tries 1 -tries 2', { tries: '2' }],
    ['-out', { out: true }],
  ])('when "%s" follows the mandatory names, then it sets %j', (line, changed) => {
    expect(valuesOf(['--options', OPTIONS], words(`-out=b -in a ${line}`))).toEqual({ ...ABSENT, ...changed });
  });

  test.each([
    ['-out=b -tries=4', ['Mandatory argument -in not given']],
    ['-in a -out b -q', ['Invalid option -q']],
    ['-in a -out b -q=1', ['Invalid option -q']],
    ['-in a -out b -for', ['Invalid option -for']],
    ['-in a -out b --force', ['Invalid option --force']],
    ['-in a -out b -tries -1', ['Invalid option -1']],
    ['-in a stray -out b', ['Invalid option stray']],
    ['-q', ['Invalid option -q', 'Mandatory argument -in not given', 'Mandatory argument -out not given']],
  ])('when it is "%s", then each error has a line and the status counts them', (line, errors) => {
    const stderr = errors.map((error) => `Error: ${error}\n`).join('');
    expect(parse(OPTIONS, line)).toEqual({ status: errors.length, stdout: `exit ${errors.length}\n`, stderr });
  });

  test('when there are 300 errors, then all are reported and the status is 125', () => {
    const { status, stdout, stderr } = parse(';-a:', '-q '.repeat(300));
    expect([status, stdout, stderr]).toEqual([125, 'exit 125\n', 'Error: Invalid option -q\n'.repeat(300)]);
  });

  test('when letters are clustered, or their case leaves a choice, then the word is invalid', () => {
    expect(parse(';-a: -b: -xy: -XY:', '-ab -Xy').stderr).toBe(
      'Error: Invalid option -ab\nError: Invalid option -Xy\n',
    );
    expect(valuesOf(['--options', ';-a: -A:'], ['-A'])).toEqual({ a: false, A: true });
  });

  test('when it is -h, then it gives help, unless the string defines -h', () => {
    expect(captured(['parse-args', '--options', OPTIONS, ...words('--format json -- -h')])).toMatch(/^usage: script /);
    expect(valuesOf(['--options', '-h:'], words('-h host'))).toEqual({ h: 'host' });
  });
});

describe('an option string', () => {
  test.each([
    ['--login: --secret:', '--login l --secret=s', { login: 'l', secret: 's' }],
    [';-who:ann -tall:170cm', '', { who: 'ann', tall: '170cm' }],
    [';-u:http://h:80/ -m:"two words" -s:\'a;"b\' -e:""', '', { u: 'http://h:80/', m: 'two words', s: 'a;"b', e: '' }],
    [';-p:C:\\dir -c:$(x) -n:-1 -t:false', '', { p: 'C:\\dir', c: '$(x)', n: '-1', t: 'false' }],
    [' -a:\n\t--dry-run: ; ', '-a --dry-run', { a: true, dry_run: true }],
    ['', '', {}],
  ])('when it is %j, then it is read', (options, line, values) => {
    expect(valuesOf(['--options', options], words(line))).toEqual(values);
  });

  test.each([
    ['-a;', 3, "expected ':' after -a"],
    [';-c: 5', 6, 'expected a name that starts with - or --', "a default follows its ':' with no space"],
    ['-a:1;-b:', 4, 'the mandatory -a cannot have a default', "optional names stand after the ';'"],
    ['a:', 1, 'expected a name that starts with - or --'],
    ['"-a:"', 1, 'expected a name that starts with - or --', 'leave out the quotes that batch keeps around the string'],
    ['-a:;-b:;', 8, "a second ';'", 'quote a default that holds one: -s:"a;b"'],
    ['-a:;-a:', 5, '-a is defined twice'],
    ['-a: --a:', 5, '--a and -a would share a variable'],
    [';-m:"two', 5, 'this quote is not closed'],
    [';-m:"a"b', 8, "expected a space or ';' after the default", 'quote the whole default'],
  ])('when it is %j, then a caret marks column %i', (options, column, message, hint = undefined) => {
    const picture = `  ${options}\n  ${'^'.padStart(column)}\n${hint ? `hint: ${hint}\n` : ''}`;
    const stderr = `argparse: error: option string, column ${column}: ${message}\n${picture}`;
    expect(parse(options, '')).toEqual({ status: 1, stdout: 'exit 1\n', stderr });
  });

  test('when wide characters stand before the mistake, then the column counts characters and the caret cells', () => {
    expect(parse(';-a:😀 x', '').stderr).toMatch(/column 7: .*\n {2};-a:😀 x\n {9}\^\n/);
  });

  test('when it is any text, then it gives a definition or a refusal with its place', () => {
    const piece = fc.constantFrom('-a:', ' -b:', ' --c-d:', ' -h:', ';', ...'-: "\'x1=?%.\\\né😀', 'SUPPRESS');
    const seen = new Set();
    const property = fc.property(fc.string({ unit: piece, maxLength: 8 }), (options) => {
      const { status, stdout, stderr } = parse(options, '', '--format=json');
      const kind = stderr.startsWith('argparse') ? 'refused' : status === 0 ? 'parsed' : 'incomplete';
      seen.add(kind);
      if (kind === 'refused') expect(stderr).toMatch(/^argparse: error: option string, column \d+: .+\n.*\n +\^\n/);
      else if (kind === 'parsed') expect([typeof JSON.parse(stdout), stderr]).toEqual(['object', '']);
      else expect(stderr).toMatch(new RegExp(`^(Error: Mandatory argument \\S+ not given\\n){${status}}$`));
    });
    fc.assert(property, { seed: 7, numRuns: 1500 });
    expect(seen.size).toBe(3);
  });

  test('when it is made from random names and defaults, then each name gets what was typed or its default', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab:;= $*\\-') });
    const entry = fc.record({
      name: fc.stringMatching(/^--?[a-g][a-z0-9]{0,3}$/),
      mandatory: fc.boolean(),
      fallback: fc.option(text),
      typed: fc.option(text),
    });
    const destOf = ({ name }) => name.replace(/^-+/, '');
    const property = fc.property(fc.uniqueArray(entry, { selector: destOf, maxLength: 6 }), (entries) => {
      const written = ({ name, mandatory, fallback }) =>
        `${name}:${mandatory || fallback === null ? '' : `"${fallback}"`}`;
      const side = (mandatory) => entries.filter((each) => each.mandatory === mandatory).map(written);
      const isTyped = ({ mandatory, typed }) => mandatory || typed !== null;
      const line = entries.filter(isTyped).map(({ name, typed }) => `${name}=${typed ?? ''}`);
      const expected = entries.map((each) => [
        destOf(each),
        isTyped(each) ? each.typed || true : (each.fallback ?? false),
      ]);
      const options = `${side(true).join(' ')};${side(false).join(' ')}`;
      expect(valuesOf(['--options', options], line)).toEqual(Object.fromEntries(expected));
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });
});
