#!/bin/bash
# In every format, conllu-draw draws each arc, and marks the non-projective and the changed.
. "${0%/*}/prelude.sh"

count() { grep -c "$@" || true; }
for file in "${FILES[@]}"; do
    words=$(count '^[0-9][0-9]*	' "$file")
    crossing=$(finding conllu-proj --summary <"$file" | awk -F'\t' 'NR == 2 { print $5 }')
    test "$words" -gt 0
    conllu-funchead -o converted "$file"
    changed=$(paste "$file" converted | awk -F'\t' '$7 != $17 || $8 != $18 { n++ } END { print n + 0 }')
    for format in text svg tikz; do
        conllu-draw --format=$format --against=converted -o $format "$file"
    done
    xmllint --stream --noout svg
    test "$(count ► text) $(count ' (non-projective)' text) $(count ' (was ' text)" = \
        "$words $crossing $changed"
    test "$(count 'class="arc' svg) $(count 'class="arc nonp' svg) $(count ' changed" fill' svg)" = \
        "$words $crossing $changed"
    test "$(count 'edge height' tikz) $(count ', nonprojective' tikz) $(count ', changed]' tikz)" = \
        "$words $crossing $changed"
done
