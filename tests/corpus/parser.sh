#!/bin/sh
set -eu
# reaches TREEBANK TRAINING-PART LAS
reaches() {
    gold=$SHARED/ud/$1-ud-test.conllu
    conllu-train -o model "$SHARED/ud/$1-ud-$2.conllu"
    [ "$(wc -c <model)" -lt 20000000 ]
    conllu-parse -o parsed model "$gold"
    conllu-eval --no-punct "$gold" parsed | awk -v name="$1" -v least="$3" \
        '$1 == "LAS" { las = $7 } END { print name ": LAS " las; exit las + 0 < least + 0 }'
}
reaches ja_gsd dev 86.3
conllu-train -j1 "$SHARED/ud/ja_gsd-ud-dev.conllu" | cmp - model
reaches en_ewt dev 79.7
reaches fr_sequoia train 88.9

cat "$SHARED"/ud/*-test.conllu >gold
conllu-parse -o parsed model gold
cut -f1-6,9- gold >others
cut -f1-6,9- parsed | cmp - others
cut -f7,8 parsed >trees
awk -F'\t' -v OFS='\t' '$1 ~ /^[0-9]+$/ { $7 = $8 = $9 = "_" } 1' gold | conllu-parse -j1 model |
    cut -f7,8 | cmp - trees
conllu-proj --summary -o summary parsed || [ $? = 1 ] # a cycle would be trouble
awk -F'\t' '$7 == "0" { roots++ } !NF { if (roots != 1) exit 1; roots = 0 }' parsed
