import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '../../src/values/pattern.ts';
import { parseSpec } from '../support/cli.ts';

test('when a pattern is random, then it matches what a RegExp matches', () => {
  const { pattern } = fc.letrec((tie) => {
    const group = tie('pattern').map((inner) => `(${inner})`);
    const atom = fc.oneof({ maxDepth: 3 }, fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\u{1f600}'), group);
    const count = fc.constantFrom('', '', '*', '+', '?', '{0}', '{2}', '{1,3}', '{2,}');
    const piece = fc.oneof(
      { arbitrary: fc.tuple(atom, count).map((both) => both.join('')), weight: 9 },
      { arbitrary: fc.constantFrom('^', '$'), weight: 1 },
    );
    const branch = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
    return { pattern: fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|')) };
  });
  const values = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\u{1f600}'), maxLength: 4 }), { minLength: 8 });
  const property = fc.property(pattern, values, (source, words) => {
    const [ours, theirs] = [compilePattern(source), new RegExp(`^(?:${source})$`, 'su')];
    return words.every((word) => ours.test(word) === theirs.test(word));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('when a pattern would make a RegExp backtrack for ever, then a value that fails it is refused', () => {
  expect(parseSpec('add-argument x pattern=([a-z]+-?)+', [`${'a'.repeat(200)}!`])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('([a-z]+-?)+'),
  });
});
