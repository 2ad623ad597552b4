#!/bin/bash
# parse-lacking.sh TRAINING TEXT: train "model" and parse "text", each with the columns of these
# numbers empty. The sentences are made up: words in any order under a verb, whose labels mostly
# follow from their tags.
set -euo pipefail

sentences() {
    awk -v count="$1" -v lacking="$2" -v OFS='\t' '
        function random(n) { state = (state * 75 + 74) % 65537; return state % n }
        function word(form, upos, feats, head, deprel,   i) {
            $0 = ""
            $1 = ++id; $2 = $3 = form; $4 = upos; $5 = tolower(upos) random(2); $6 = feats; $7 = head
            $8 = head && !random(5) ? "as" random(9) : deprel; $9 = $10 = "_"
            for (i = 3; i <= 6; i++) if (index(lacking, i)) $i = "_"
            print
        }
        BEGIN {
            split("NOUN PRON ADJ ADV NUM DET AUX PART INTJ SYM ADP PUNCT", tags, " ")
            split("the a in to de la . , ! ?", common, " ")
            for (; count > 0; count--) {
                root = 1 + random(8)
                for (id = 0; id < 8;) {
                    tag = 1 + random(12)
                    form = tag > 10 ? common[1 + random(10)] : sprintf("%c%c", 97 + random(26), 97 + random(26))
                    if (id + 1 == root) word(form, "VERB", "Tense=Past", 0, "root")
                    else word(form, tags[tag], "Case=" random(3), root, tag > 10 ? "by" form : "as" tag)
                }
                print ""
            }
        }'
}

sentences 250 "$1" | conllu-train -q --epochs=3 -o model
sentences 3 "$2" >text
conllu-parse -o out model text
