#!/usr/bin/env bash
# layout-of.sh LAYOUT: write the words of CoNLL-U in that layout. Where it allows more columns, their
# number differs from sentence to sentence.
set -euo pipefail
awk -F'\t' -v OFS='\t' -v layout="$1" '
    /^$/ { more = (++sentences % 3 > 0 ? "\tA0" : "") (sentences % 3 > 1 ? "\tA 1 " : ""); print }
    $1 !~ /^[0-9]+$/ { next }
    layout == "corenlp" { print $1, $2, $3, $4, "O", $7, $8 }
    layout == "conll2009" { print $1, $2, $3, "p", $4, "P", $6, "_", $7, $7, $8, $8, "_", "_" more }
    layout == "malt" { print $2, $4, $7, $8 }
    layout == "extra" { print $0 more }
    layout == "FORM,NOTE,DEPREL,ID,HEAD,UPOS" { print $2, "n", $8, $1, $7, $4 }'
