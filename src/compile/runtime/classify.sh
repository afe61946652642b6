# shellcheck shell=bash disable=SC2034,SC2154,SC2194,SC2043,SC2221,SC2222
## What one word is, as in src/parse/classify.ts. template.ts explains the notation.

## Always written out where it is called, so that a plain word costs no call.
__classify() {
  _kind=value
  _exact='' #: dashed
  [ -n "$_dash" ] || case $_word in
    @terminator@) _kind=terminator ;; #: terminator
    --) _kind=separator ;;            #: separates
    @dashed@) __match ;;
  esac
}

# Sets _kind and, for an option, _name, _value (with its =) and the _flags before it.
__match() {
  _kind=option _flags='' _unknown='' _name=${_word%%=*}
  _value=${_word#"$_name"}
  ! __option "$_word" || _name=$_word _value='' #: equals
  _spelled=$_name                               #: typed
  ! __option "$_name" || return 0               #: options !dashed
  ! __option "$_name" || { _exact=1 && return; } #: options dashed
  #: if batch
  case $_name in
    @caseless_arms@) ;;
  esac
  ! __option "$_name" || return 0
  #: end
  #: if clusters
  first_two _short _word
  for _each in @wide@; do case $_word in "$_each"*) _short=$_each ;; esac; done #: wide
  #: end
  #: if abbreviations
  _matches=''
  for _each in @names@; do
    case $_each in "$_name"* | "$_short") _matches="$_matches, $_each" ;; esac #: clusters
    case $_each in "$_name"*) _matches="$_matches, $_each" ;; esac             #: !clusters
  done
  _matches=${_matches#, }
  case $_matches in
    *', '*) _kind=ambiguous && return ;;
    "$_short") ;; #: clusters
    ?*) _name=$_matches && return ;;
  esac
  #: end
  #: if clusters
  _name='' _value=$_word
  _spelled='' #: typed
  while __option "$_short"; do
    _flags=$_flags$_name${_name:+@gap@} _name=$_short _value=${_value#"$_short"}
    case $_value in
      '' | '='*) return 0 ;;
      @prefixed@) _value="=$_value" && return ;;
    esac
    [ "$_max" = 0 ] || { _value="=$_value" && return; } #: values
    _value=-$_value                                     #: !prefixes
    for _each in @prefixes@; do case $_word in "$_each"*) _value=$_each$_value && break ;; esac; done #: prefixes
    first_two _short _value
    for _each in @wide@; do case $_value in "$_each"*) _short=$_each ;; esac; done #: wide
  done
  #: if default|stop
  [ -z "$_name" ] || { _kind=unknown && return; }
  #: else
  [ -z "$_name" ] || { _unknown=$_value _value='' && return; }
  #: end
  #: end
  _kind=unknown _unknown=$_word
  case $_word in @values@) _kind=value ;; esac #: !batch
}
