import { expect, test } from 'vitest';
import { parseByCommands } from './both-ways.ts';
import { parseSpec } from './cli.ts';

export function refusal(place, message, hint) {
  const stderr = `argparse: error: ${place}${message}\n${hint ? `hint: ${hint}\n` : ''}`;
  return { status: 1, stdout: '', stderr };
}

/**
 * A test for each `[spec, message, hint]`. The fault is on the line that ends in `# here`, or else on the last.
 * Unless `isSpecOnly`, the same statements given as commands must be refused in the same words.
 */
export function specsAreRefused(cases, { isSpecOnly = false, ...world } = {}) {
  for (const [spec, message, hint] of cases) {
    test(`when the spec is ${JSON.stringify(spec.slice(0, 200))}, then it is refused with "${message}"`, () => {
      const lines = spec.split('\n');
      const line = lines.findIndex((text) => text.endsWith('# here')) + 1 || lines.length;
      expect(parseSpec(spec, [], world)).toEqual(refusal(`prog:${line}: `, message, hint));
      if (isSpecOnly) return;
      const { status, stderr } = parseByCommands(spec, [], world);
      expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(message) });
    });
  }
}
