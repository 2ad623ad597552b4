#!/usr/bin/env bash
# Threads and a held-out file leave the model as it is. Prints "differs" for each option that does not.
set -euo pipefail
train() { conllu-train --epochs=3 "$@" in; }
train -j1 >a
train -j4 --seed=1 | cmp - a
train --heldout=in 2>/dev/null | cmp - a
for option in --seed=2 --beam=2 --epochs=4; do
    train $option >b
    test -s b
    cmp -s a b || echo differs
done
