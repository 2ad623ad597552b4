#!/bin/sh
set -eu
count() { grep -c "$@" || true; }
for file in "$SHARED"/ud/*-test.conllu; do
    words=$(count '^[0-9][0-9]*	' "$file")
    crossing=$(awk -v name="${file##*/}" '$1 == name { print $5 }' "$SHARED/expected/counts.tsv")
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
