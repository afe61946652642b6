# shellcheck shell=bash disable=SC2034,SC2154
## Numbers, as in src/values/numbers.ts. Only text that is proven to be a few digits reaches arithmetic.

# Sets _sign and _digits to the number $1 without the spaces and underscores that it may have.
__bare_number() {
  _digits=${1#"${1%%[![:space:]]*}"} _sign=''
  _digits=${_digits%"${_digits##*[![:space:]]}"}
  case $_digits in [_]* | *[_] | *[!0-9][_]* | *[_][!0-9]*) return 1 ;; esac
  while [ "${_digits#*[_]}" != "$_digits" ]; do _digits=${_digits%%[_]*}${_digits#*[_]}; done
  case $_digits in -*) _sign=- _digits=${_digits#?} ;; +*) _digits=${_digits#?} ;; esac
}

# Sets _item to the integer $1 in plain decimal.
__int() {
  __bare_number "$1" || return
  case $_digits in '' | *[!0123456789]*) return 1 ;; esac
  _digits=${_digits#"${_digits%%[!0]*}"}
  _item=${_digits:+$_sign}${_digits:-0}
}

# Sets _n to the integer, or to one as far out as test can safely read.
__clamp() {
  _n=$_item
  [ "${#_digits}" -le 15 ] || _n=${_sign}9999999999999999
}

# Sets _item to the float $1 as it is.
__float() {
  _item=$1 _power=0
  __bare_number "$1" || return
  case $_digits in
    [Ii][Nn][Ff] | [Ii][Nn][Ff][Ii][Nn][Ii][Tt][Yy]) _digits=1 _power=9999 && return ;;
    [Nn][Aa][Nn]) _digits=nan && return ;;
    *[Ee]*) _power=${_digits#*[Ee]} _digits=${_digits%%[Ee]*} ;;
  esac
  case ${_power#[-+]} in '' | *[!0123456789]*) return 1 ;; esac
  case $_digits in '' | . | *[!0123456789.]* | *.*.*) return 1 ;; esac
}

# Rewrites the number just read as _sign 0._digits times ten to the _power, with no zeros around _digits.
__scale() {
  [ "$_digits" != nan ] || return 1
  _part=${_power#[-+]}
  _part=${_part#"${_part%%[!0]*}"}
  [ "${#_part}" -le 7 ] || _part=9999999
  case $_power in -*) _power=-${_part:-0} ;; *) _power=${_part:-0} ;; esac
  _part=${_digits%%.*}
  _rest=${_digits#"$_part"}
  _digits=$_part${_rest#.}
  _rest=${_digits%%[!0]*}
  _power=$((_power + ${#_part} - ${#_rest})) _digits=${_digits#"$_rest"}
  _digits=${_digits%"${_digits##*[!0]}"}
  [ -n "$_digits" ] || _power=-@far@
  #: if floats
  [ "$1" = int ] || [ "$_power" -le 309 ] || [ -z "$_digits" ] || _digits=1 _power=@far@
  [ "$1" = int ] || [ "$_power" -ge -323 ] || _digits='' _power=-@far@
  #: end
}

# Sets _order to -1, 0 or 1 as the scaled number is below, at or above the one with sign $1, digits $2 and power $3.
__compare() {
  _order=$((_power - $3)) _part=$_digits _rest=$2
  while [ "$_order" = 0 ] && [ "$_part" != "$_rest" ]; do
    _each=${_part%"${_part#?}"} _other=${_rest%"${_rest#?}"} _part=${_part#?} _rest=${_rest#?}
    _order=$((${_each:-0} - ${_other:-0}))
  done
  if [ "${_digits:+$_sign}" != "$1" ]; then _order=1; fi
  _order=$(((_order > 0) - (_order < 0)))
  [ "${_digits:+$_sign}" != - ] || _order=$((-_order))
}

# Sets _spelling to the float just read as Python prints it.
__spell_float() {
  __scale float || { _spelling=nan && return; }
  _part=${_digits%"${_digits#?}"} _rest=${_digits#?} _n=$((_power - 1))
  if [ "$_power" = @far@ ]; then
    _spelling=inf
  elif [ -z "$_digits" ]; then
    _spelling=0.0
  elif [ "$_n" -lt -4 ] || [ "$_n" -gt 15 ]; then
    case $_n in -?) _n=-0${_n#-} ;; [!-]*) _n=+$_n ;; esac
    _spelling=$_part${_rest:+.}${_rest}e$_n
  else
    while [ "$_n" -lt 0 ]; do _rest=$_part$_rest _part=0 _n=$((_n + 1)); done
    while [ "$((_n -= 1))" -ge 0 ]; do
      _each=${_rest%"${_rest#?}"} _rest=${_rest#?}
      _part=$_part${_each:-0}
    done
    _spelling=$_part.${_rest:-0}
  fi
  _spelling=$_sign$_spelling
}
