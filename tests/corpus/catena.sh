#!/bin/sh
set -eu
kept() { awk -F'\t' '$1 ~ /^[0-9]+$/ { print $1, $2, $4, $7, $8 } !NF' "$@"; }
for file in "$SHARED"/ud/*.conllu; do
    conllu-catena --verify -o ordered "$file"
    conllu-catena -r ordered | cmp - "$file"
    conllu-catena ordered 2>messages | cmp - ordered
    test ! -s messages
    kept "$file" >words
    for format in bracket discbracket json; do
        for rules in paper ud; do
            conllu-catena -q --rules=$rules --format=$format -o trees "$file"
            conllu-catena -r --format=$format -o back trees
            kept back | cmp - words
            conllu-catena -q --format=$format back | cmp - trees
        done
    done
done

for expected in "$SHARED"/expected/*.catena; do
    conllu-catena "$SHARED/ud/$(basename "$expected" .catena).conllu" |
        sed -n 's/^# catena_inseparability = //p' | cmp - "$expected"
done
