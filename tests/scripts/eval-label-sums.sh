#!/usr/bin/env bash
# The counts of the labels add up to those of LAS, for the files "gold" and "system".
set -euo pipefail
conllu-eval -q gold system | grep ^LAS | cut -f2-4 >las
conllu-eval -q --by-label gold system |
    awk -v OFS='\t' '{ c += $2; g += $3; s += $4 } END { print c, g, s }' | cmp - las
