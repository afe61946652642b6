// Random mixtures of keywords: each is refused at a line, or else keeps a value that is typed once.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSpec } from '../support/cli.ts';

const some = (most, words) =>
  fc.shuffledSubarray(words.trim().split(/\s+/), { maxLength: most }).map((chosen) => chosen.join(' '));
const parser = some(2, 'unknown=stop unknown=collect terminator=-- intermixed=true once=true argument-default=7');
const argument = some(
  3,
  `action=append action=extend action=count action=store_true action=map action=section nargs=? nargs=* nargs=1..2
   type=int type=path default=7 default=SUPPRESS const=8 env=E split=, replace-default=true default-from=a global=true
   dash-values=true attached=true yield=true stop=true alone=true once=warn group=g`,
);
const definition = fc
  .tuple(parser, argument, argument, argument, argument, fc.boolean())
  .map(([top, a, b, c, p, hasDefault]) =>
    [
      `argument-parser ${top} ${hasDefault ? 'default-command=up' : ''}`,
      'add-argument-group g',
      `add-argument -a ${a}`,
      `add-argument -b ${b}`,
      'add-parser up',
      `  add-argument -c ${c}`,
      `  add-argument p ${p}`,
    ].join('\n'),
  );
// Each option at most once, and each value different, so that nothing has a reason to be overwritten.
const line = fc.shuffledSubarray([['-a'], ['-b', '101'], ['up'], ['-c102'], ['103'], ['104'], ['--'], ['-x105']]);

test('when keywords are mixed at random, then the outcome is orderly and no typed value is lost', () => {
  const seen = [0, 0, 0];
  const isOrderly = (spec, lines) => {
    for (const words of lines.map((parts) => parts.flat())) {
      const { status, stdout, stderr } = parseSpec(spec, words, { env: { E: '1' } });
      seen[status]++;
      if (status === 1) return void expect(stderr).toMatch(/^argparse: error: prog:\d+: /);
      if (status === 2) expect(stderr).toMatch(/^usage: /m);
      else for (const value of words.join(' ').match(/10\d/g) ?? []) expect(stdout).toContain(value);
    }
  };
  fc.assert(fc.property(definition, fc.array(line, { minLength: 8, maxLength: 8 }), isOrderly), {
    seed: 5,
    numRuns: 500,
  });
  expect(Math.min(...seen)).toBeGreaterThan(50);
});
