#!/usr/bin/env bash
# repeat.sh N TEXT: print the text N times. It may hold \t and \n, and %d for the count so far.
set -euo pipefail
awk -v n="$1" -v text="$2" 'BEGIN { for (i = 1; i <= n; i++) printf text, i }'
