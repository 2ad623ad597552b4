#!/bin/sh
set -eu
(cd "$SHARED/ud" && conllu-proj --summary ./*-test.conllu) | cut -f1-5 | sed 's|^\./||' >counts
cut -f1-5 "$SHARED/expected/counts.tsv" | cmp - counts

for expected in "$SHARED"/expected/*.lift; do
    conllu-lift "$SHARED/ud/$(basename "$expected" .lift).conllu" |
        awk -F'\t' '$1 ~ /^[0-9]+$/ { s = s " " $7 } !NF { print substr(s, 2); s = "" }' |
        cmp - "$expected"
done

cat "$SHARED"/ud/*.conllu >all
conllu-lift all | conllu-proj
conllu-proj --keep=projective all >kept
conllu-proj --keep=nonprojective all >>kept
[ "$(LC_ALL=C sort kept | cksum)" = "$(LC_ALL=C sort all | cksum)" ]

for side in --last --first; do
    conllu-root $side all | conllu-root -r | cmp - all
    for order in 'funchead lift root' 'funchead root lift' 'lift funchead root' \
        'lift root funchead' 'root funchead lift' 'root lift funchead'; do
        there='cat all' back=''
        for name in $order; do
            [ "$name" = root ] && name="root $side"
            there="$there | conllu-$name" back="| conllu-$name -r $back"
        done
        sh -c "$there $back" | cmp - all
    done
done
