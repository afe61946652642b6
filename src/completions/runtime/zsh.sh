# shellcheck shell=bash disable=SC2034,SC2154,SC2296
# Runs the shared reader with arrays that count from 0, which the completion system itself must not see.
_PROGRAM_read_line() {
  emulate -L zsh
  typed=("${(@Q)words[2,CURRENT-1]}")
  _PROGRAM_unquote "$PREFIX"
  current=$REPLY
  setopt ksh_arrays sh_word_split
  _PROGRAM_plan
}

_PROGRAM_unquote() {
  case ${compstate[quote]} in
    \') REPLY=$1 ;;
    \") REPLY=\"$1\" && REPLY=${(Q)REPLY} ;;
    *) REPLY=${(Q)1} ;;
  esac
}

# Runs a command with the start of the current word that means $1 set aside, however it is quoted.
# zsh undoes compset when the function returns.
_PROGRAM_after() {
  local length
  for ((length = ${#1}; length <= ${#PREFIX}; length++)); do
    _PROGRAM_unquote "${PREFIX:0:$length}"
    if [[ $REPLY == "$1" ]]; then
      compset -p "$length"
      "${@:2}"
      return
    fi
  done
}

_PROGRAM_add_paths() {
  # _files would expand what stands before a slash, and so run a command substitution.
  [[ $PREFIX$SUFFIX == *[\$\`]*/* && ${PREFIX//\\?/}$SUFFIX == *[\(\[\`]* ]] && return 1
  if [[ $path_kind == dir ]]; then _files -/; else _files; fi
}

_PROGRAM_complete() {
  local current value_lead='' path_kind='' path_lead='' at item REPLY before=${compstate[nmatches]}
  local -a expl typed offers offer_kinds offer_abouts option_items command_items value_items
  _PROGRAM_read_line
  for ((at = 1; at <= ${#offers[@]}; at++)); do
    item=${offers[at]//\\/\\\\}
    item=${item//:/\\:}${offer_abouts[at]:+:}${offer_abouts[at]//\\/\\\\}
    case ${offer_kinds[at]} in
      option) option_items+=("$item") ;;
      command) command_items+=("$item") ;;
      value) value_items+=("${offers[at]#"$value_lead"}") ;;
    esac
  done
  ((${#command_items[@]})) && _describe -t commands command command_items
  ((${#option_items[@]})) && _describe -O option option_items
  ((${#value_items[@]})) && _PROGRAM_after "$value_lead" _wanted values expl value compadd -a value_items
  [[ -n $path_kind ]] && _PROGRAM_after "$path_lead" _PROGRAM_add_paths
  ((compstate[nmatches] > before))
}

# From fpath, this file is first read in the middle of a completion. Otherwise it is being sourced.
_PROGRAM_start() {
  if [[ -z ${functions[compdef]-} ]]; then
    print -u2 -r -- "the completion of $1 needs this first: autoload -Uz compinit && compinit"
    return 1
  fi
  compdef _PROGRAM_complete "$1"
  [[ -z ${compstate[context]-} ]] || _PROGRAM_complete
}
