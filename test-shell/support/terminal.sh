# shellcheck shell=bash
# Run by zsh. Starts the shell "$@" on a pseudo-terminal, and types each NUL-ended item of standard input into it.
# Each item has to make the shell print <done>. What the screen showed is printed, with a NUL after each item.
zmodload zsh/zpty
zpty terminal "stty rows 100 columns 200; exec $*"
screen=''
zpty -r -m terminal screen '*<ready>*' || exit
while IFS= read -r -d '' keys; do
  zpty -w -n terminal "$keys"
  zpty -r -m terminal screen '*(\<done\>*\<ready\>|\<stuck\>)*' || exit
  [[ $screen != *'<stuck>'* ]] || { printf 'a quote was left open: %s' "$screen" >&2; exit 1; }
  printf '%s\0' "$screen"
done
zpty -d terminal
