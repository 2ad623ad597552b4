#!/bin/bash
# conllu-eval counts right heads as awk does, and gives the stored official figures.
. "${0%/*}/prelude.sh"

# After conllu-funchead, the words whose head is right are those whose HEAD it left alone.
for file in "${FILES[@]}"; do
    conllu-eval "$file" "$file" | sed 1d | cut -f5- | uniq >table
    printf '100.00\t100.00\t100.00\n' | same table
    conllu-funchead -o converted "$file"
    paste "$file" converted | awk -F'\t' '$1 ~ /^[0-9]+$/ { n += $7 == $17 } END { print n }' >expected
    conllu-eval -q "$file" converted | awk '$1 == "UAS" { print $2 }' | same expected
done

stored ud-test-cases/eval || exit 0
cases=$TREEBANKS/ud-test-cases/eval
awk -F' *[|] *' 'NR > 2 { print $1, $2, $3, $4 }' "$cases/eval.txt" >expected
conllu-eval -q --enhanced "$cases"/*-gold.conllu "$cases"/*-udpipe-*.conllu >table
awk 'NR > 1 && $1 != "CNC" { print $1, $5, $6, $7 }' table | same expected
