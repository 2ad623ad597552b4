#!/bin/bash
# conllu-entropy agrees with a second implementation.
. "${0%/*}/prelude.sh"

export LC_ALL=C

# The definition once more, in awk.
reference() {
    awk -F'\t' '
        $1 ~ /^[0-9]+$/ { n = $1; form[n] = $2; tag[n] = $4; head[n] = $7; label[n] = $8 }
        !NF {
            for (i = 1; i <= n; i++) {
                sub(/[~|].*/, "", label[i])
                context = label[i] FS tag[i] FS form[i]
                seen[context]++
                arcs[context FS form[head[i]]]++
            }
        }
        END {
            for (arc in arcs) {
                split(arc, part, FS)
                total = seen[part[1] FS part[2] FS part[3]]
                for (i = 0; i < 2 && total >= 5; i++) {
                    row = i ? "ALL" : part[1]
                    words[row] += arcs[arc]
                    bits[row] += arcs[arc] * log(total / arcs[arc]) / log(2)
                }
            }
            for (row in words) printf "%s\t%d\t%.4f\n", row, words[row], bits[row] / words[row]
        }' "$1" | sort
}

for file in "${FILES[@]}"; do
    reference "$file" >expected
    if [ ! -s expected ]; then
        skip "$file, in which no context comes five times"
        continue
    fi
    conllu-funchead -o converted "$file"
    conllu-entropy "$file" converted | sed 1d >table
    cut -f1-3 table | sort | same expected
    reference converted >expected
    cut -f1,4,5 table | sort | same expected
done
