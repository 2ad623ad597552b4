#!/bin/bash
# conllu-mirror comes back and spoils only the spacing; conllu-merge and conllu-vote keep a tree.
. "${0%/*}/prelude.sh"

faults() { finding conllu-check -q --max-errors=0 --report "$1" | cut -f6 | sort -u; }

for file in "${FILES[@]}"; do
    conllu-mirror -q -o mirrored "$file"
    conllu-mirror -q mirrored | same "$file"
    faults "$file" >before
    faults mirrored | comm -13 before - | awk '!/text|space/ { print; exit 1 }'

    conllu-strip --tree "$file" >blind
    conllu-strip --enhanced "$file" >basic
    conllu-conllx "$file" | conllu-merge --into=blind | same basic
    conllu-vote "$file" "$file" "$file" | same "$file"
done
