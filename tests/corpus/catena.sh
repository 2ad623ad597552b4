#!/bin/bash
# conllu-catena comes back from every format, and gives the stored orders.
. "${0%/*}/prelude.sh"

kept() { awk -F'\t' '$1 ~ /^[0-9]+$/ { print $1, $2, $4, $7, $8 } !NF' "$@"; }
for file in "${FILES[@]}"; do
    conllu-catena --verify -o ordered "$file"
    conllu-catena -r ordered | same "$file"
    conllu-catena ordered 2>messages | same ordered
    test ! -s messages
    kept "$file" >words
    for format in bracket discbracket json; do
        for rules in paper ud english; do
            conllu-catena -q --rules=$rules --format=$format -o trees "$file"
            conllu-catena -r --format=$format -o back trees
            kept back | same words
            conllu-catena -q --format=$format back | same trees
        done
    done
    conllu-catena -q --format=svg -o svg "$file"
    xmllint --stream --noout svg
    test "$(grep -c 'font-size="16"' svg)" = "$(grep -c . words)"
done

stored expected || exit 0
for expected in "$TREEBANKS"/expected/*.catena; do
    file=$TREEBANKS/ud/$(basename "$expected" .catena).conllu
    conllu-catena "$file" | sed -n 's/^# catena_inseparability = //p' | same "$expected"
done
