#!/bin/bash
# conllu-conllx writes plain CoNLL-X, and puts its trees back into the treebank.
. "${0%/*}/prelude.sh"

for file in "${FILES[@]}"; do
    conllu-conllx -o plain "$file"
    conllu-conllx -r --into="$file" plain | same "$file"
    awk -F'\t' 'NF && (NF != 10 || $1 !~ /^[0-9]+$/ || / / || $9 $10 != "__") { exit 1 }' plain

    # The trees come from the parser's file, which may have eight columns.
    conllu-strip --columns=HEAD,DEPREL -o blind "$file"
    cut -f1-8 plain | conllu-conllx -r --into=blind | same "$file"
done
