#!/usr/bin/env bash
# A tangled sentence past the limit is refused, and one at the limit becomes projective.
# Prints its counts of arcs and of non-projective arcs.
set -euo pipefail
zigzag() { long-tree.sh "$1" 'i < 3 ? i - 1 : i - 2'; }
zigzag 10001 | exits.sh 2 conllu-lift
zigzag 10000 | conllu-lift --no-index | conllu-proj --summary | sed 1d | cut -f4,5
