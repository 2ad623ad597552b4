#!/usr/bin/env bash
# Under a limit on memory that one thread keeps to, any number give the same from "in".
set -euo pipefail
for _ in 1 2 3 4 5 6 7 8; do cat in; done >large
exits.sh 1 conllu-lift -j1 --on-error=pass large >one 2>one.err
for limit in '-v 500000' '-v 100000' '-v 20000' '-d 40000'; do
    for jobs in 32 1024; do
        # shellcheck disable=SC2086 # an option and its value
        (ulimit $limit && exits.sh 1 conllu-lift -j$jobs --on-error=pass large >many 2>many.err)
        cmp one many
        cmp one.err many.err
    done
done
grep -c 'UTF-8' many.err
