// COMPILE_DEFINITIONS and COMPILE_SEED choose a longer or another run.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { VERBS } from '../../src/definition/keywords.ts';
import { singleQuoted } from '../../src/output/quote.ts';
import { argparse } from '../../test/support/cli.ts';
import { describeInShells, describeWith, runProgram, scratch } from '../support/shells.ts';
import { FILES, randomDefinition } from './definitions.ts';

const COUNT = Number(process.env.COMPILE_DEFINITIONS ?? 150);
const SEED = Number(process.env.COMPILE_SEED ?? 1);
const LINES = 12;

function world(spec, env = {}) {
  const colour = env.FORCE_COLOR ? 'always' : 'auto';
  const files = { ...FILES, './data.txt': '', prog: spec };
  return { files, dirs: ['dir', './dir'], env: { HOME: '.', ...env }, colour };
}

const isValid = (spec) => argparse(['parse-args', '--spec', 'prog'], world(spec)).status !== 1;
const succeeds = ({ flags, spec }, { words, env }) =>
  argparse(['parse-args', ...flags, '--', ...words], world(spec, env)).status === 0;
const definitions = Array.from({ length: COUNT }, (_, index) =>
  randomDefinition(SEED * 1_000_000 + index, LINES, { isValid, succeeds }),
);

function compiled({ flags, spec }, dialect) {
  const { status, stdout, stderr } = argparse(['compile', ...flags, '--format', dialect], world(spec));
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** Prints each variable with its attributes, and then tries argparse_error. */
function dump(names, dialect) {
  const shown = names.map((name) =>
    dialect === 'sh' ? `printf '${name}=<%s>\\n' "\${${name}-unset}"` : `typeset -p ${name} 2>/dev/null || :`,
  );
  return `${shown.join('\n')}\nargparse_error 'the $end'`;
}

/** A script that prints what the eval line and then the compiled parser do with each line. */
function comparison(definition, dialect) {
  const { flags, spec, lines } = definition;
  const answers = lines.map(({ words, env }) =>
    argparse(['parse-args', ...flags, '--format', dialect, '--', ...words], world(spec, env)),
  );
  const names = [...new Set(answers.flatMap(({ stdout }) => /unset -v ([\w ]*\w)/.exec(stdout)?.[1].split(' ') ?? []))];
  const isParsed = answers.some(({ stdout }) => stdout.includes('argparse_error'));
  expect(names.includes('argparse_given')).toBe(isParsed);
  const runs = lines.flatMap(({ words, env }, index) => {
    const { stdout, stderr } = answers[index];
    const settings = Object.entries(env).map(([name, value]) => `export ${name}=${singleQuoted(value)}; `);
    const byEval = `printf %s ${singleQuoted(stderr.replace(/^(?:\x1b\[[\d;]*m)?hint: .*\n/gm, ''))} >&2; eval ${singleQuoted(stdout)}`;
    const calls = [byEval, `parse_args ${words.map(singleQuoted).join(' ')}`];
    return calls.map(
      (call) =>
        `(set -eu; IFS=a-0123456789; ${settings.join('')}${call}; show) 2>errors; printf '\\036%s\\036' $?; report`,
    );
  });
  const report = `report() { while IFS= read -r line; do printf '%s\\n' "$line"; done <errors; printf '\\035'; }`;
  return [compiled(definition, dialect), `show() {\n${dump(names, dialect)}\n}`, report, ...runs].join('\n');
}

describeInShells('a compiled parser', ({ command, dialect }) => {
  test('when given random lines, then it sets, prints and exits as the eval line does', async () => {
    const folder = scratch(FILES);
    const differences = [];
    for (const [number, definition] of definitions.entries()) {
      writeFileSync(join(folder, 'script'), comparison(definition, dialect));
      const { stdout, stderr } = await runProgram([...command, 'script'], { cwd: folder, env: { HOME: '.' } });
      const results = stdout.split('\x1d');
      const source = `${number}: ${definition.flags.join(' ')}\n${definition.spec}`;
      if (stderr !== '' || results.length !== 2 * LINES + 1) differences.push({ source, stderr });
      const index = definition.lines.findIndex((_, line) => results[2 * line] !== results[2 * line + 1]);
      if (index >= 0)
        differences.push({
          source,
          line: JSON.stringify(definition.lines[index]),
          byEval: results[2 * index],
          compiled: results[2 * index + 1],
        });
    }
    expect(differences.slice(0, 5)).toEqual([]);
  }, 3_600_000);
});

test('when the definitions are drawn, then they use every keyword that bears on parsing, and many lines succeed', () => {
  const specs = definitions.map(({ spec }) => spec).join('');
  const keywords = ['add-argument', 'add-parser'].flatMap((verb) => Object.keys(VERBS[verb].keywords));
  expect(keywords.filter((keyword) => !specs.includes(` ${keyword}=`))).toEqual([
    'name',
    'epilog',
    'parents',
    'prefix',
    'format',
  ]);
  const successes = definitions.flatMap((definition) => definition.lines.filter((line) => succeeds(definition, line)));
  expect(
    definitions.filter((each) => compiled(each, 'bash').includes('_parse_args_quick')).length / COUNT,
  ).toBeGreaterThan(0.1);
  expect(successes.length / (COUNT * LINES)).toBeGreaterThan(0.25);
});

describeWith('shellcheck', 'a compiled parser', () => {
  test.each(['bash', 'sh'])(
    'when it is written for %s, then ShellCheck finds nothing',
    async (dialect) => {
      const sample = definitions.slice(0, Math.ceil(COUNT / 5));
      // A full parser that is kept as text is checked as code too.
      const unwrapped = (code) =>
        code.replace(
          /^argparse_error.*?^\}\n(.*?)^_parse_args_load\(.*?<<'PARSER'[^\n]*\n(.*)^PARSER\n\}\n/ms,
          ':\n$1$2',
        );
      const texts = sample
        .map((definition) => compiled(definition, dialect))
        .flatMap((code) => [...new Set([code, unwrapped(code)])]);
      const files = Object.fromEntries(texts.map((code, index) => [`${index}.sh`, code]));
      const result = await runProgram(['shellcheck', '--format=gcc', ...Object.keys(files)], { cwd: scratch(files) });
      expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
    },
    3_600_000,
  );
});
