# shellcheck shell=bash disable=SC2034,SC2154,SC2170
## @file arguments, as in src/parse/argument-files.ts. template.ts explains the notation.

# Adds the arguments to _words, with each file's lines in place of its name.
__expand() {
  for _word; do
    case $_word in
      @include_arms@) ;;
      *)
        list_add _words "$_word"
        ;;
    esac
  done
}

__include() {
  _depth=$((_depth + 1)) _file_count=$((_file_count + 1))
  case $_files in *"<${#1} $1>"*) __repr "$1" && __fail @cycle@ ;; esac
  [ "$_depth" -le @most_depth@ ] || { __repr "$1" && __fail @too_deep@; }
  [ -e "$1" ] || { __repr "$1" && __fail @missing@; }
  [ ! -d "$1" ] || { __repr "$1" && __fail @directory@; }
  [ -r "$1" ] || { __repr "$1" && __fail @denied@; }
  list_clear _lines
  _start=1 _file=$1
  while IFS='' read -r _line || [ -n "$_line" ]; do
    case $_start$_line in 1[!\ -~]* | *[[:cntrl:]]*) __decode "$1" ;; esac
    list_add _lines "$_line"
    _start=0 _line_count=$((_line_count + 1))
    [ "$_line_count" -le @most_lines@ ] || break
  done <"$_file"
  { [ "$_line_count" -le @most_lines@ ] && [ "$_file_count" -le @most_files@ ]; } || { __repr "$1" && __fail @too_large@; }
  _files="$_files<${#1} $1>"
  list_call _lines __expand
  _files=${_files%"<${#1} $1>"} _depth=$((_depth - 1))
}

# Drops a byte-order mark from _line, and ends a line at each carriage return.
__decode() {
  #: if sh
  [ -n "$_cr" ] || _cr=$(printf '\r') _mark=$(printf '\357\273\277') _little=$(printf '\377\376') _big=$(printf '\376\377')
  #: else
  _cr=$'\r' _mark=$'\357\273\277' _little=$'\377\376' _big=$'\376\377'
  #: end
  case $_start$_line in
    1"$_little"* | 1"$_big"*) __repr "$1" && __fail @not_text@ ;;
    1"$_mark"*) _line=${_line#"$_mark"} ;;
  esac
  _line=${_line%"$_cr"}
  while [ "${_line#*"$_cr"}" != "$_line" ]; do
    list_add _lines "${_line%%"$_cr"*}"
    _line=${_line#*"$_cr"}
  done
}
