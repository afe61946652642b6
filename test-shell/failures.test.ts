// No failure may let a script run on. None of these scripts uses `set -e`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../src/cli/run.ts';
import { ok, payloadOf, words } from '../test/support/calls.ts';
import { fakeSystem } from '../test/support/cli.ts';
import { describeInShells, describeWith, ROOT, runProgram, runScript, SHELLS, scratch } from './support/shells.ts';

const LINE = 'eval "$(argparse parse-args --spec "$0" -- "$@" || echo exit 1)"';
const script = (line = LINE, statement = 'add-argument file') =>
  `#!/bin/sh\n#@ ${statement}\n${line}\necho "on $file"\n`;
const stopped = (status, cause) => ({ status, stdout: '', stderr: expect.stringMatching(cause) });

describeInShells('the eval line', (shell) => {
  test.each([
    ['the line is good', script(), 'a', ok('on a\n')],
    ['help is asked for', script(), '-h', ok(expect.stringMatching(/^usage: prog \[-h\] file\n.*and exit\n$/s))],
    ['the line is bad', script(), '', stopped(2, /^usage: prog \[-h\] file\nprog: error: .* required: file\n$/)],
    ['the definition is broken', script(LINE, 'add-argument file nargz=2'), 'a', stopped(1, /prog:2: .*nargz/)],
    [
      'argparse is missing',
      script(`PATH=/nowhere; ${LINE}`),
      'a',
      stopped(1, /argparse.*not found|not found.*argparse/),
    ],
    ['argparse is killed', script(`PATH=$PWD/killed:$PATH; ${LINE}`), 'a', stopped(1, /dying/)],
  ])('when %s, then the script goes no further than it should', async (_, text, line, printout) => {
    const files = { 'killed/argparse': '#!/bin/sh\necho dying >&2; kill -KILL $$' };
    expect(await runScript(shell, text, words(line), { files })).toEqual(printout);
  });

  test('when a cache is evaluated by mistake, then the shell complains', async () => {
    const { stdout } = run(['parse-args', '--parser', payloadOf([], ['add-argument', 'x']), 'a'], fakeSystem());
    expect(await runScript(shell, 'eval "$1"', [stdout])).toEqual(stopped(127, /not found|no such file/i));
  });
});

describeWith('bash', 'a bash script', () => {
  const bare = (flags) => script(`eval "$(argparse parse-args ${flags})"`);
  const bash = (text, line = 'a') => runScript(SHELLS.bash, text, words(line));

  test.each([
    ['the spec is missing', '--spec gone -- "$@"', 1, /cannot read the spec 'gone'/],
    ['the payload is unset', '--parser "$parser" -- "$@"', 1, /the payload is empty/],
    ['the payload is corrupt', '--parser e30x --eval -- "$@"', 1, /the payload is corrupt/],
    ['a flag is misspelled', '--spec "$0" --exprot -- "$@"', 2, /--exprot/],
    ['a name is reserved', `--template '<PATH>' -- "$@"`, 1, /PATH is reserved in bash\nhint: .*--prefix/],
    ['the -- is forgotten', '--spec "$0" -v "$@"', 2, /go after --/],
  ])('when %s, then even a bare eval stops it', async (_, flags, status, cause) => {
    expect(await bash(bare(flags))).toEqual(stopped(status, cause));
  });

  test('when argparse crashes, then it says so, and its output stops the script', async () => {
    const readFile = () => {
      throw new TypeError('out of order');
    };
    const crash = run(words('parse-args --spec prog --'), { ...fakeSystem(), readFile });
    expect(crash.stderr).toBe('argparse: internal error: out of order\n');
    expect(await runScript(SHELLS.bash, 'eval "$1"; echo on', [crash.stdout])).toEqual({ ...ok(''), status: 1 });
  });

  test('when it is piped to the shell, then the error says what to use for "$0"', async () => {
    const input = readFileSync(join(ROOT, 'examples/copy.sh'));
    expect(await runProgram(['bash', '-s', 'a'], { input, cwd: scratch() })).toEqual(
      stopped(1, /heredoc with --spec -/),
    );
  });

  test('when the parser was started with --format bash, then a bare eval works and stops', async () => {
    const parser = payloadOf(words('--name prog --format bash'), ['add-argument', 'file']);
    const text = bare(`--parser ${parser} -- "$@"`);
    expect([await bash(text), await bash(text, '')]).toEqual([ok('on a\n'), stopped(2, /required: file/)]);
  });

  test('when an option string is used with --no-exit, then the script handles the error itself', async () => {
    const text = `set -e
code=$(argparse parse-args --options '-from: -to:;-wait:5' --no-exit -- "$@")
eval "$code" || echo "$? error: no \${argparse_missing[*]}, to=$to, wait=$wait"`;
    expect(await bash(text, '-to=b -wait=9')).toEqual({
      ...ok('1 error: no from, to=b, wait=9\n'),
      stderr: 'Error: Mandatory argument -from not given\n',
    });
  });

  // Such a script tells a cache from help by whether base64 can decode it.
  const inOriginalStyle = `p=$(argparse argument-parser --name "$0" --description="Counts lines")
p=$(argparse add-argument --parser "$p" --argument=files --metavar=file --nargs='*' --help-text="What to count")
p=$(argparse add-argument --parser "$p" --argument=-q --argument=--quiet --arg-action=count)
cache=$(argparse parse-args --parser "$p" -- "$@")
[ -n "$cache" ] && base64 -d <<<"$cache" &>/dev/null || { printf %s "$cache" >&2; exit 9; }
echo $(argparse get --args "$cache" quiet) $(argparse get --args "$cache" files)`;

  test.each([
    ['+e', '-qq a b', ok('2 a b\n')],
    ['-e', '', ok('0\n')],
    [
      '+e',
      '--bad',
      stopped(9, /^usage: prog \[-h\] \[-q\] \[file \.\.\.\]\nprog: error: unrecognized arguments: --bad\n$/),
    ],
    ['-e', '--bad', stopped(2, /unrecognized arguments: --bad\n$/)],
    ['-e', '-h', stopped(9, /^usage: prog .*Counts lines/s)],
  ])(
    'when it is in the original tool’s style, under set %s with "%s", then it works',
    async (option, line, printout) => {
      expect(await bash(`set ${option}\n${inOriginalStyle}`, line)).toEqual(printout);
    },
  );
});
