#!/bin/bash
# conllu-proj, -lift and -root lose nothing, compose in any order, and give the stored answers.
. "${0%/*}/prelude.sh"

for file in "${FILES[@]}"; do
    conllu-lift -o lifted "$file"
    conllu-proj lifted
    conllu-lift -r lifted | same "$file"
    LC_ALL=C sort "$file" >lines
    for kind in projective nonprojective; do
        conllu-proj --keep=$kind "$file"
    done | LC_ALL=C sort | same lines

    for side in --last --first; do
        conllu-root $side "$file" | conllu-root -r | same "$file"
        for order in 'funchead lift root' 'funchead root lift' 'lift funchead root' \
            'lift root funchead' 'root funchead lift' 'root lift funchead'; do
            # shellcheck disable=SC2016
            there='cat "$1"' back=''
            for name in $order; do
                [ "$name" = root ] && name="root $side"
                there="$there | conllu-$name" back="| conllu-$name -r $back"
            done
            bash -o pipefail -c "$there $back" - "$file" | same "$file"
        done
    done
done
unset file

stored expected || exit 0
cut -f1-5 "$TREEBANKS/expected/counts.tsv" >counts
(cd "$TREEBANKS/ud" && finding conllu-proj --summary ./*-test.conllu) |
    cut -f1-5 | sed 's|^\./||' | same counts
for expected in "$TREEBANKS"/expected/*.lift; do
    file=$TREEBANKS/ud/$(basename "$expected" .lift).conllu
    conllu-lift "$file" | heads | same "$expected"
done
