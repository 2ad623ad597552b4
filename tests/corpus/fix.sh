#!/bin/sh
set -eu
words() { awk -F'\t' '$1 ~ /^[0-9]+$/ { print $2 }' "$1"; }

# Heads, labels, IDs and features go wrong at random, and half of the comments go.
damage() {
    awk -F'\t' -v OFS='\t' '
        BEGIN { srand(1) }
        /^# (sent_id|text) =/ && rand() < 0.5 { next }
        $1 ~ /^[0-9]+$/ {
            if (rand() < 0.1) $7 = int(rand() * 30)
            if (rand() < 0.02) $8 = "root"
            if (rand() < 0.02) $1 += 1 + int(rand() * 5)
            if (rand() < 0.02) $3 = ""
            if (split($6, f, "|") == 2) $6 = f[2] "|" f[1]
        }
        1' "$1"
}

for file in "$SHARED"/ud/*.conllu "$SHARED"/ud-test-cases/valid/*.conllu; do
    case $file in *_v1-*) continue ;; esac
    conllu-fix -o same "$file" 2>said
    cmp same "$file"
    test ! -s said
    damage "$file" | conllu-fix -q -o fixed
    conllu-check fixed
    conllu-fix -o again fixed
    cmp again fixed
    words "$file" >before
    words fixed | cmp - before
done
