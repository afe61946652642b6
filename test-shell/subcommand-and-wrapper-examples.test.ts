import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeInShells, ROOT, runProgram, scratch } from './support/shells.ts';

describe('examples/cluster.sh', () => {
  const cluster = (line, env = {}) =>
    runProgram([join(ROOT, 'examples/cluster.sh'), ...line.split(' ').filter(Boolean)], { env });

  test('when no subcommand is named, then it shows the status of the context in the environment', async () => {
    expect(await cluster('', { CLUSTER_CONTEXT: 'lab' })).toEqual({
      status: 0,
      stdout: 'would show the state of lab\n',
      stderr: '',
    });
  });

  test('when global options stand at every level, then the handler gets them all', async () => {
    expect(await cluster('-v node -c lab add web --cpus 4 -l zone=a -v')).toEqual({
      status: 0,
      stdout: 'would add web to lab with 4 cores\nwould label web: zone is a\n',
      stderr: "running 'node add' at verbosity 2\n",
    });
  });

  test.each([
    ['node rm a b', 'would remove a b from staging\n'],
    ['node remove --idle', 'would remove every idle node from staging\n'],
  ])('when given [%s], then the handler for remove runs', async (line, stdout) => {
    expect(await cluster(line)).toEqual({ status: 0, stdout, stderr: '' });
  });

  test.each([
    ['node rm a --idle', 'either name the nodes or give --idle'],
    ['node rm --idle -c production', 'in production, name the nodes to remove'],
  ])("when given [%s], then it fails with the subcommand's usage", async (line, message) => {
    expect(await cluster(line)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(`^usage: cluster.sh node remove .*\ncluster.sh node remove: error: ${message}\n$`),
    });
  });
});

describeInShells(
  'examples/retry.sh',
  ({ command }) => {
    const retry = (words, options) => runProgram([...command, join(ROOT, 'examples/retry.sh'), ...words], options);

    test("when the program's arguments look like the wrapper's, then the program gets them as typed", async () => {
      expect(await retry(['-n', '1', 'printf', '[%s]', '-n', '--', '-h', '', "it's $HOME *"])).toEqual({
        status: 0,
        stdout: "[-n][--][-h][][it's $HOME *]",
        stderr: '',
      });
    });

    test('when the program succeeds at its second try, then the wrapper stops there', async () => {
      expect(await retry(['-w0', 'sh', '-c', 'test -e tried || { : >tried; exit 3; }'], { cwd: scratch() })).toEqual({
        status: 0,
        stdout: '',
        stderr: 'try 1 of 3 failed with status 3\n',
      });
    });

    test('when every try fails, then the wrapper exits with the last status', async () => {
      expect(await retry(['-qw0', 'sh', '-c', 'echo try; exit 7'], { env: { RETRY_TRIES: '2' } })).toEqual({
        status: 7,
        stdout: 'try\ntry\n',
        stderr: '',
      });
    });
  },
  ['dash', 'bash'],
);
