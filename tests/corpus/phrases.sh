#!/bin/bash
# IC-fused trees against the phrase structure of GUM: the table in conllu-catena(1), and learning.
shipped=$PWD/filters/algorithms/phrase
. "${0%/*}/prelude.sh"

stored phrases/gum.conllu phrases/gum.ptb tools/bracket-score || exit 0
gum=$TREEBANKS/phrases/gum

# score NAME TREES GOLD: say how well they agree, and leave that in the file "score".
score() {
    "$TREEBANKS/tools/bracket-score" "$2" "$3" >score
    say "$1: $(cat score)"
}
good() { awk '{ exit !($2 >= 92.5 && $4 <= 6.5) }' score; }

# The scorer takes no discontinuous tree.
sed 's/^last = .*/last = []/' "$shipped/ud.rules" >ud.rules
for rules in paper ud.rules english; do
    conllu-catena --rules=$rules --format=bracket -o trees "$gum.conllu"
    score $rules trees "$gum.ptb"
done
good

conllu-catena -q --learn="$gum.ptb" "$gum.conllu" | grep -v '^#' >learnt
grep -v '^#' "$shipped/english.rules" | same learnt
conllu-catena --rules=english -o ordered "$gum.conllu"
conllu-catena -q --learn -o again.rules ordered
conllu-catena --rules=again.rules "$gum.conllu" | same ordered

# Every other document goes to each half, and each half is split by the rules of the other.
awk -v trees="$gum.ptb" '
    $2 == "sent_id" {
        document = $4
        sub(/-[0-9]+$/, "", document)
        if (document != last) half = half == "a" ? "b" : "a"
        last = document
        getline tree <trees
        print tree >(half ".ptb")
    }
    { print >(half ".conllu") }' "$gum.conllu"
for halves in a:b b:a; do
    from=${halves%:*} to=${halves#*:}
    conllu-catena -q --learn="$from.ptb" -o half.rules "$from.conllu"
    conllu-catena --rules=half.rules --format=bracket -o "$to.trees" "$to.conllu"
    score "half $to, learnt from half $from" "$to.trees" "$to.ptb"
done
score 'both halves' <(cat a.trees b.trees) <(cat a.ptb b.ptb)
good
