# shellcheck shell=bash disable=SC2034,SC2154
## Help and errors. template.ts explains the notation.

# Sets _usage and _error, coloured for stream $1.
__dress() {
  _esc=''
  case ${NO_COLOR:+no}:${FORCE_COLOR-}:${TERM-} in
    no* | :0:* | ::dumb) ;;
    *) [ -z "${FORCE_COLOR-}" ] && [ ! -t "$1" ] || _esc=@escape@ ;;
  esac
  : @dress
}

__fail() {
  __dress 2 "${*-}"
  printf %s "$_usage$_error" >&2
  exit 2
}

__report_all() {
  for _item; do
    __dress 2 "$_item"
    printf %s "$_error" >&2
  done
  _n=@highest_status@
  [ "$#" = 0 ] || exit "$(($# < _n ? $# : _n))"
}

# Sets _text to $1 in quotes.
__repr() {
  _rest=$1 _quote=\'
  case $1 in *\"*) ;; *\'*) _quote=\" ;; esac
  _text=$_quote
  while [ -n "$_rest" ]; do
    _part=${_rest%"${_rest#?}"} #: sh
    _part=${_rest:0:1}          #: !sh
    _rest=${_rest#?}
    case $_part in
      \\ | "$_quote") _part=\\$_part ;;
      #: if sh
      [[:cntrl:]])
        _part=$(printf '\\x%02x' "'$_part")
        case $_part in *09) _part='\t' ;; *0a) _part='\n' ;; *0d) _part='\r' ;; esac
        ;;
      #: else
      $'\t') _part='\t' ;;
      $'\n') _part='\n' ;;
      $'\r') _part='\r' ;;
      [[:cntrl:]]) printf -v _part '\\x%02x' "'$_part" ;;
      #: end
    esac
    _text=$_text$_part
  done
  _text=$_text$_quote
}
