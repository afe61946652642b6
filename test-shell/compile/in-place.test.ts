import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProgram, scratch } from '../support/shells.ts';

const EVAL = 'eval "$(argparse parse-args --spec "$0" -- "$@" || echo exit 1)"';
const HEAD = '#!/usr/bin/env bash\n# caf\xe9\n#@ add-argument name help="Who"\n';
const TAIL = '\necho "hello ${name-}${my_name-}"  ';
const QUIET = { status: 0, stdout: '', stderr: '' };

function project(line = EVAL, head = HEAD) {
  const cwd = scratch({ 'a.sh': Buffer.from(head + line + TAIL, 'latin1') });
  const path = join(cwd, 'a.sh');
  return {
    cwd,
    path,
    text: () => readFileSync(path, 'latin1'),
    compile: (...flags) => runProgram(['argparse', 'compile', '--spec', 'a.sh', ...flags], { cwd }),
    runWithoutArgparse: (...words) => runProgram(['/bin/bash', 'a.sh', ...words], { cwd, env: { PATH: '/nowhere' } }),
  };
}

test('when a script is compiled in place, then it keeps its mode and other bytes, and needs no argparse', async () => {
  const script = project();
  chmodSync(script.path, 0o751);
  expect(await script.compile('--in-place')).toEqual(QUIET);
  expect(script.text().replace(/# >>> argparse compile.*# <<< argparse compile/s, EVAL)).toBe(HEAD + EVAL + TAIL);
  expect({ mode: statSync(script.path).mode & 0o777, files: readdirSync(script.cwd) }).toEqual({
    mode: 0o751,
    files: ['a.sh'],
  });
  expect(await script.runWithoutArgparse('you')).toEqual({ ...QUIET, stdout: 'hello you\n' });
});

test('when it is compiled again, then the file is not touched, even if its help looks like a spec or a marker', async () => {
  const description =
    '#@ argument-parser formatter=raw-description description="a\n#@ #@ add-argument b\n#@ # <<< argparse compile"\n';
  const script = project(EVAL, HEAD + description);
  await script.compile('--in-place');
  const before = { text: script.text(), inode: statSync(script.path).ino };
  expect(await script.compile('--in-place')).toEqual(QUIET);
  expect({ text: script.text(), inode: statSync(script.path).ino }).toEqual(before);
  expect((await script.runWithoutArgparse('-h')).stdout).toContain('a\n#@ add-argument b\n# <<< argparse compile\n');
});

test('when the definition changes, then --check fails until the script is compiled again', async () => {
  const script = project();
  const stale = {
    status: 1,
    stdout: '',
    stderr: 'argparse: a.sh is out of date\nhint: run argparse compile --spec a.sh --in-place\n',
  };
  expect(await script.compile('--check')).toEqual(stale);
  await script.compile('--in-place');
  expect(await script.compile('--check')).toEqual(QUIET);
  const changed = script.text().replace('help="Who"', 'help="Whom"');
  writeFileSync(script.path, changed, 'latin1');
  expect(await script.compile('--check')).toEqual(stale);
  expect(script.text()).toBe(changed);
  await script.compile('--in-place');
  expect(await script.compile('--check')).toEqual(QUIET);
});

test('when the eval line has flags and several lines, then the block keeps them for later runs', async () => {
  const script = project(
    '  eval "$(argparse parse-args --prefix my_ \\\n    --spec="${BASH_SOURCE[0]}" --name \'say hi\' -- "$@")" # parse',
  );
  expect(await script.compile('--in-place', '--function', 'read_line')).toEqual(QUIET);
  expect(script.text()).toContain("  # >>> argparse compile --prefix my_ --function read_line --name 'say hi'\n");
  expect(await script.compile('--check')).toEqual(QUIET);
  expect(await script.runWithoutArgparse('you')).toEqual({ ...QUIET, stdout: 'hello you\n' });
});

test('when the script is reached through a link, then the link stays', async () => {
  const script = project();
  symlinkSync('a.sh', join(script.cwd, 'link'));
  expect(await runProgram(['argparse', 'compile', '--spec', 'link', '--in-place'], { cwd: script.cwd })).toEqual(QUIET);
  expect({
    isLink: lstatSync(join(script.cwd, 'link')).isSymbolicLink(),
    hasEval: script.text().includes(EVAL),
  }).toEqual({ isLink: true, hasEval: false });
});

test.each([
  ['no eval line', `# ${EVAL}`, 'there is no eval line or compiled block to replace'],
  ['two eval lines', `${EVAL}\n${EVAL}`, 'there is more than one eval line'],
  ['more on the line', `${EVAL} || usage`, 'the eval line does more than parse "$@"'],
  ['other words to parse', EVAL.replace('"$@"', '-x "$@"'), 'the eval line does more than parse "$@"'],
  [
    'a flag that compile lacks',
    EVAL.replace('--spec', '--local --spec'),
    "a compiled parser cannot do what the flags '--local' ask for",
  ],
  [
    'a flag with a variable',
    EVAL.replace('--spec', '--name "$me" --spec'),
    'the eval line\'s "$me" is not known until the script runs',
  ],
  ['a function of the same name', `parse_args() { :; }\n${EVAL}`, 'the script has a function parse_args of its own'],
  ['a block without an end', '# >>> argparse compile', "the compiled block has no '# <<< argparse compile' line"],
])('when a script has %s, then it is refused and left alone', async (_, line, message) => {
  const script = project(line);
  expect(await script.compile('--in-place')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`argparse: error: a.sh: ${message}`),
  });
  expect(script.text()).toBe(HEAD + line + TAIL);
});
