#!/bin/sh
# A container's entry point, for any POSIX shell: a list comes as a string for `eval "set -- ..."`.
#@ argument-parser description="Wait until services accept connections"
#@ add-argument services nargs=+ metavar=HOST:PORT pattern=".+:[0-9]+"
#@ add-argument -t --timeout type=int min=1 default=30 env=WAIT_TIMEOUT help="Seconds for each"
#@ add-argument -q --quiet action=store_true help="Print only the total"
set -eu

eval "$(argparse parse-args --spec "$0" -- "$@" || echo exit 1)"

eval "set -- $services"
for service; do
  [ "${service##*:}" -le 65535 ] || argparse_error "the port of $service is over 65535"
  "$quiet" || echo "would wait $timeout s for port ${service##*:} of ${service%:*}"
done
echo "at most $(($# * timeout)) s in all"
