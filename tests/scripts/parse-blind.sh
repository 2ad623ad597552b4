#!/usr/bin/env bash
# Train on "in" and print it parsed. Neither threads nor its own trees may change the result, which has
# no lift marks and differs from "in" only in HEAD and DEPREL.
set -euo pipefail
conllu-train --epochs=1 -o m in
conllu-parse -j1 m in >a
conllu-parse -j4 m in | cmp - a
cut -f1-6,9- in >rest
cut -f1-6,9- a | cmp - rest
awk -F'\t' -v OFS='\t' 'NF == 10 { $7 = $8 = $9 = "_" } 1' in | conllu-parse m | cut -f7,8 >blind
cut -f7,8 a | cmp - blind
cut -s -f8 a | exits.sh 1 grep '|' >&2
cat a
