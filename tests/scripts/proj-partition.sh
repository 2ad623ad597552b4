#!/usr/bin/env bash
# The two --keep options share out the lines of "in". Prints 1 if the second kept no projective tree.
set -euo pipefail
conllu-proj --keep=projective in >p
conllu-proj --keep=nonprojective in >n
test -s p
conllu-proj p
sort in >all
sort p n | cmp - all
conllu-proj --summary n | awk 'NR == 2 { print ($2 == $3 && $2 > 0) }'
