#!/usr/bin/env bash
# long-tree.sh N HEAD: print a sentence of N words. HEAD is an awk expression for the head of word i.
set -euo pipefail
awk -v n="$1" -v OFS='\t' 'BEGIN {
    for (i = 1; i <= n; i++) print i, "w\t_\tX\t_\t_", ('"$2"'), "dep\t_\t_"
}'
