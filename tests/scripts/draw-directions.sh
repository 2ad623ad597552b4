#!/usr/bin/env bash
# For each sentence of two words, print which way its SVG drawing runs.
set -euo pipefail
conllu-draw --format=svg |
    awk -F'"' '/"16"/ { if (++n % 2) x = $2; else print (x < $2 ? "right" : "left") }'
