#!/bin/bash
# conllu-funchead comes back, changes only the tree, and gives the stored heads.
. "${0%/*}/prelude.sh"

blank() { conllu-strip --columns=LEMMA,UPOS,XPOS,FEATS "$1"; }
s='funchead --surface'
orders=("$s,lift,root" "$s,root -q --first,lift" "lift,$s,root -q --first" "lift,root,$s" "root,$s,lift" "root -q --first,lift,$s")

for file in "${FILES[@]}"; do
    conllu-funchead --verify -o converted "$file"
    conllu-funchead -r converted | same "$file"
    cut -f1-6,9- "$file" >others
    cut -f1-6,9- converted | same others

    conllu-funchead --surface --verify -o converted "$file"
    cut -f1-6,9- converted | same others
    blank "$file" >untagged
    blank converted | conllu-funchead -r --surface | same untagged
    conllu-proj --keep=projective "$file" | conllu-funchead --surface | conllu-proj
    for order in "${orders[@]}"; do
        IFS=, read -r a b c <<<"$order"
        # shellcheck disable=SC2086 # Each is a command with its options.
        conllu-$a "$file" | conllu-$b | conllu-$c | conllu-$c -r | conllu-$b -r | conllu-$a -r | same "$file"
    done
done

if stored sud; then
    conllu-funchead --surface "$TREEBANKS/sud/fr_pud-ud.conllu" |
        conllu-eval -q --no-punct "$TREEBANKS/sud/fr_pud-sud.conllu" - |
        awk '$1 == "UAS" { share = $NF } END { exit share < 95.5 }'
fi

stored expected || exit 0
marked_heads() {
    awk -F'\t' '$1 ~ /^[0-9]+$/ { s = s " " $7 ($8 ~ /~$/ ? "~" : "") } !NF { print substr(s, 2); s = "" }'
}
for expected in "$TREEBANKS"/expected/*.funchead; do
    file=$TREEBANKS/ud/$(basename "$expected" .funchead).conllu
    conllu-funchead "$file" | marked_heads | same "$expected"
    conllu-funchead --paper "$file" | marked_heads | same "${expected%.*}.paper"
done
for expected in "$TREEBANKS"/expected/*.surface; do
    file=$TREEBANKS/ud/$(basename "$expected" .surface).conllu
    conllu-funchead --surface "$file" |
        awk -F'\t' '$1 ~ /^[0-9]+$/ { s = s " " $7 "/" $8 } !NF { print substr(s, 2); s = "" }' | same "$expected"
done
