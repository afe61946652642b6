#!/usr/bin/env bash
# Usage: time.sh ROUNDS FILE...   Each file holds one command as words that end in NUL.
# Runs the commands in turn, round after round, so that a change in the machine's load hits them all alike.
# Prints a line of microseconds for each round. Node is not the launcher, because it forks too slowly.
set -eu
[ -n "${EPOCHREALTIME-}" ] || { echo 'the benchmark needs bash 5' >&2 && exit 1; }
rounds=$1
shift
for ((index = 1; index <= $#; index++)); do mapfile -d '' "command$index" <"${!index}"; done
RANDOM=1
for ((round = 0; round < rounds; round++)); do
  # Shuffled, because a command runs more slowly right after one that started other processes.
  order=() times=()
  for ((index = 1; index <= $#; index++)); do
    other=$((RANDOM % index + 1))
    order[index]=${order[other]-}
    order[other]=$index
  done
  for index in "${order[@]}"; do
    name="command${index}[@]"
    start=$EPOCHREALTIME
    "${!name}" >/dev/null
    end=$EPOCHREALTIME
    times[index]=$((${end/[.,]/} - ${start/[.,]/}))
  done
  echo "${times[*]}"
done
