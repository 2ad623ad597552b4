#!/bin/bash
# conllu-funchead comes back, changes only the tree, and gives the stored heads.
. "${0%/*}/prelude.sh"

for file in "${FILES[@]}"; do
    conllu-funchead --verify -o converted "$file"
    conllu-funchead -r converted | same "$file"
    cut -f1-6,9- "$file" >others
    cut -f1-6,9- converted | same others
done

stored expected || exit 0
marked_heads() {
    awk -F'\t' '$1 ~ /^[0-9]+$/ { s = s " " $7 ($8 ~ /~$/ ? "~" : "") } !NF { print substr(s, 2); s = "" }'
}
for expected in "$TREEBANKS"/expected/*.funchead; do
    file=$TREEBANKS/ud/$(basename "$expected" .funchead).conllu
    conllu-funchead "$file" | marked_heads | same "$expected"
    conllu-funchead --paper "$file" | marked_heads | same "${expected%.*}.paper"
done
