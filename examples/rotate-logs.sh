#!/usr/bin/env bash
# A definition built step by step, here because one choice depends on the machine.
set -euo pipefail

compressors=none
for program in gzip xz zstd; do
  if command -v "$program" >/dev/null; then compressors+=",$program"; fi
done

parser=$(argparse argument-parser --name "${0##*/}" --description "Rotate log files")
parser=$(argparse add-argument --parser "$parser" logs --nargs + --metavar LOG --help-text "Files to rotate")
parser=$(argparse add-argument --parser "$parser" --argument -k --argument --keep \
  --type int --min 1 --max 99 --default 2 --help-text "Old copies to keep")
parser=$(argparse add-argument --parser "$parser" --argument --compress \
  --choices "$compressors" --default none --metavar PROGRAM --help-text "One of %(choices)s")

eval "$(argparse parse-args --parser "$parser" --eval -- "$@" || echo exit 1)"

for log in "${logs[@]}"; do
  for ((age = keep; age > 1; age--)); do echo "would move $log.$((age - 1)) to $log.$age"; done
  echo "would move $log to $log.1"
  if [[ $compress != none ]]; then echo "would run $compress on $log.1"; fi
done
