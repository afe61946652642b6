#!/usr/bin/env bash
# What people write by hand. It knows no abbreviations, and only the one cluster.
paths=() loud=false verbose=0
while [ $# -gt 0 ]; do
  case $1 in
    -l | --loud) loud=true ;;
    -v | --verbose) verbose=$((verbose + 1)) ;;
    -vv) verbose=$((verbose + 2)) ;;
    -*) echo "unknown option: $1" >&2 && exit 2 ;;
    *) paths+=("$1") ;;
  esac
  shift
done
echo "${#paths[@]} $loud $verbose"
