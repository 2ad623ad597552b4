#!/bin/bash
# conllu-fix leaves a valid file alone, and makes a damaged one valid with the same words.
# Where the damage loses nothing, it gives the file back.
. "${0%/*}/prelude.sh"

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

# As a script over a list of tokens would write it, with stray blank lines and broken texts too.
disguise() {
    awk -F'\t' -v OFS='\t' '
        BEGIN { srand(2) }
        /^# text = [^ ]+ [a-z]/ { $0 = substr($0, 1, 9) substr($0, 10, index(substr($0, 10), " ") - 1) \
            "\n" substr($0, 10 + index(substr($0, 10), " ")) }
        $1 ~ /^[0-9]+$/ { $7 = $7 == 0 ? $1 - 1 : $7 - 1; $1 -= 1 }
        $1 ~ /^[0-9]+-/ { split($1, id, "-"); $1 = id[1] - 1 "-" id[2] - 1 }
        $1 ~ /^[0-9]+\./ { split($1, id, "."); $1 = id[1] - 1 "." id[2] }
        { print; if (rand() < 0.1) print "" }' "$1"
}

if stored ud-test-cases/valid; then
    for file in "$TREEBANKS"/ud-test-cases/valid/*.conllu; do
        if [ -s "$file" ]; then FILES+=("$file"); fi
    done
fi
for file in "${FILES[@]}"; do
    if is_ud1 "$file"; then
        skip "$file, which has the labels of UD 1"
        continue
    fi
    conllu-fix "$file" 2>said | same "$file"
    test ! -s said
    if ! grep -q '^0\.' "$file"; then # an empty node before the first word has no ID then
        disguise "$file" >disguised
        conllu-fix -q disguised | same "$file"
    fi
    damage "$file" | conllu-fix -q -o fixed
    conllu-check fixed
    conllu-fix fixed | same fixed
    column_of 2 "$file" >before
    column_of 2 fixed | same before
done
