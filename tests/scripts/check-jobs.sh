#!/usr/bin/env bash
# Checks "in" twice over, with 1 and 4 threads and several limits. Prints the count of repeated IDs.
set -euo pipefail
for most in 1 2000 0; do
    for jobs in 1 4; do
        exits.sh 1 conllu-check -v -j$jobs --max-errors=$most in in >out$jobs 2>&1
    done
    cmp out1 out4
done
grep -c non-unique-sent-id out4
