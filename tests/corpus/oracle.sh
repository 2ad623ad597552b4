#!/bin/bash
# conllu-oracle's transitions build the tree, and its memory costs are the stored ones.
. "${0%/*}/prelude.sh"

# A second implementation of the three systems: transitions in, heads out.
replay() {
    awk -v root="$1" -v kind="$2" '
    function fill(at, word,    n, i, left) {
        n = split(collected[at], left, " ")
        for (i = 1; i <= n; i++) head[left[i]] = word
        if (parent[at] == "") stack[at] = word; else head[word] = parent[at]
        parent[at] = collected[at] = ""
    }
    {
        split("", head); top = 0; j = root != "first"
        for (f = 1; f <= NF; f++) {
            move = $f; sub(/:.*/, "", move); s = stack[top]
            if (move == "SHIFT") { stack[++top] = j++; parent[top] = collected[top] = "" }
            else if (move == "REDUCE") top--
            else if (move == "INSERT") fill(top, j++)
            else if (move == "LEFT-PRED") collected[top] = s
            else if (move == "RIGHT-PRED") parent[top] = s
            else if (move == "LEFT-COMP") { top--; collected[top] = collected[top] " " s }
            else if (move == "RIGHT-COMP") { fill(--top, s); parent[top] = s }
            else if (kind == "arc-eager" && move == "LEFT-ARC") head[stack[top--]] = j
            else if (kind == "arc-eager") { head[j] = s; stack[++top] = j++ }
            else if (move == "LEFT-ARC") { head[stack[--top]] = s; stack[top] = s }
            else head[s] = stack[--top]
        }
        words = j - 1 - (root == "last" && kind != "arc-eager"); line = ""
        for (w = 1; w <= words; w++) line = line " " (head[w] > words ? 0 : head[w] + 0)
        print line
    }'
}
for file in "${FILES[@]}"; do
    conllu-lift -o projective "$file"
    heads <projective | sed 's/^/ /' >expected
    for system in arc-eager arc-standard left-corner; do
        for root in last first none; do
            conllu-oracle --system=$system --root=$root projective | replay $root $system | same expected
        done
    done
done
unset file

stored expected/counts.tsv || exit 0
sed 1d "$TREEBANKS/expected/counts.tsv" | cut -f1,6 >expected
cut -f1 expected | while read -r name; do
    conllu-oracle -q --memory "$TREEBANKS/ud/$name" |
        awk -v name="$name" '$1 == "left-corner" { s = s " " $2 ":" $3 } END { print name "\t" substr(s, 2) }'
done | same expected
