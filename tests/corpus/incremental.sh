#!/bin/bash
# conllu-incremental gives trees in every language, and reaches the stored scores in French.
. "${0%/*}/prelude.sh"

# Every treebank gives a grammar, and projective trees with one root.
for file in "${FILES[@]}"; do
    # The grammar has not seen the first 20 sentences, unless the file has little else.
    conllu-select --number=1-20 -o few "$file"
    conllu-select -q --number=21-2000 -o grammar "$file"
    [ "$(heads <grammar | wc -l)" -ge 100 ] || cp "$file" grammar
    conllu-incremental -q --beam=50 --grammar=grammar -o parsed few
    conllu-proj parsed
    one_root_each parsed
    column_of 2 few >words
    column_of 2 parsed | same words
    conllu-catena --format=bracket -o trees parsed
    conllu-incremental -q --beam=50 --grammar=grammar --format=bracket few | same trees
done
unset file

stored expected ud/fr_sequoia-ud-{train,test}.conllu || exit 0
train=$TREEBANKS/ud/fr_sequoia-ud-train.conllu
test=$TREEBANKS/ud/fr_sequoia-ud-test.conllu

# The parser gets FORM and UPOS, and nothing else.
conllu-strip --tree --columns=LEMMA,XPOS,FEATS -o blind "$test"
conllu-incremental --grammar="$train" -o parsed blind
one_root_each parsed
conllu-eval --no-punct "$test" parsed | awk -F'\t' '
    NR == 1 { for (i = 1; i <= NF; i++) if (tolower($i) == "f1") f1 = i }
    $1 == "LAS" { las = $f1 }
    END { print "LAS", las; exit !(f1 && las >= 72) }'

conllu-incremental --grammar="$train" --report "$test" | awk -F'\t' '
    $1 == "exact" && $2 == 0.9 { precision = $5; delay = $7 }
    END { print "precision", precision, "delay", delay; exit !(precision >= 98 && delay <= 3) }'
