#!/usr/bin/env bash
# A batch file's job in bash, with its option string unchanged.
set -eu

eval "$(argparse parse-args --name "${0##*/}" \
  --options '-server: -share:;-user:guest -drive:"/mnt/team share" -readonly:' -- "$@" || echo exit 1)"

access=rw
if [[ $readonly == true ]]; then access=ro; fi
echo "would mount //$server/$share on $drive as $user ($access)"
