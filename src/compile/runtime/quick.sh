# shellcheck shell=bash disable=SC2034,SC2154
## The short way through a simple definition, in bash. template.ts explains the notation.

__quick() {
  : @start
  while [[ $_rest${1+.} ]]; do
    if [[ $_rest ]]; then _word=$_rest _rest=''; else _word=$1 && shift; fi
    case $_word in
      [!-]*) [[ ! $_closed ]] && _run+=("$_word") && continue ;;
      @clusters@) _rest=-${_word:2} _word=${_word:0:2} ;;                    #: clusters
      @valued@) _value=${1--} && [[ $_value != -* ]] && shift || return 1 ;; #: valued
      @attached@) _value=${_word#*=} _word=${_word%%=*} ;;                   #: attached
    esac
    _closed=${_run[0]-}
    case $_word in
      @option_arms@) ;;
      *) return 1 ;;
    esac
  done
  set -- ${_run[@]+"${_run[@]}"}
  : @finish
}

# Defines the full parser. It is kept as text because bash skips text much faster than it reads code.
__load() {
  local _code=''
  ## `read` takes a pipe a byte at a time, so it is only for a system without /dev/stdin.
  # shellcheck source=/dev/null
  { . /dev/stdin 2>/dev/null || { IFS='' read -r -d '' _code || eval "$_code"; }; } <<'@delimiter@' || exit 1
: @full
@delimiter@
}
