#!/usr/bin/env bash
# Parsing "in" gives the same when its trees are spoilt, and changes only HEAD and DEPREL.
set -euo pipefail
parse() { conllu-incremental -q --grammar="$DATA/sample.conllu"; }
awk -F'\t' -v OFS='\t' '$7 ~ /^[0-9]/ { $7 = 99; $8 = "x" } 1' in | parse >parsed
parse <in | cmp - parsed
cut -f1-6,9- in >others
cut -f1-6,9- parsed | cmp - others
