#!/usr/bin/env bash
# Cut the exported tree of "in" after each byte: each piece must be refused. Prints the formats done.
set -euo pipefail
for format in discbracket json; do
    conllu-catena --format=$format in >whole
    size=$(wc -c <whole)
    test "$size" -gt 10
    for ((n = 1; n < size - 1; n++)); do
        head -c $n whole >piece
        exits.sh 2 conllu-catena -r --format=$format <piece 2>message
        test "$(grep -c ': -:1: ' message)" = 1
    done
    echo $format
done
