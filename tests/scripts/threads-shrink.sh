#!/usr/bin/env bash
# Empty a file while it is read: the command must end without a crash, having written whole sentences.
set -euo pipefail
for _ in 1 2 3; do
    exits.sh 1 conllu-lift -q --on-error=drop in 2>/dev/null | conllu-proj --keep=projective | tr -d '|'
done >f
size=$(wc -c <f)
(conllu-proj -q -j2 --keep=projective f 2>/dev/null || test $? -le 2) |
    (head -c 1 && : >./f && cat) >out
test -s out
test "$(wc -c <out)" -lt "$size"
conllu-lift -q out >lifted
cmp lifted out
