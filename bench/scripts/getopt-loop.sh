#!/usr/bin/env bash
words=$(getopt -o hlv -l help,loud,verbose -n "$0" -- "$@") || exit 2
eval "set -- $words"
loud=false verbose=0
while :; do
  case $1 in
    -h | --help) echo "usage: $0 [-h] [-l] [-v] [path ...]" && exit ;;
    -l | --loud) loud=true ;;
    -v | --verbose) verbose=$((verbose + 1)) ;;
    --) shift && break ;;
  esac
  shift
done
paths=("$@")
echo "${#paths[@]} $loud $verbose"
