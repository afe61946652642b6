// Asks real shells for completions. The scripts are written in process, and no argparse is on the shells' PATH.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { argparse } from '../../test/support/cli.ts';
import { runProgram } from './shells.ts';

const TERMINAL = join(import.meta.dirname, 'terminal.sh');
const PATIENCE = 200_000;

/** A string is a spec. Anything else is the flags of a source. */
export function scriptFor(shell, name, source) {
  const flags = typeof source === 'string' ? ['--spec', 'spec'] : source;
  const { status, stdout, stderr } = argparse(['completions', shell, ...flags, '--name', name], {
    files: { spec: source },
  });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** A home folder with `all`, which holds every program's script, and a folder `work` with these files in it. */
export function makeHome(shell, programs, files) {
  const home = mkdtempSync(join(tmpdir(), 'argparse-test-'));
  const write = (path, text = '') => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text, { mode: 0o755 });
  };
  for (const file of files) write(join('work', file));
  const scripts = Object.entries(programs).map(([name, source]) => {
    const script = scriptFor(shell, name, source);
    write(`bin/${name}`, `#!/bin/sh\nprintf '%s\\0' "$@" '<end>' >> "$HOME/words"\necho '<done>'\n`);
    write(shell === 'zsh' ? `functions/_${name}` : `.config/fish/completions/${name}.fish`, script);
    return script;
  });
  write('all', scripts.join('\n'));
  const env = { HOME: home, PATH: `${home}/bin:${process.env.PATH}`, TERM: 'xterm', INPUTRC: '/dev/null' };
  return {
    path: home,
    write,
    run: (words, input = '') => runProgram(words, { cwd: join(home, 'work'), env, input, timeout: PATIENCE }),
    remove: () => rmSync(home, { recursive: true, force: true }),
  };
}

function ended(items) {
  return items.map((item) => `${item}\0`).join('');
}

function succeeded({ status, stdout, stderr }) {
  if (status !== 0 || stderr !== '') throw new Error(`status ${status}\n${stderr}\n${stdout.slice(-2000)}`);
  return stdout;
}

function wordLists(text) {
  return text
    .split('<end>\0')
    .slice(0, -1)
    .map((list) => list.split('\0').slice(0, -1));
}

const START = {
  bash: ['.bashrc', "PS1='<ready>' PS2='<stuck>'", 'bash --noprofile -i'],
  zsh: ['.zshrc', "PS1='<ready>' PS2='<stuck>'; bindkey -e", 'zsh -d -i'],
  fish: ['.config/fish/config.fish', "function fish_prompt; echo -n '<ready>'; end", 'fish -i'],
};
export const COMPINIT = 'autoload -Uz compinit; compinit -u -D';

/** Types each item into an interactive shell. Returns what the screen showed, and the words that the program got. */
export async function type(shell, home, setup, items) {
  const [file, prompt, command] = START[shell];
  home.write(file, `${setup}\n${prompt}\n`);
  home.write('words');
  // Without this folder, fish starts a background job that reads every man page.
  home.write('.local/share/fish/generated_completions/none');
  const screens = succeeded(await home.run(['zsh', '-f', TERMINAL, command], ended(items))).split('\0');
  const words = wordLists(readFileSync(join(home.path, 'words'), 'utf8'));
  return items.map((_, index) => ({ screen: screens[index], words: words[index] }));
}

const ASK_BASH = `
set -u
source ~/all
COMP_WORDBREAKS=' ' COMP_TYPE=63
while IFS= read -r -d '' COMP_LINE; do
  COMP_POINT=\${#COMP_LINE} program=\${COMP_LINE%% *}
  read -r _ _ function _ < <(complete -p "\${program##*/}")
  "$function"
  printf '%s\\0' "\${COMPREPLY[@]}" '<end>'
done`;

const ASK_ZSH = `${COMPINIT}; source ~/all
zstyle ':completion:*' list-grouped false
insert-all() { _main_complete; compstate[insert]=all; found=$compstate[nmatches] }
zle -C insert-all complete-word insert-all
report() {
  local -a before=(\${(z)\${:-\${BUFFER}x}}) after
  zle insert-all
  ((found)) && after=(\${(z)BUFFER})
  printf '%s\\0' \${(Q)after[$#before,-1]} '<end>' >> ~/words
  BUFFER="echo '<do''ne>'"
  zle accept-line
}
zle -N report; bindkey -M emacs '^T' report`;

const ASK_FISH = String.raw`
while read -z line
  printf '%s\0' (complete -C $line | string replace -r '\t.*' '') '<end>'
end`;

const ASKERS = {
  bash: async (home, lines) => wordLists(succeeded(await home.run(['bash', '-c', ASK_BASH], ended(lines)))),
  fish: async (home, lines) => wordLists(succeeded(await home.run(['fish', '-c', ASK_FISH], ended(lines)))),
  zsh: async (home, lines) => {
    const items = lines.map((line) => `${line}\x14`);
    return (await type('zsh', home, ASK_ZSH, items)).map(({ words }) => words);
  },
};

/** The whole words that the shell offers at the end of each line, sorted, and without a directory's slash. */
export async function offers(shell, home, lines) {
  const lists = await ASKERS[shell](home, lines);
  return lists.map((words, index) => {
    const current = lines[index].split(' ').at(-1);
    // fish adds near misses of its own when it likes.
    const kept = shell === 'fish' ? words.filter((word) => word.startsWith(current)) : words;
    return kept.map((word) => word.replace(/\/$/, '')).sort();
  });
}
