# shellcheck shell=bash disable=SC2034
# Splits the line up to the cursor into typed and current, because COMP_WORDS is cut at = and : and keeps its quotes.
# Sets quote to the quote that is still open, and kept to the start of current that readline will not replace.
_PROGRAM_split_line() {
  local line=$1 at character started=0 depth=0 before_quote=''
  for ((at = 0; at < ${#line}; at++)); do
    character=${line:at:1}
    if [[ $character == "$quote" ]]; then
      quote=''
    elif [[ $quote == "'" ]]; then
      current+=$character
    elif [[ $character == "\\" ]]; then
      at=$((at + 1)) character=${line:at:1}
      [[ -z $quote || $character == [\$\`\"\\] ]] || current+="\\"
      current+=$character
    elif [[ -n $quote ]]; then
      [[ $character != '$' ]] || expands=1
      current+=$character
    elif [[ $character == [\"\'] ]]; then
      quote=$character before_quote=$current
    elif [[ $depth == 0 && $character == [$' \t\n<>'] ]]; then
      # Neither a redirection's descriptor nor its target is an argument.
      [[ $character == [\<\>] && $current == [0-9\&] ]] && started=0
      if ((started && !redirects)); then typed+=("$current"); elif ((started)); then redirects=0; fi
      [[ $character == [\<\>] ]] && redirects=1
      current='' kept='' started=0 expands=0
      continue
    else
      case $character in
        '(') depth=$((depth + 1)) ;;
        ')') depth=$((depth > 0 ? depth - 1 : 0)) ;;
        '$') expands=1 ;;
      esac
      current+=$character
      if [[ ${COMP_WORDBREAKS-} == *"$character"* ]]; then
        # bash breaks before these two, and after the others.
        [[ $character == [@\$] ]] && kept=${current%?} || kept=$current
      fi
    fi
    started=1
  done
  [[ -z $quote ]] || kept=$before_quote
}

# Adds a whole word to COMPREPLY: the part that readline replaces, quoted for its place in the line. $2 ends it.
_PROGRAM_reply() {
  local text=${1:${#kept}} quoted='' at character
  if [[ ${COMP_TYPE-} == 63 || $text != *[![:alnum:]_./,:=+@%-]* ]]; then
    # Nothing needs quoting, or the words are only being listed.
    COMPREPLY+=("$text$2")
    return
  fi
  for ((at = 0; at < ${#text}; at++)); do
    character=${text:at:1}
    case $quote$character in
      "''") quoted+="'\\''" ;;
      '"!') quoted+='"\!"' ;;
      \"[\$\`\"\\]) quoted+="\\$character" ;;
      $'\n') quoted+="'$character'" ;;
      '~') [[ $at == 0 && $1 == "$path_lead"\~/* && $in_home == 1 ]] && quoted+='~' || quoted+='\~' ;;
      [$' \t'\!\"\#\$\&\'\(\)\*\;\<\>\?\[\\\]'^'\`\{\|\}]) quoted+="\\$character" ;;
      *) quoted+=$character ;;
    esac
  done
  # readline takes a quote at either end for the one that opens or closes the word.
  [[ -n $quote && $quoted == "$quote"* ]] && quoted=$quote$quoted
  [[ -n $quote && $quoted == *"$quote" ]] && quoted+=$quote
  COMPREPLY+=("$quoted$2")
}

# Globs, because compgen would expand the typed word. It runs in a subshell, so the options that it sets do not last.
_PROGRAM_list_paths() {
  local stem=$1 home='' found settings
  settings=$(bind -v 2>/dev/null)
  set +f
  shopt -u failglob dotglob nocaseglob globskipdots 2>/dev/null
  [[ $settings == *'match-hidden-files on'* ]] && shopt -s dotglob
  [[ $settings == *'completion-ignore-case on'* ]] && shopt -s nocaseglob
  [[ $stem == \~/* ]] && home=${HOME-} stem=${stem#\~}
  for found in "$home$stem"*; do
    if [[ -d $found ]]; then found+=/; elif [[ $path_kind == dir || ! (-e $found || -L $found) ]]; then continue; fi
    printf '%s\0' "${home:+"~"}${found#"$home"}"
  done
}

_PROGRAM_reply_paths() {
  local stem=${current#"$path_lead"} found native=0
  [[ $stem == \~/* ]] && in_home=1
  if ((expands)) || [[ $stem == \~* && $in_home == 0 ]]; then
    # readline knows how to look behind a variable or a user's name.
    [[ $path_kind == dir ]] && found=dirnames || found=default
    compopt -o "$found" 2>/dev/null
    return
  fi
  # With only paths to offer, readline can quote them, and it lists them without their directory.
  [[ ${#COMPREPLY[@]} == 0 && $kept == "$path_lead" ]] && compopt -o filenames 2>/dev/null && native=1
  while IFS= read -r -d '' found; do
    if ((native)); then
      COMPREPLY+=("${found%/}")
    elif [[ $found == */ ]]; then
      _PROGRAM_reply "$path_lead$found" ''
    else
      _PROGRAM_reply "$path_lead$found" "$space"
    fi
  done < <(_PROGRAM_list_paths "$stem")
  if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == */ ]]; then compopt -o nospace 2>/dev/null; fi
}

_PROGRAM_line_to_cursor() {
  # Before bash 4.3, COMP_POINT counts bytes.
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 403)) || local LC_ALL=C
  line=${COMP_LINE:0:COMP_POINT}
}

_PROGRAM_complete() {
  local line current='' kept='' quote='' redirects=0 expands=0 in_home=0 space='' at
  local value_lead='' path_kind='' path_lead=''
  local -a typed offers offer_kinds offer_abouts
  typed=() offers=() offer_kinds=() offer_abouts=() COMPREPLY=()
  _PROGRAM_line_to_cursor
  _PROGRAM_split_line "$line"
  typed=("${typed[@]:1}")
  if ((redirects)); then path_kind='file'; else _PROGRAM_plan; fi
  ((BASH_VERSINFO[0] >= 4)) || [[ -n $quote ]] || space=' '
  for ((at = 0; at < ${#offers[@]}; at++)); do
    [[ ${offers[at]} != "$current"* ]] || _PROGRAM_reply "${offers[at]}" "$space"
  done
  [[ -z $path_kind ]] || _PROGRAM_reply_paths
  return 0
}

# bash 3 has no compopt to hold back the space after a directory, so there each word brings its own.
_PROGRAM_register() {
  if ((BASH_VERSINFO[0] >= 4)); then
    complete -F _PROGRAM_complete "$1"
  else
    complete -o nospace -F _PROGRAM_complete "$1"
  fi
}
