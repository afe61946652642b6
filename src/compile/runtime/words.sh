# shellcheck shell=bash disable=SC2034,SC2154
## Words and lists of them. template.ts explains the notation.

# Whether the open option takes _word as a value.
__accepts() {
  #: if takes
  case $_how:$_kind in
    attached:*) return 1 ;;                                                       #: attached
    dashed:separator | dashed:terminator) [ "$_got" -lt "$_least" ] ;;            #: dashed
    dashed:*) [ "$_got" -lt "$_least" ] || [ -z "$_exact" ] ;;                    #: dashed
    everything:separator | everything:terminator) return 1 ;;                     #: everything
    everything:*) ;;                                                              #: everything
    spare:value) [ "$_got" -lt "$_least" ] || [ "$((_spare -= 1))" -ge 0 ] ;;       #: spare
    *) [ "$_kind" = value ] ;;
  esac
  #: else
  [ "$_kind" = value ]
  #: end
}

# Sets _items to the parts of the other arguments between separators $1.
__split() {
  _separator=$1
  shift
  list_clear _items
  for _rest; do
    _rest=${_rest:+$_rest$_separator}
    while [ -n "$_rest" ]; do
      list_add _items "${_rest%%"$_separator"*}"
      _rest=${_rest#*"$_separator"}
    done
  done
}

# Notes how an operand of a rule was typed.
__holds() {
  _held=$((_held + 1))
  case $_held in 1) _one=$1 ;; 2) _two=$1 ;; esac
}

# Notes an operand that does not hold. In a list of several it is written $2, if that is given.
__lacks() {
  _absent=$1 _listed="${_listed:+$_listed, }${2-$1}"
  [ "$_listed" = "${2-$1}" ] || _absent=$_listed
}

# Sets _quoted to the arguments, each quoted and after a space. Long lists grow in pieces, to stay linear.
__quote() {
  _quoted='' _piece=''
  for _raw; do
    case $_raw in
      '' | *[!0-9ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_./:@%+,-]*)
        _piece="$_piece '"
        while :; do
          case $_raw in *\'*) ;; *) break ;; esac
          _piece="$_piece${_raw%%\'*}'\\''" _raw=${_raw#*\'}
        done
        _piece="$_piece$_raw'"
        ;;
      *) _piece="$_piece $_raw" ;;
    esac
    [ "${#_piece}" -lt 4096 ] || _quoted=$_quoted$_piece _piece=''
  done
  _quoted=$_quoted$_piece
}

# Sets _items to the first $1 of the other arguments.
__slice() {
  _wanted=$1
  shift
  list_clear _items
  for _item; do
    [ "$((_wanted -= 1))" -ge 0 ] || break
    list_add _items "$_item"
  done
}

# Sets _n to the place of $_key among the arguments, or to their number.
__find_key() {
  _n=0 _each=''
  for _each; do
    [ "$_each" != "$_key" ] || break
    _n=$((_n + 1))
  done
}

# Sets _items to the arguments, but with $_item at place $_n.
__replace() {
  list_clear _items
  for _each; do
    [ "$((_n -= 1))" != -1 ] || _each=$_item
    list_add _items "$_each"
  done
}

__matches() {
  local MATCH MBEGIN MEND match mbegin mend #: zsh
  ## As in src/values/check.ts, a line break never matches.
  case $1 in *@newline@*) return 1 ;; esac
  [[ $1 =~ $2 ]]                        #: !sh
  printf '%s\n' "$1" | grep -Eq -e "$2" #: sh
}

__expand_home() {
  case $_item in \~/*) [ -z "${HOME-}" ] || _item=$HOME${_item#?} ;; esac
}

__is_writable() {
  if [ -e "$1" ] || [ -z "$1" ]; then
    [ -w "$1" ] && [ ! -d "$1" ]
  else
    case $1 in */*) [ -w "${1%/*}/." ] ;; *) [ -w . ] ;; esac
  fi
}
