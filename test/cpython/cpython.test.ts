// CPYTHON_CASES sets how many command lines are compared, and CPYTHON_SEED which.
import { setImmediate } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { Comparison } from './compare.ts';
import type { Definition } from './definition.ts';
import { FEATURES } from './features.ts';
import { loadOracle, type Oracle } from './oracle.ts';

const CASES = Number(process.env.CPYTHON_CASES ?? 6000);
const SEED = Number(process.env.CPYTHON_SEED ?? 1);

let oracle: Oracle;
beforeAll(async () => {
  oracle = await loadOracle();
});

describe(`${CASES} random command lines from seed ${SEED}`, () => {
  let comparison: Comparison;
  beforeAll(
    async () => {
      comparison = new Comparison(oracle);
      while (comparison.counts.lines < CASES) {
        comparison.addRandom(SEED);
        await setImmediate();
      }
      const { counts, explained, failures } = comparison;
      if (process.env.CPYTHON_CASES) console.log({ ...counts, explained, failures: failures.length });
    },
    300_000 + CASES * 50,
  );

  test('when the engine and CPython answer them, then only the known differences remain', () => {
    expect(comparison.failures.slice(0, 3)).toEqual([]);
  });

  test('when they are counted, then each keyword, odd word and outcome is among the equal answers', () => {
    expect(FEATURES.filter((feature) => !comparison.reached.has(feature))).toEqual([]);
  });

  test('when they are counted, then known differences explain few, and some definitions are refused by both', () => {
    const { lines, equal, definitions, refusedByBoth } = comparison.counts;
    expect(equal / lines).toBeGreaterThan(0.93);
    expect(refusedByBoth / definitions).toBeGreaterThan(0.05);
    expect(refusedByBoth / definitions).toBeLessThan(0.25);
  });
});

describe('the comparison itself', () => {
  const size = { verb: 'add-argument', words: ['--size'], keywords: { nargs: '2' }, dest: 'size' };
  const root = { verb: 'argument-parser', words: [], keywords: { name: 'tool' }, parents: [], body: [size] };
  const definition: Definition = { root, method: 'parse_args' };
  const lineOf = (...words: string[]) => ({ words, columns: 80, files: {} });

  test.each([
    ['a value', ['--size', '1', '2'], { values: { size: ['1', '3'] } }],
    ['the status', ['x'], { status: 1 }],
    ['an error', ['--size', '-5'], { stderr: 'usage: tool [-h] [--size SIZE SIZE]\ntool: error: other\n' }],
    ['the help', ['-h'], { stdout: 'usage: tool [-h] [--size SIZE SIZE]\n' }],
  ])('when %s differs, then it is a failure', (_, words, change) => {
    const answer = (...request: Parameters<Oracle['answer']>) => ({
      answers: oracle.answer(...request).answers?.map((each) => ({ ...each, ...change })),
    });
    const comparison = new Comparison({ ...oracle, answer });
    comparison.add(definition, [lineOf(...words)]);
    expect(comparison.failures).toHaveLength(1);
  });

  test('when nargs=N is handed a word with a dash, then only a real option counts as the known difference', () => {
    const taken = (word: string) => oracle.optionsThatTakeOptions(definition, lineOf('--size', word, 'x'));
    expect(['-h', '--nope', '-5', '-a b', '-'].map(taken)).toEqual([['--size'], ['--size'], [], [], []]);
  });
});
