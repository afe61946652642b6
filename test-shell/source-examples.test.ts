// Runs the example of each source, and the shell steps of the CI examples.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { ok, words } from '../test/support/calls.ts';
import { readDotenvReport, readGithubFile } from '../test/support/ci-files.ts';
import { describeInShells, ROOT, runProgram, scratch } from './support/shells.ts';

const path = (name) => join(ROOT, 'examples', name);
const read = (name) => readFileSync(path(name), 'utf8');
const failed = (status, cause) => ({ status, stdout: '', stderr: expect.stringContaining(cause) });

test.each([
  ['copy.sh', ['-j2', 'a b', '*'], ok('a b with 2 jobs\n* with 2 jobs\n')],
  ['copy.sh', words('a -j many'), failed(2, "invalid int value: 'many'")],
  ['rotate-logs.sh', ['a b'], ok('would move a b.1 to a b.2\nwould move a b to a b.1\n')],
  ['rotate-logs.sh', words('-k1 --compress gzip a'), ok('would move a to a.1\nwould run gzip on a.1\n')],
  [
    'map-share.sh',
    words('-SERVER nas -share=docs -readonly'),
    ok('would mount //nas/docs on /mnt/team share as guest (ro)\n'),
  ],
  ['map-share.sh', words('-server nas'), failed(1, 'Error: Mandatory argument -share not given\n')],
  [
    'thumbnails.sh',
    words('make 64 48 a.png -to s b.png'),
    ok('would scale a.png to 64x48 as s/a.png\nwould keep s/b.png\n'),
  ],
  ['thumbnails.sh', words('crop a.png 0 1 20 30'), ok('would crop a.png from 0,1 to 20,30\n')],
  ['thumbnails.sh', words('crop a.png 0 1'), failed(2, 'argument box: needs 2 more values')],
  ['thumbnails.sh', words('cache clear'), ok('would empty the cache\n')],
])('when %s is run with %j, then it does its job', async (name, line, printout) => {
  expect(await runProgram([path(name), ...line], { cwd: scratch({ 's/b.png': '' }) })).toEqual(printout);
});

describeInShells(
  'wait-for.sh',
  (shell) => {
    const run = (line) => runProgram([...shell.command, path('wait-for.sh'), ...line], { env: { WAIT_TIMEOUT: '5' } });

    test('when it is given services, then it keeps them apart', async () => {
      expect(await run(["o'db:5432", '[::1]:80'])).toEqual(
        ok("would wait 5 s for port 5432 of o'db\nwould wait 5 s for port 80 of [::1]\nat most 10 s in all\n"),
      );
    });

    test('when a port is too high, then it fails as a bad command line does', async () => {
      expect(await run(['db:70000'])).toEqual(failed(2, 'wait-for.sh: error: the port of db:70000 is over 65535\n'));
    });
  },
  ['dash', 'ash', 'ksh'],
);

const checkout = () => scratch({ 'ci/release.args': read('ci/release.args'), output: '', summary: '' });
const step = (script, cwd, env) => runProgram(['bash', '-eo', 'pipefail', '-c', script], { cwd, env });

describe('the GitHub workflow', () => {
  async function dispatch(input) {
    const cwd = checkout();
    const file = (name) => readFileSync(join(cwd, name), 'utf8');
    const context = { 'inputs.arguments': input };
    let last = ok('');
    for (const { id, run, env, if: condition } of parseYaml(read('ci/github.yml')).jobs.release.steps) {
      if (!run || last.status || (condition && !context[/^(\S+) != ''$/.exec(condition)[1]])) continue;
      // An expression inside a script would be run as code.
      expect(run).not.toContain('${{');
      const values = Object.entries(env).map(([name, value]) => [name, context[/^\$\{\{ (\S+) \}\}$/.exec(value)[1]]]);
      last = await step(run, cwd, {
        ...Object.fromEntries(values),
        GITHUB_OUTPUT: 'output',
        GITHUB_STEP_SUMMARY: 'summary',
      });
      for (const [name, value] of readGithubFile(file('output'))) context[`steps.${id}.outputs.${name}`] = value;
    }
    return { ...last, output: file('output'), summary: file('summary') };
  }

  test('when the input tries to run a command and forge an output, then it stays a note', async () => {
    const note = '$(echo ran)\nARGPARSE_EOF\nenvironment=production';
    expect(await dispatch(`staging api web --note "${note}"`)).toMatchObject({
      ...ok('would release ["api","web"] to staging (dry run: false)\n'),
      summary: `${note}\n`,
    });
  });

  test.each([
    ['--help', 0, 'usage: release'],
    ['moon api', 2, "invalid choice: 'moon'"],
    ["staging api --note 'x", 2, 'unclosed'],
  ])('when the input is %j, then nothing is written or released', async (input, status, cause) => {
    expect(await dispatch(input)).toEqual({ ...failed(status, cause), output: '', summary: '' });
  });
});

describe('the GitLab pipeline', () => {
  async function trigger(input) {
    const cwd = checkout();
    const { arguments: first, release } = parseYaml(read('ci/gitlab.yml'));
    const parsed = await step(first.script.join('\n'), cwd, { ARGUMENTS: input });
    if (parsed.status !== 0) return parsed;
    const report = readDotenvReport(readFileSync(join(cwd, first.artifacts.reports.dotenv), 'utf8'));
    return step(release.script.join('\n'), cwd, Object.fromEntries(report));
  }

  test.each([
    [
      `production api --dry-run --note 'a "b" $(c)'`,
      ok('would release ["api"] to production (dry run: true)\nnote: a "b" $(c)\n'),
    ],
    ['--help', ok('')],
    ['staging api --note "a\nrelease_environment=production"', failed(1, 'cannot carry a line break')],
    ['staging api --note $CI_JOB_TOKEN', failed(1, 'which GitLab would expand')],
  ])('when the variable is %j, then the later job gets it whole or does nothing', async (input, printout) => {
    expect(await trigger(input)).toEqual(printout);
  });
});
