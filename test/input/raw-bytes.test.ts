import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rawVariable } from '../../src/cli/raw-input.ts';
import { run } from '../../src/cli/run.ts';
import { decodeBytes, encodeBytes } from '../../src/text/bytes.ts';
import { fakeSystem } from '../support/cli.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');

/** As Node hands over `line`, on a system that has /proc or not. */
function typed(line, hasProc = true) {
  const words = latin1(line).toString().split(' ');
  const cmdline = latin1(`node -- argparse ${line} `.replaceAll(' ', '\0'));
  const { stdout, ...rest } = run(words, fakeSystem(), () => (hasProc ? cmdline : undefined));
  return { ...rest, stdout: encodeBytes(stdout).toString('latin1') };
}

test('when any bytes are decoded and encoded, then they are the same', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: 'binary', maxLength: 2 }).map((text) => Buffer.from(text)),
    fc.constantFrom('\xed\xb2\x80', '\xef\xbf\xbd', '\xc0\x80', '\xf4\x90\x80\x80', '\xf0\x9f\x92\x80').map(latin1),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const bytes = Buffer.concat(pieces);
    return encodeBytes(decodeBytes(bytes)).equals(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('when an argument is Latin-1, then shell code holds its bytes', () => {
  expect(typed('parse-args --template <x> -- caf\xe9')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/x='?caf\xe9/),
    stderr: '',
  });
});

test.each(['json', 'github', 'dotenv'])('when %s cannot carry the bytes, then they are refused', (format) => {
  const { status, stdout, stderr } = typed(`parse-args --template <x> --format ${format} -- caf\xe9`);
  expect({ failed: status !== 0, stdout, stderr }).toEqual({
    failed: true,
    stdout: '',
    stderr: expect.stringContaining('UTF-8'),
  });
});

test("when the system cannot give an argument's bytes, then it is refused, and the script stops", () => {
  expect(typed('parse-args --template <x> -- caf\xe9', false)).toEqual({
    status: 1,
    stdout: 'exit 1\n',
    stderr: expect.stringContaining(
      "the argument 'caf\ufffd' is not UTF-8, and its bytes cannot be read on this system",
    ),
  });
});

test("when the system cannot give a variable's bytes, then it is refused", () => {
  expect(() => rawVariable('NAME', 'caf\ufffd', () => undefined)).toThrow('the variable NAME is not UTF-8');
});

test('when the command line in /proc has been overwritten, then it is not trusted', () => {
  const words = ['parse-args', '--template', '<x>', '--', 'caf\ufffd'];
  expect(run(words, fakeSystem(), () => latin1('a title\0\0\0\0\0\0\0\0'))).toEqual({
    status: 1,
    stdout: 'exit 1\n',
    stderr: expect.stringContaining('its bytes cannot be read'),
  });
});
