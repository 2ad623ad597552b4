#!/usr/bin/env bash
# catena-relearn.sh RULES: rules learnt from the orders that RULES give "in" must give them again,
# on 99% of the sentences, and --learn must say truly on how many.
set -euo pipefail
orders() { conllu-catena --rules="$1" in | grep '^# catena_inseparability'; }
conllu-catena --rules="$1" in | conllu-catena --learn >learnt 2>report
orders "$1" >wanted
orders learnt >found
all=$(wc -l <wanted)
same=$(paste wanted found | awk -F'\t' '$1 == $2' | wc -l)
grep -q "the same order in $((same)) of $((all)) sentences" report
test $((100 * same)) -ge $((99 * all))
