#!/bin/bash
# conllu-select partitions, conllu-strip keeps a treebank valid, conllu-text gives its text, and
# conllu-stats counts as awk does.
scripts=$(cd "${0%/*}/../scripts" && pwd)
. "${0%/*}/prelude.sh"

export LC_ALL=C
unspaced() { sed $'s/ //g; s/\xc2\xa0//g'; }

# Sentences, tokens, words, ranges, empty nodes, and the sums of distances and depths.
counts() {
    awk -F'\t' -v OFS='\t' '
        $1 ~ /^[0-9]+$/ { words++; head[n = $1] = $7 }
        $1 ~ /^[0-9]+-/ { ranges++; split($1, end, "-"); fused += end[2] - end[1] }
        $1 ~ /^[0-9]+\./ { empty++ }
        !NF {
            sentences++
            for (i = 1; i <= n; i++) {
                if (head[i]) distance += head[i] > i ? head[i] - i : i - head[i]
                for (up = i; up; up = head[up]) depth++
            }
        }
        END { print sentences, words - fused, words, ranges + 0, empty + 0, distance + 0, depth }' "$1"
}

for file in "${FILES[@]}"; do
    "$scripts/prepare-partition.sh" "$file"

    counts "$file" >expected
    conllu-stats "$file" | sed 1d | cut -f2-6,10,13 | same expected
    column_of 8 "$file" | sort | uniq -c | awk '{ print $2 "\t" $1 }' >expected
    conllu-stats --by=DEPREL "$file" | sed 1d | cut -f1,2 | sort | same expected

    if is_ud1 "$file"; then
        "$scripts/prepare-stripped.sh" "$file" conllu-check --level=1
    else
        "$scripts/prepare-stripped.sh" "$file" conllu-check
        sed -n 's/^# text *=//p' "$file" | unspaced >expected
        conllu-text -q "$file" | unspaced | same expected
    fi
done
