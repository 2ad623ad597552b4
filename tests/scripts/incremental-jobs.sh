#!/usr/bin/env bash
# Parse "in" by its own grammar, with 1 and 3 threads. Prints the count of roots.
set -euo pipefail
for answer in --trace --report --format=conllu; do
    for jobs in 1 3; do
        conllu-incremental -q --beam=8 --grammar=in $answer -j$jobs in >out$jobs
    done
    test -s out1
    cmp out1 out3
done
conllu-catena -r out1 | cut -f7 | grep -c '^0$'
