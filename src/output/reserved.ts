// Names that a shell, or the programs it starts, would act on if a user's text were put in them.
import type { Dialect } from '../definition/model.ts';

const EVERYWHERE = `_ CDPATH COLUMNS ENV EUID FPATH HISTCMD HISTFILE HISTSIZE HOME IFS LANG LINENO LINES MAILCHECK MAILPATH
  OLDPWD OPTARG OPTIND PATH PPID PS1 PS2 PS3 PS4 PWD RANDOM SECONDS SHLVL TMOUT UID EPOCHREALTIME EPOCHSECONDS FUNCNEST
  argparse_given argparse_missing`;

/** Also for `sh`, which is bash on many systems. */
const BASH = `BASH BASHOPTS BASHPID DIRSTACK EXECIGNORE FUNCNAME GLOBIGNORE GLOBSORT GROUPS HISTFILESIZE OPTERR PIPESTATUS
  POSIXLY_CORRECT PROMPT_COMMAND PS0 SHELLOPTS SRANDOM`;

/** ksh93 and mksh evaluate what is assigned to an integer as arithmetic, which can run commands. */
const KSH = 'EXECSHELL JOBMAX KSHEGID KSHGID KSHUID KSH_MATCH KSH_VERSION PATHSEP PGRP USER_ID';

/** DIRSTACKSIZE and REPORTTIME look plain, but zsh evaluates them as arithmetic at a `cd` or after a command. */
const ZSH = `ARGC ARGV0 DIRSTACKSIZE EGID ERRNO FIGNORE GID HISTCHARS KEYBOARD_HACK KEYTIMEOUT LISTMAX LOGCHECK MANPATH
  MODULE_PATH NULLCMD PROMPT PROMPT2 PROMPT3 PROMPT4 PSVAR READNULLCMD REPORTMEMORY REPORTTIME RPROMPT RPROMPT2 RPS1 RPS2
  SAVEHIST SPROMPT STTY TMPPREFIX TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT TTYIDLE USERNAME WATCH WORDCHARS ZDOTDIR
  ZLE_RPROMPT_INDENT aliases argv builtins cdpath commands dirstack dis_aliases dis_builtins dis_functions
  dis_functions_source dis_galiases dis_patchars dis_reswords dis_saliases fignore fpath funcfiletrace funcsourcetrace
  funcstack functions functions_source functrace galiases histchars history historywords jobdirs jobstates jobtexts keymaps
  mailpath manpath module_path modules nameddirs options parameters patchars path pipestatus prompt psvar reswords
  saliases signals status termcap terminfo userdirs usergroups watch widgets zsh_eval_context zsh_scheduled_events`;

const FAMILIES = /^(?:BASH_|ZSH_|LC_|LD_(?:PRELOAD|LIBRARY_PATH|AUDIT)$|DYLD_)/;

export function reservedNames(dialect: Dialect): (name: string) => boolean {
  const own = { bash: BASH, zsh: ZSH, sh: `${BASH} ${KSH}` }[dialect];
  const names = new Set(`${EVERYWHERE} ${own}`.split(/\s+/));
  return (name) => names.has(name) || FAMILIES.test(name);
}
