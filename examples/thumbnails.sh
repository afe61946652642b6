#!/usr/bin/env bash
# Three commands, each defined by its usage line and no more.
set -eu

eval "$(argparse parse-args --name "${0##*/}" \
  --template 'make <size, 2> <images>... -to --force' \
  --template 'crop <image> <box, 2>..2' \
  --template 'cache clear' -- "$@" || echo exit 1)"

case $command in
  make)
    for image in "${images[@]}"; do
      target=${to:-thumbs}/${image##*/}
      if [[ -e $target && $force == false ]]; then
        echo "would keep $target"
      else
        echo "would scale $image to ${size[0]}x${size[1]} as $target"
      fi
    done
    ;;
  crop) echo "would crop $image from ${box[0]},${box[1]} to ${box[2]},${box[3]}" ;;
  'cache clear') echo "would empty the cache" ;;
esac
