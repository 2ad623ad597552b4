#!/usr/bin/env bash
# GNU parallel over shards of "in" gives what one run gives. Prints the count of sentences.
set -euo pipefail
export HOME=$PWD
shards() { parallel --pipepart -a in --block 60k --recend '\n\n' -k "$@"; }
conllu-funchead in >whole
test -s whole
shards conllu-funchead -j1 | cmp - whole
conllu-proj --summary in | sed 1d | cut -f2-5 >whole
shards conllu-proj -j1 --summary | awk -F'\t' -v OFS='\t' '
    $1 != "file" { for (i = 2; i <= 5; i++) s[i] += $i }
    END { print s[2], s[3], s[4], s[5] }' | cmp - whole
cut -f1 whole
