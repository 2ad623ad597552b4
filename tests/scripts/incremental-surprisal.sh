#!/usr/bin/env bash
# For each word of "I found a dime", print 1 if its surprisal is just above that of the plain counts.
set -euo pipefail
conllu-incremental --grammar="$DATA/incremental/dime.trees" --text --trace | awk '
    BEGIN { split("1 1 0.8 0.625", p) }
    NR > 1 { more = $4 + log(p[$2]) / log(2); print (more >= 0 && more < 0.15) }'
