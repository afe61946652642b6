# shellcheck shell=bash disable=SC2034,SC2154,SC2195,SC2221,SC2222
## One command's part of the line, as in src/parse/scan.ts. template.ts explains the notation.

__read() {
  : @enter
  #: if files
  list_clear _words
  _files='' _depth=0 _file_count=0 _line_count=0
  __expand "$@"
  list_load _words
  #: end
  __count_spare "$@" #: spare
  list_clear _run
  _dash=''
  _count=0                           #: counts
  _next=0                            #: positionals
  _hold=@hold@ _overflowed=''        #: holds
  _queue=''                          #: values
  _index=0 _forward='' _swallowed='' #: leaves
  list_clear _left                   #: leaves
  for _word; do
    _index=$((_index + 1)) #: leaves
    : @classify
    #: if values
    if [ -n "$_queue" ]; then
      if __accepts; then
        list_add _values "$_word"
        _got=$((_got + 1))
        [ "$_got" != "$_most" ] || list_call _values __close
        [ -z "$_forward" ] || break #: stops
        continue
      fi
      list_call _values __close
      [ -z "$_forward" ] || { _index=$((_index - 1)) && break; } #: stops
    fi
    #: end
    case $_kind in
      #: if counts
      value)
        list_add _run "$_word"
        _count=$((_count + 1))
        continue
        ;;
      separator) _dash=$_count && continue ;; #: !batch
      #: else
      ## The `--` is unknown like any other word, once there is no positional to take it.
      separator | value)
        [ "$_kind" = value ] || _dash=1                                   #: !positionals
        [ "$_kind" = value ] || { _dash=1 && [ "$_next" = 1 ]; } || continue #: positionals
        list_add _run "$_word"
        continue
        ;;
      #: end
    esac
    _more=1                                                                  #: waits
    @run_is_empty@ || list_call _run __serve                                  #: !holds
    [ "$_count" = 0 ] || [ "$_count" -lt "$_hold" ] || list_call _run __serve #: holds !to_end
    [ "$_count" -le "$_hold" ] || list_call _run __overflow                   #: to_end overflows
    [ -z "$_forward$_swallowed" ] || { _index=$((_index - 1)) && break; }    #: leaves
    [ "$_kind" != terminator ] || { _forward=1 && break; }                    #: terminator
    [ "$_kind" != ambiguous ] || __fail @ambiguous@                           #: abbreviations
    [ "$_kind" != unknown ] || { _index=$((_index - 1)) && break; }           #: default
    [ "$_kind" != unknown ] || { _index=$((_index - 1)) _forward=1 && break; } #: !default stop
    #: if !default !stop
    [ -z "$_unknown" ] || @set_aside@
    [ "$_kind" = option ] || continue
    #: end
    #: if options
    __option "$_name" #: values|batch
    [ "$_value" != '=' ] || _value='' _max=0 #: batch
    #: if batch
    if [ "$_max" = 0 ] && [ -n "$_value" ]; then
      __repr "${_value#=}"
      list_add _errors @ignored@
      continue
    fi
    #: else
    [ "$_max" != 0 ] || [ -z "$_value" ] || { __repr "${_value#=}" && __fail @ignored@; } #: values
    [ -z "$_value" ] || { __option "$_name" && __repr "${_value#=}" && __fail @ignored@; } #: !values
    #: end
    _queue=$_flags$_name@gap@
    _as=$_spelled #: typed
    #: if values
    _open=$_name _least=$_min _most=$_max _got=0
    _how=$_takes #: takes
    list_clear _values
    if [ -n "$_value" ]; then
      __close "${_value#=}"
    elif [ "$_max" = 0 ]; then
      __close
    fi
    #: else
    : @take
    #: end
    [ -z "$_forward" ] || break #: stops
    #: end
  done
  [ -z "$_queue" ] || list_call _values __close #: values
  _more=''                                      #: waits
  list_call _run __serve
  #: if leaves
  shift "$_index"
  list_prepend _left
  #: end
  : @finish
}

# Uses the options in _queue. The last one's values are the arguments.
__close() {
  [ "$#" -ge "$_least" ] || __too_few "$#" #: least
  : @take
}

# Shares plain words among the positionals.
__serve() {
  _after=$(($# - ${_dash:-0})) #: counts !batch
  _first=$_next                #: counts !batch positionals
  : @serve
  list_clear _run
  _count=0 #: counts
  _hold=0 #: holds !to_end
}

# Sets aside the plain words that no positional has room for.
__overflow() {
  list_clear _run
  _count=0 _overflowed=1
  for _item; do
    if [ "$_count" -lt "$_hold" ]; then
      list_add _run "$_item"
      _count=$((_count + 1))
    else
      @set_item_aside@
    fi
  done
}

# A dry run: counts the words that options may take and still leave the positionals theirs.
__count_spare() {
  _spare=$# _offered=0 _needed=@needed@ _dash='' _got=0 _most=0
  for _word; do
    : @classify
    if [ "$_got" != "$_most" ] && __accepts; then
      _got=$((_got + 1))
      { [ "$_how" = spare ] && [ "$_got" -gt "$_least" ]; } || continue
      _kind=spare
    else
      _most=$_got
    fi
    case $_kind in
      terminator) break ;; #: terminator
      unknown) break ;;    #: default|stop
      separator) _dash=0 ;;
      option)
        case @gap@$_flags$_name@gap@ in @stoppers@) break ;; esac #: stops
        [ -n "$_value" ] || { __option "$_name" && _got=0 _least=$_min _most=$_max _how=$_takes; }
        ;;
      spare | value)
        case $_word in @commands@) break ;; esac #: commands
        if [ "$_kind" = spare ]; then _offered=$((_offered + 1)); else _needed=$((_needed - 1)); fi
        ;;
    esac
  done
  _spare=$((_needed > 0 ? _offered - _needed : _offered))
}

__warn() {
  __dress 2
  printf %s @warning@ >&2
}

__warn_once() {
  case $_warned in *"<@id@ $1>"*) return 0 ;; esac
  _warned="$_warned<@id@ $1>"
  __warn "$1"
}
