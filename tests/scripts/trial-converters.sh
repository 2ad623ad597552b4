#!/usr/bin/env bash
# Print the report on "in" that each converter gives alike.
set -euo pipefail
conllu-trial -q --convert=conllu-lift in in | tee first
for converter in conllu-root 'conllu-root --first' conllu-catena; do
    conllu-trial -q --convert="$converter" in in | cmp - first
done
