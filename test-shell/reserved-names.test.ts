// Asks each real shell which of its variables cannot hold plain text, and checks that argparse refuses those.
import { expect, test } from 'vitest';
import { argparse } from '../test/support/cli.ts';
import { describeWith, runScript, SHELLS } from './support/shells.ts';

/** Special in some shell, though unset when it starts. */
const UNLISTED =
  `BASH_COMPAT BASH_XTRACEFD COLUMNS DIRSTACKSIZE ERRNO FUNCNEST HISTSIZE KSH_MATCH LANG LC_ALL LC_NUMERIC LINES
  PIPESTATUS REPORTMEMORY REPORTTIME TMOUT ZLE_RPROMPT_INDENT`.split(/\s+/);
const LISTINGS = { bash: 'compgen -v', zsh: 'print -rl -- ${(k)parameters}', ksh: 'set; typeset +' };
const ALL = {
  ...SHELLS,
  mksh: { command: ['mksh'], dialect: 'sh' },
  'bash as sh': { command: ['bash', '--posix'], dialect: 'sh' },
};

const refuses = (name, dialect) =>
  argparse(['parse-args', '--template', `[${name}]`, '--format', dialect]).stderr.includes(
    `${name} is reserved in ${dialect}`,
  );

// The text fails as arithmetic, and leaves a mark if it is evaluated.
const PROBE = `text='x[$(echo evaluated >&2)]+'
for name; do
  said=$( (eval "unset -v $name && $name=\\$text && cd . && env true && [ \\"\\$$name\\" = \\"\\$text\\" ]" && echo plain) 2>&1 )
  [ "$said" = plain ] || echo "$name"
done`;

for (const [name, shell] of Object.entries(ALL))
  describeWith(shell.command[0], `the variables of ${name}`, () => {
    test('when one cannot hold plain text, then its name is refused', async () => {
      const listed = (await runScript(shell, LISTINGS[name] ?? 'set')).stdout.match(/^[A-Za-z_]\w*(?==|$)/gm);
      const special = (await runScript(shell, PROBE, [...new Set([...listed, ...UNLISTED])])).stdout.match(/\w+/g);
      expect(special.length).toBeGreaterThan(0);
      expect(special.filter((each) => !refuses(each, shell.dialect))).toEqual([]);
    });
  });

test.each([
  ['PATH', 'bash zsh sh'],
  ['IFS', 'bash zsh sh'],
  ['UID', 'bash zsh sh'],
  ['argparse_given', 'bash zsh sh'],
  ['path', 'zsh'],
  ['status', 'zsh'],
  ['USER_ID', 'sh'],
  ['USER', ''],
])('when a dest is %s, then it is reserved in "%s"', (name, dialects) => {
  expect(['bash', 'zsh', 'sh'].filter((dialect) => refuses(name, dialect)).join(' ')).toBe(dialects);
});

test('when a reserved name gets a prefix, or the format is data, then it is allowed', () => {
  const parse = (flag) => argparse(['parse-args', '--template', '<PATH>', flag, '--', 'a']).stdout;
  expect([parse('--prefix=o_'), parse('--format=json')]).toEqual([
    expect.stringContaining('\no_PATH=a\n'),
    '{"PATH":"a"}\n',
  ]);
});
