#!/bin/bash
# The parser learns, gives trees without reading the gold ones, and reaches the stored scores.
. "${0%/*}/prelude.sh"

# reaches GOLD LAS: the model parses GOLD at least so well.
reaches() {
    conllu-parse -o parsed model "$1"
    conllu-eval --no-punct "$1" parsed | awk -v name="${1##*/}" -v least="$2" \
        '$1 == "LAS" { las = $7 } END { print name ": LAS " las; exit las + 0 < least + 0 }'
}

# A model fits the sentences that it was trained on, and is the same for any number of threads.
conllu-select --number=1-300 -o sample "${FILES[0]}"
conllu-train -j2 -o model sample
conllu-train -j1 sample | same model
reaches sample 70

for file in "${FILES[@]}"; do
    conllu-parse -q -o parsed model "$file"
    cut -f1-6,9- "$file" >others
    cut -f1-6,9- parsed | same others
    conllu-strip --enhanced parsed | cut -f7,8 >trees
    conllu-strip --tree "$file" | conllu-parse -q -j1 model | cut -f7,8 | same trees
    finding conllu-proj --summary -o summary parsed # a cycle would be trouble
    one_root_each parsed
done
unset file

stored expected ud/{ja_gsd,en_ewt}-ud-{dev,test}.conllu ud/fr_sequoia-ud-{train,test}.conllu || exit 0
# trained_on TREEBANK PART LAS
trained_on() {
    conllu-train -o model "$TREEBANKS/ud/$1-ud-$2.conllu"
    [ "$(wc -c <model)" -lt 20000000 ]
    reaches "$TREEBANKS/ud/$1-ud-test.conllu" "$3"
}
trained_on ja_gsd dev 86.3
conllu-train -j1 "$TREEBANKS/ud/ja_gsd-ud-dev.conllu" | same model
trained_on en_ewt dev 79.7
trained_on fr_sequoia train 88.9
