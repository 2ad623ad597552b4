#!/usr/bin/env bash
# model-by-hand.sh OPTION SEED:CONVERSION...: a model trained with OPTION parses as these voters do
# when each stage is written by hand: for every -j, and also when its parser is run as another's.
# Prints the columns that differ from the text's.
set -euo pipefail
train=$DATA/sample.conllu
cat "$train" "$DATA/interop/frames.conllu" >once
for _ in {1..12}; do cat once; done >text # enough for threads
conllu-strip --tree once >blind

parses=()
for voter in "${@:2}"; do
    IFS='|' read -ra steps <<<"${voter#*:}"
    there=cat back=cat
    for step in "${steps[@]}"; do there="$there | $step -q" back="$step -qr | $back"; done
    eval "$there" <"$train" | conllu-train -q --epochs=2 --beam=2 --seed="${voter%%:*}" -o one
    eval "$there" <blind >input
    parses+=("parse${#parses[@]}")
    conllu-parse -q one input | conllu-merge -q --into=input | eval "$back" |
        conllu-merge -q --into=blind >"${parses[-1]}"
    cp one "own${#parses[@]}"
done
[ ${#parses[@]} -gt 1 ] || parses+=(parse0)
tree() { awk -F'\t' '$1 ~ /^[0-9]+$/ { print $7, $8 }'; }
conllu-vote "${parses[@]}" | tree >voted
for _ in {1..12}; do cat voted; done >expected

conllu-train -q -j2 --epochs=2 --beam=2 "$1" -o model "$train"
for ((i = 1; i < $#; i++)); do cmp "own$i" "model/$i/model"; done
conllu-parse -q -j1 model text >parsed
tree <parsed | cmp - expected
conllu-parse -q -j3 model <text | cmp - parsed

# shellcheck disable=SC2016 # conllu-train and conllu-parse set the variables.
{
    conllu-train -q -j1 "$1" --train-cmd='conllu-train --epochs=2 --beam=2 --seed=$SEED -o "$MODEL"' \
        -o other "$train"
    conllu-parse -q -j2 --parse-cmd='conllu-parse "$MODEL"' other once | cmp - <(conllu-parse -q model once)
}
for column in {1..10}; do
    cmp -s <(cut -f"$column" text) <(cut -f"$column" parsed) || printf '%s\n' "$column"
done
