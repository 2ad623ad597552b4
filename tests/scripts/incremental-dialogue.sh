#!/usr/bin/env bash
# Send a word only when the one before has its row. Prints the form in each row.
set -euo pipefail
mkfifo words rows
conllu-incremental --grammar="$DATA/incremental/dime.trees" --text --trace <words >rows &
exec 3>words 4<rows
for word in I found a dime; do
    printf '%s ' $word >&3
    if [ $word = I ]; then read -r _ <&4; fi # the header
    read -r row <&4
    cut -f3 <<<"$row"
done
exec 3>&-
wait $!
