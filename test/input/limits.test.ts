import { expect, test } from 'vitest';
import { argparse } from '../support/cli.ts';
import { AT_THE_NESTING_LIMIT, GROWING, PAST_A_LIMIT } from '../support/large-inputs.mjs';

const run = ({ words, ...world }) => argparse(words, world);

test.each(Object.keys(PAST_A_LIMIT))('when the input is %s, then it is refused, and the limit is named', (name) => {
  const [cause, call] = PAST_A_LIMIT[name];
  const { words, ...world } = call();
  const { status, stdout, stderr } = argparse(words, world);
  expect(status).not.toBe(0);
  expect(stderr).toContain(cause);
  expect(stderr.length).toBeLessThan(2000);
  if (words[0] === 'get') expect(stdout).toBe('');
  else expect(stdout).toMatch(new RegExp(`exit ${status}\\n$`));
});

test.each(Object.keys(AT_THE_NESTING_LIMIT))('when %s nest 32 deep, then they work', (name) => {
  expect(run(AT_THE_NESTING_LIMIT[name]())).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['positionals', 'p9989=9989'],
  ['values of nargs=N', ' 9999)'],
  ['bytes of script around a spec', "x=''"],
  ['lines of an @file', "'folder/file 499999.txt')"],
  ['items of a cache', '\0folder/file 499999.txt\0'],
])('when the %s are at or near their limit, then the last one arrives', (name, last) => {
  const [size, call] = GROWING[name];
  const { status, stdout, stderr } = run(call(size));
  expect({ status, stderr, hasLast: stdout.includes(last) }).toEqual({ status: 0, stderr: '', hasLast: true });
});
