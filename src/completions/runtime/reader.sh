# shellcheck shell=bash disable=SC2034,SC2154
# Reads the words before the cursor as the parser would, and lists what may come next.
# The author's text and the typed words are only ever compared: nothing here expands or runs them.

# Takes typed (the earlier words) and current, all without their quoting.
# Fills offers, offer_kinds and offer_abouts. Each offered value starts with value_lead.
# Sets path_kind to file or dir if a path may follow path_lead.
_PROGRAM_plan() {
  local IFS=' ' index=0 next=1 separated=0 expects=0 listed=$'\n'
  local style prefixes file_prefixes terminator abbreviates numbers forwards holds fallback switches
  local key min max takes stops keeps resets paths split pairs about marks bans
  local kind owner attached value first through ends target
  local -a names folded_names owners positionals verbs verb_from verb_to verb_abouts verb_marks verb_bans
  local -a choices choice_marks choice_bans flags run used
  used=(always)
  while ((next)); do
    _PROGRAM_command "$next"
    next=0 first=0 run=()
    if _PROGRAM_starts_with "$file_prefixes" "$current"; then
      path_kind=file path_lead=${current:0:1}
    else
      _PROGRAM_read_command
    fi
  done
}

_PROGRAM_starts_with() {
  [[ -n $2 && $1 == *"${2:0:1}"* ]]
}

_PROGRAM_find_option() {
  local at
  for ((at = 0; at < ${#names[@]}; at++)); do
    [[ ${names[at]} == "$1" ]] && owner=${owners[at]} && return
  done
  return 1
}

# Sets kind. For an option, also owner, the flags before it in a cluster, and any attached value.
_PROGRAM_classify() {
  kind=value attached=0 flags=()
  if ((separated)); then
    return
  elif [[ -n $terminator && $1 == "$terminator" ]]; then
    kind=terminator
  elif [[ $1 == -- && $style != batch ]]; then
    kind=separator
  elif _PROGRAM_starts_with "$prefixes" "$1"; then
    kind=option
    _PROGRAM_find_option "$1" && return
    [[ $1 == *=* ]] && attached=1 value=${1#*=}
    if [[ $1 == ? ]]; then
      kind=value
    elif ! _PROGRAM_find_option "${1%%=*}"; then
      _PROGRAM_classify_inexact "$1"
    fi
  fi
}

_PROGRAM_classify_inexact() {
  local spelling=${1%%=*} short='' found=0 at upper=ABCDEFGHIJKLMNOPQRSTUVWXYZ lower=abcdefghijklmnopqrstuvwxyz
  if [[ $style == batch ]]; then
    for ((at = 0; at < 26; at++)); do spelling=${spelling//${upper:$at:1}/${lower:$at:1}}; done
  elif [[ $style == python ]] && ! _PROGRAM_starts_with "$prefixes" "${1:1}" && _PROGRAM_find_option "${1:0:2}"; then
    short=${1:0:2}
  fi
  for ((at = 0; at < ${#names[@]}; at++)); do
    if [[ ${folded_names[at]-} == "$spelling" || ${names[at]} == "$short" ]] ||
      [[ $abbreviates == 1 && ${names[at]} == "$spelling"* ]]; then
      owner=${owners[at]} found=$((found + 1))
    fi
  done
  if ((found == 1)); then
    [[ -z $short ]] || _PROGRAM_classify_cluster "${1:0:1}" "${1:2}"
  elif [[ $style == batch ]]; then
    kind=unknown
  elif ((found > 1)); then
    kind=ambiguous
  elif [[ $1 == *' '* ]] || [[ $numbers == 1 && ($1 == -[0-9]* || $1 == -.[0-9]*) ]]; then
    kind=value
  else
    kind=unknown
  fi
}

_PROGRAM_classify_cluster() {
  local rest=$2
  attached=0
  while [[ -n $rest ]]; do
    if [[ $rest == '='* || " $switches " != *" $owner "* ]]; then
      attached=1 value=${rest#'='}
      return
    fi
    flags+=("$owner")
    _PROGRAM_find_option "$1${rest:0:1}" || kind=unknown
    rest=${rest:1}
  done
}

# Leaves the marks of the loaded argument, which was given these values.
_PROGRAM_use() {
  local at each
  for each in $resets; do used[each]=''; done
  ((keeps)) || used[key]=''
  used[key]="${used[key]-} $marks"
  for ((at = 0; at < ${#choice_marks[@]}; at++)); do
    for each; do
      if [[ $each == "${choices[at]}" || (-n $split && $split$each$split == *"$split${choices[at]}$split"*) ]]; then
        used[key]="${used[key]} ${choice_marks[at]}"
      fi
    done
  done
}

_PROGRAM_is_banned() {
  local each
  for each in $1; do [[ " ${used[*]} " == *" $each "* ]] && return; done
  return 1
}

_PROGRAM_offer() {
  [[ $listed == *$'\n'"$2"$'\n'* ]] && return
  listed+=$2$'\n'
  offer_kinds+=("$1") offers+=("$2") offer_abouts+=("$3")
}

# Offers the values of the loaded argument for $1, the end of the current word.
_PROGRAM_offer_values() {
  local rest=$1 lead at
  [[ -z $split ]] || rest=${rest##*"$split"}
  expects=1
  if ((pairs)); then
    [[ $rest == *=* ]] || return 0
    rest=${rest#*=}
  fi
  lead=${current%"$rest"}
  [[ -z $paths || $path_kind == file ]] || path_kind=$paths path_lead=$lead
  ((${#choices[@]})) || return 0
  [[ " ${offer_kinds[*]-} " != *' value '* || $value_lead == "$lead" ]] && value_lead=$lead || value_lead=''
  for ((at = 0; at < ${#choices[@]}; at++)); do
    [[ -n $split && $split${1%"$rest"} == *"$split${choices[at]}$split"* ]] && continue
    _PROGRAM_is_banned "${choice_bans[at]-}" || _PROGRAM_offer value "$lead${choices[at]}" ''
  done
}

_PROGRAM_offer_options() {
  local at
  for ((at = 0; at < ${#names[@]}; at++)); do
    _PROGRAM_argument "${owners[at]}"
    _PROGRAM_is_banned "$bans" || _PROGRAM_offer option "${names[at]}" "$about"
  done
}

_PROGRAM_offer_verbs() {
  local at
  for ((at = 0; at < ${#verbs[@]}; at++)); do
    if [[ ${verb_from[at]} == "$1" ]] && ! _PROGRAM_is_banned "${verb_bans[at]-}"; then
      _PROGRAM_offer command "${verbs[at]}" "${verb_abouts[at]-}"
    fi
  done
}

# The current word is passed on to something that the definition does not describe.
_PROGRAM_offer_forwarded() {
  path_kind=file path_lead=''
}

# Sets target to the edge that ends the longest subcommand name at index, and through to the index after it.
_PROGRAM_follow_verbs() {
  local node=0 position=$index at
  target=''
  while ((position < ${#typed[@]})); do
    for ((at = 0; at < ${#verbs[@]}; at++)); do
      [[ ${verb_from[at]} == "$node" && ${verbs[at]} == "${typed[position]}" ]] && break
    done
    ((at < ${#verbs[@]})) || return 0
    node=${verb_to[at]} position=$((position + 1))
    ((node < 0)) || target=$at through=$position
  done
  _PROGRAM_offer_verbs "$node"
}

# Hands the run of plain words to the positionals. Sets through to the first that still waits, and ends if no option may follow.
_PROGRAM_share() {
  local spare=${#run[@]} start=0 last at count
  through=$first ends=0
  ((spare)) || return 0
  for ((last = first; last < ${#positionals[@]}; last++)); do
    _PROGRAM_argument "${positionals[last]}"
    [[ $takes != command && $min -le $spare ]] || break
    spare=$((spare - min))
  done
  for ((at = first; at < last; at++)); do
    _PROGRAM_argument "${positionals[at]}"
    count=$((spare < max - min ? min + spare : max))
    if ((count)); then _PROGRAM_use "${run[@]:$start:$count}"; through=$((at + 1)); fi
    spare=$((spare + min - count)) start=$((start + count))
    [[ $takes == everything || ($stops == 1 && $count -gt 0) ]] && ends=1
  done
  if ((forwards && spare)); then ends=1; fi
}

# Succeeds if the plain word at index ends this command's part of the line, and sets next.
_PROGRAM_dispatch() {
  local low=0 high=0 at
  ((${#verbs[@]})) || return 1
  for ((at = first; at < ${#positionals[@]} - 1; at++)); do
    _PROGRAM_argument "${positionals[at]}"
    low=$((low + min)) high=$((high + max))
  done
  ((${#run[@]} >= low)) || return 1
  _PROGRAM_follow_verbs
  [[ -n $target || ${#run[@]} -ge $high ]] || return 1
  next=$fallback
  [[ -z $target ]] || next=${verb_to[target]} index=$through separated=0 used[0]+=" ${verb_marks[target]}"
  _PROGRAM_share
  return 0
}

# Whether the loaded option, which has $1 values so far, takes the word $2.
_PROGRAM_accepts() {
  local kind owner attached value each
  case $takes in
    attached) return 1 ;;
    next) return 0 ;;
    dashed) (($1 < min)) && return 0 ;;
    choices)
      for each in "${choices[@]}"; do [[ $each == "$2" ]] && return 0; done
      return 1
      ;;
  esac
  _PROGRAM_classify "$2"
  case $takes:$kind in
    *:separator | *:terminator) return 1 ;;
    everything:*) return 0 ;;
    dashed:*) ! _PROGRAM_find_option "${2%%=*}" ;;
    spare:value) (($1 < min)) || [[ " ${verbs[*]-} " != *" $2 "* ]] ;;
    *) [[ $kind == value ]] ;;
  esac
}

# Reads the option that was just classified, and its values. Fails if nothing else can be offered.
_PROGRAM_read_option() {
  local start=$index stopped=0 at
  for ((at = 0; at < ${#flags[@]}; at++)); do
    _PROGRAM_argument "${flags[at]}"
    _PROGRAM_use
    stopped=$((stopped || stops))
  done
  _PROGRAM_argument "$owner"
  if ((attached)); then
    _PROGRAM_use "$value"
  else
    while ((index < ${#typed[@]} && index - start < max)) && _PROGRAM_accepts $((index - start)) "${typed[index]}"; do
      index=$((index + 1))
    done
    _PROGRAM_use "${typed[@]:$start:$((index - start))}"
    if ((index == ${#typed[@]} && index - start < max)) && [[ $takes != attached ]]; then
      _PROGRAM_offer_values "$current"
      ((index - start >= min && !stops && !stopped)) && [[ $takes != next && $takes != everything ]] || return 1
      [[ $takes == spare || $takes == choices ]] || _PROGRAM_starts_with "$prefixes" "$current" || return 1
    fi
  fi
  ((stops || stopped)) || return 0
  _PROGRAM_offer_forwarded
  return 1
}

# Reads one command's part of the line. Sets next if a subcommand goes on from index.
_PROGRAM_read_command() {
  while ((index < ${#typed[@]})); do
    _PROGRAM_classify "${typed[index]}"
    case $kind in
      separator) separated=1 ;;
      value)
        _PROGRAM_dispatch && return
        run+=("${typed[index]}")
        ;;
      *)
        _PROGRAM_share
        if ((${#run[@]} >= holds)); then first=$through holds=$((${#run[@]} ? 0 : holds)) run=(); else ends=0; fi
        if ((fallback && !ends)) && [[ $kind == unknown ]]; then
          next=$fallback
          return
        elif ((ends)) || [[ $kind == terminator || ($kind == unknown && $forwards == 1) ]]; then
          _PROGRAM_offer_forwarded
          return
        fi
        ;;
    esac
    index=$((index + 1))
    [[ $kind != option ]] || _PROGRAM_read_option || return 0
  done
  _PROGRAM_offer_next
}

# Offers what each positional takes that may get the next plain word, which depends on how many more will follow.
_PROGRAM_offer_positionals() {
  local count=${#run[@]} low=0 high=0 at
  for ((at = first; at < ${#positionals[@]}; at++)); do
    _PROGRAM_argument "${positionals[at]}"
    if [[ $takes == command ]]; then
      ((count < low)) || _PROGRAM_offer_verbs 0
      ((count < low)) || next=$fallback
      return
    fi
    if ((count >= (min ? low : high) && count < high + max)); then
      _PROGRAM_is_banned "$bans" || _PROGRAM_offer_values "$current"
    fi
    low=$((low + min)) high=$((high + max))
  done
  if ((count >= high && (ends || forwards))); then _PROGRAM_offer_forwarded; fi
}

_PROGRAM_offer_next() {
  _PROGRAM_share
  _PROGRAM_offer_positionals
  ((separated || (ends && ${#run[@]} >= holds))) && return
  if _PROGRAM_starts_with "$prefixes" "$current"; then
    [[ -n $path_lead ]] || path_kind=''
    _PROGRAM_classify "$current"
    if [[ $kind == option && $attached == 1 ]]; then
      next=0 path_kind='' offers=() offer_kinds=() offer_abouts=() listed=$'\n'
      _PROGRAM_argument "$owner"
      _PROGRAM_offer_values "$value"
    fi
    _PROGRAM_offer_options
  elif [[ -z $current$path_kind && $expects == 0 && ${#offers[@]} == 0 ]]; then
    _PROGRAM_offer_options
  fi
}
