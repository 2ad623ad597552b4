#!/usr/bin/env bash
# prepare-partition.sh FILE: each selection and its --invert partition the treebank, and so do ten
# folds, which are the same when it is cut into shards first.
set -euo pipefail
export LC_ALL=C
sentences() { awk -v RS= '{ gsub(/\n/, "\r"); print }' "$@" | sort; }
sentences "$1" >whole
test -s whole

for selection in --words=5-10 '--where=DEPREL~^nmod&head.UPOS=NOUN' '--comment=sent_id~[0-4]$' \
    --number=2-20,50- --unique; do
    conllu-select -q "$selection" "$1" >chosen
    conllu-select -q "$selection" --invert "$1" >others
    sentences chosen others | cmp - whole
done

awk -v RS= -v ORS='\n\n' -v n="$(wc -l <whole)" '{ print >("shard" int(3 * (NR - 1) / n)) }' "$1"
for k in {1..10}; do
    conllu-select -q --fold="$k"/10 "$1" >"fold$k"
    for shard in shard?; do
        conllu-select -q --fold="$k"/10 "$shard"
    done | cmp - "fold$k"
done
sentences fold{1..10} | cmp - whole
rm shard?
