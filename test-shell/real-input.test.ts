// What only a real process meets: raw bytes, long command lines, pipes, terminals and Node's own settings.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ARGPARSE, describeInShells, describeWith, runScript, SHELLS } from './support/shells.ts';

const EVAL = 'eval "$(argparse parse-args --spec "$0" -- "$@" || echo exit 1)"';
const PATHS = `#@ argument-parser fromfile-prefix-chars=@\n#@ add-argument paths nargs=*\n`;
const MANY = 'set -- $(seq -f f%g.txt 40000)';
const isStandalone = readFileSync(ARGPARSE).toString('latin1', 0, 2) !== '#!';

const bash = (script, options) => runScript(SHELLS.bash, script, [], options);
const printed = (stdout, stderr = '') => ({ status: 0, stdout, stderr });

// Other systems have no /proc, and refuse such arguments, as test/input/raw-bytes.test.ts shows.
describe.runIf(process.platform === 'linux')('bytes that are not UTF-8', () => {
  const LATIN = `name=$(printf 'caf\\351')`;
  const encoding = 'latin1';

  describeInShells('through eval', (shell) => {
    test('when they are in an argument, a variable and an @file, then each comes back', async () => {
      const script = `#@ argument-parser fromfile-prefix-chars=@
#@ add-argument --typed
#@ add-argument --set env=SET
#@ add-argument --filed
name=$(printf 'caf\\351')
printf -- '--filed\\n\\377\\303 \\303\\251\\n' > "$name"
SET=$(printf '\\200\\357\\277\\275'); export SET
eval "$(argparse parse-args --spec "$0" --format ${shell.dialect} -- --typed "$name" "@$name" || echo exit 1)"
printf '%s|' "$typed" "$set" "$filed"`;
      expect(await runScript(shell, script, [], { encoding })).toEqual(
        printed('caf\xe9|\x80\xef\xbf\xbd|\xff\xc3 \xc3\xa9|'),
      );
    });
  });

  test('when they go through a cache, then get gives them back, and they name a real file', async () => {
    const script = `#@ add-argument file type=file
${LATIN}; touch "$name"
argparse get --args "$(argparse parse-args --spec "$0" --format cache -- "$name")" file`;
    expect(await bash(script, { encoding })).toEqual(printed('caf\xe9\n'));
  });
});

describe('40,000 file names', () => {
  test('when they go through the eval line, then all arrive', async () => {
    const script = `${PATHS}${MANY}\n${EVAL}\n[[ "\${paths[*]}" == "$*" ]] && echo "\${#paths[@]}"`;
    expect(await bash(script)).toEqual(printed('40000\n'));
  });

  test('when their cache is too big for an argument, then parse-args warns, and --args - reads it', async () => {
    const script = `${PATHS}${MANY}
args=$(argparse parse-args --spec "$0" --format cache -- "$@")
argparse get --args - --lines paths <<<"$args" | cmp - <(printf '%s\\n' "$@")`;
    const warning =
      'argparse: warning: the cache is too big to pass as one argument; give it on standard input, with --args -\n';
    expect(await bash(script)).toEqual(printed('', warning));
  });

  test('when the reader of a pipe is slow, then nothing is cut short', async () => {
    const script = `${PATHS}${MANY}
eval "$(argparse parse-args --spec "$0" -- "$@" | { dd bs=1 count=1 2>/dev/null; sleep 1; cat; })"
echo "\${#paths[@]} \${paths[39999]}"`;
    expect(await bash(script)).toEqual(printed('40000 f40000.txt\n'));
  });

  test('when the pipe closes early, then argparse is quiet and succeeds', async () => {
    const script = `${PATHS}${MANY}\nset -o pipefail\nargparse parse-args --spec "$0" --format json -- "$@" | head -c 9`;
    expect(await bash(script)).toEqual(printed('{"paths":'));
  });
});

describeWith('perl', 'pipes that another program left in non-blocking mode', () => {
  test('when input is late and output is slow, then both are waited for', async () => {
    const script = `${MANY}
unblock() { perl -MFcntl -e 'fcntl($_, F_SETFL, O_NONBLOCK) for *STDIN, *STDOUT; exec @ARGV' "$@"; }
eval "$({ sleep 1; echo add-argument paths nargs=+; } | unblock argparse parse-args --spec - -- "$@" |
  { dd bs=1 count=1 2>/dev/null; sleep 1; cat; })"
echo "\${#paths[@]}"`;
    expect(await bash(script)).toEqual(printed('40000\n'));
  });
});

describe('standard input and output', () => {
  test('when the script has input, then parse-args leaves all of it, even for a - among the arguments', async () => {
    const script = `#@ add-argument source type=file\nset -- -\n${EVAL}\ncat "$source"`;
    expect(await bash(script, { input: 'one\ntwo\n' })).toEqual(printed('one\ntwo\n'));
  });

  test('when standard input is closed, then the script still runs', async () => {
    expect(await bash(`#@ add-argument -x default=1\nexec <&-\n${EVAL}\necho "$x"`)).toEqual(printed('1\n'));
  });

  test('when the spec never ends, then it is refused at its limit', async () => {
    expect(await bash('yes | argparse parse-args --spec - --')).toEqual({
      status: 1,
      stdout: 'exit 1\n',
      stderr: expect.stringContaining('cannot read the spec from standard input: it is over the limit of 16 MiB'),
    });
  });

  test.runIf(process.platform === 'linux')('when the disk is full, then argparse says so and fails', async () => {
    const stderr = 'argparse: error: cannot write the output (ENOSPC)\n';
    expect(await bash('argparse argument-parser >/dev/full')).toEqual({ status: 1, stdout: '', stderr });
  });
});

describeWith('zsh', 'a terminal as standard input', () => {
  const onTerminal = (inner) =>
    runScript(SHELLS.zsh, 'zmodload zsh/zpty\nzpty job "bash inner >out 2>&1"\nzpty -r job >/dev/null\ncat out', [], {
      files: { inner: `[ -t 0 ] || exit\n${inner}` },
    });

  test('when the spec is in the script, then parse-args does not wait', async () => {
    expect(await onTerminal(`#@ add-argument -x default=1\n${EVAL}\necho "$x"`)).toEqual(printed('1\n'));
  });

  test('when it is told to read the terminal, then it refuses', async () => {
    const inner = 'argparse parse-args --spec - --\nargparse parse-args --spec /dev/stdin --\nargparse get --args - x';
    const refusal = (what) => `argparse: error: cannot read the ${what} from standard input: it is a terminal\n`;
    expect(await onTerminal(inner)).toEqual(printed(`${refusal('spec')}exit 1\n`.repeat(2) + refusal('cache')));
  });
});

describe("Node's own settings", () => {
  const SCRIPT = `#@ add-argument --env-file
#@ add-argument --options env=NODE_OPTIONS
#@ add-argument --certs env=NODE_EXTRA_CA_CERTS
${EVAL}
echo "$env_file|$options|$certs"`;

  test('when an argument is named --env-file, then it is the script that gets it', async () => {
    expect(await runScript(SHELLS.bash, SCRIPT, ['--env-file', 'absent'])).toEqual(printed('absent||\n'));
  });

  test('when an option named --env-file is defined step by step, then it works', async () => {
    // The single executable's Node takes the word itself, wherever it stands before a --.
    const script = `parser=$(argparse add-argument --parser "$(argparse argument-parser)" --argument${isStandalone ? '=' : ' '}--env-file)
argparse parse-args --parser "$parser" --format json -- --env-file=absent`;
    expect(await bash(script)).toEqual(printed('{"env_file":"absent"}\n'));
  });

  test('when they are set, then argparse works, and env= reads them as they were', async () => {
    // The single executable cannot hide them from its Node, so it gets sound ones.
    const env = isStandalone
      ? { NODE_OPTIONS: '--max-old-space-size=4096', NODE_EXTRA_CA_CERTS: '/dev/null' }
      : { NODE_OPTIONS: '--require ./absent.js --no-such-flag', NODE_EXTRA_CA_CERTS: 'absent.pem' };
    expect(await bash(SCRIPT, { env })).toEqual(printed(`|${env.NODE_OPTIONS}|${env.NODE_EXTRA_CA_CERTS}\n`));
  });
});
