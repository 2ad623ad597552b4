#!/bin/sh
set -eu
train=$SHARED/ud/fr_sequoia-ud-train.conllu
test=$SHARED/ud/fr_sequoia-ud-test.conllu

# The parser gets FORM and UPOS, and nothing else.
awk -F'\t' -v OFS='\t' 'NF == 10 { $3 = $5 = $6 = $7 = $8 = "_" } 1' "$test" >blind
conllu-incremental --grammar="$train" -o parsed blind
test "$(cut -sf7 parsed | grep -c '^0$')" = "$(grep -c '^$' "$test")"
conllu-eval --no-punct "$test" parsed | awk -F'\t' '
    NR == 1 { for (i = 1; i <= NF; i++) if (tolower($i) == "f1") f1 = i }
    $1 == "LAS" { las = $f1 }
    END { print "LAS", las; exit !(f1 && las >= 72) }'

conllu-incremental --grammar="$train" --report "$test" | awk -F'\t' '
    $1 == "exact" && $2 == 0.9 { precision = $5; delay = $7 }
    END { print "precision", precision, "delay", delay; exit !(precision >= 98 && delay <= 3) }'

# Every language gives a grammar, and projective trees with one root.
for file in "$SHARED"/ud/*-test.conllu; do
    awk -v RS= -v ORS='\n\n' '{ print >(NR <= 20 ? "few" : "grammar") }' "$file"
    conllu-incremental -q --beam=50 --grammar=grammar -o parsed few
    conllu-proj parsed
    test "$(cut -sf7 parsed | grep -c '^0$')" = 20
    conllu-catena --format=bracket -o trees parsed
    conllu-incremental -q --beam=50 --grammar=grammar --format=bracket few | cmp - trees
done
