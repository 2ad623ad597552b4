#!/usr/bin/env bash
# The features of each training pair must rise. Prints its class, and 1 if it has about 100 or more.
set -euo pipefail
conllu-train --features | awk '{
    for (i = 3; i <= NF; i++)
        if ($i !~ /^[1-9][0-9]*:1$/ || $i + 0 <= $(i - 1) + 0) exit 1
    print $1, (NF > 99)
}'
