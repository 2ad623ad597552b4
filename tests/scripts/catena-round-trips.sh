#!/usr/bin/env bash
# catena-round-trips.sh RULES: from each format, the columns of "in" come back, and so does the tree.
set -euo pipefail
kept() { grep $'^[0-9]*\t' "$1" | cut -f1,2,4,7,8; }
kept in >columns
for format in bracket discbracket json; do
    conllu-catena -q --rules="$1" --format=$format in >trees
    conllu-catena -r --format=$format trees >back
    kept back | cmp - columns
    conllu-catena -q --format=$format back | cmp - trees
done
