import { describe, expect, test } from 'vitest';
import { faultOf, fuzz, READER_NAMES } from './fuzz.ts';

const [SEED, CASES] = [1, 600];

test.each(READER_NAMES)('when the %s reader is fuzzed, then each call succeeds or names its cause', (reader) => {
  const { accepted, findings } = fuzz(reader, SEED, (count) => count < CASES);
  expect(findings).toEqual([]);
  // Cases that were all refused, or all accepted, would show little.
  expect(accepted).toBeGreaterThan(CASES / 50);
  expect(accepted).toBeLessThan(CASES * 0.9);
});

describe('the judge', () => {
  test.each([
    ['argparse: internal error: x is not a function\n', 'exit 1\n', 'internal error: x is not a function'],
    ['prog: error: undefined is required\n', 'exit 1\n', 'a JavaScript value in the output'],
    ['', 'exit 1\n', 'a failure without a cause'],
    ['argparse: error: a quote is not closed\n', '', 'a failure that lets the script run on'],
    ['argparse: error: a quote is not closed\n', 'exit 1\n', undefined],
  ])('when a failure prints %j and %j, then its fault is %j', (stderr, stdout, fault) => {
    expect(faultOf(['parse-args', '--eval'], { status: 1, stdout, stderr })).toBe(fault);
  });
});
