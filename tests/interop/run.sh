#!/bin/bash
# run.sh NAME RECIPES: in the current, empty folder, run one recipe of conllu-recipes(7) with the
# real parser, and check what it leaves. RECIPES is the folder that extract.sh has filled.
#
# The treebank is a few frames with the nouns changed. Any parser learns it in seconds, so a score
# under the floor shows a fault in the recipe or a command, and never bad luck in training.
set -Eeuo pipefail
NAME=$1
FLOOR=90
TOP=$(CDPATH='' cd -- "${0%/*}/../.." && pwd)
export OMP_NUM_THREADS=1 PYTHONHASHSEED=0 PYTHONUTF8=1

fail() { echo "interop-$NAME: $*; see $PWD" >&2 && exit 1; }
trap 'fail "failed at line $LINENO"' ERR

# What makes each model tiny.
case $NAME in
spacy) tiny=(--training.max_steps 150 --training.eval_frequency 150) ;;
stanza)
    tiny=(--max_steps 150 --eval_interval 50 --optim adam --lr 0.01 --dropout 0.1 --word_dropout 0.1
        --num_layers 1 --hidden_dim 64 --char_hidden_dim 16 --deep_biaff_hidden_dim 32 --cpu)
    ;;
udpipe) tiny=('iterations=10;hidden_layer=50') ;;
conllx) tiny=(model:basic R:0 gamma:1 iters:10 thread:1) ;;
nltk) tiny=() ;;
*) fail 'no such recipe' ;;
esac

# frames NAME/ANIMAL/TOWN...: the frames once for each of these.
frames() {
    local words name animal town
    for words; do
        IFS=/ read -r name animal town <<<"$words"
        sed "s/Ann/$name/g; s/dog/$animal/g; s/Rome/$town/g; s/= frame/= $name-$animal/" \
            "$TOP/testdata/interop/frames.conllu"
    done
}

# step SCRIPT [ARGUMENT]...: run it, with its output in SCRIPT.log, which is shown if it fails.
step() {
    bash "$@" >"$1.log" 2>&1 || { tail -n 30 "$1.log" >&2 && fail "$1 failed"; }
}

# arcs FILE: HEAD and DEPREL of every word.
arcs() { awk -F'\t' '$1 ~ /^[0-9]+$/ { print $7, $8 }' "$1"; }

# recall PATTERN: how many in 100 of the converted gold arcs with such a label the parser has.
recall() {
    paste -d' ' <(arcs converted/test.conllu) <(arcs raw.conllu) |
        pattern=$1 awk '$2 ~ ENVIRON["pattern"] { gold++; right += $1 == $3 && $2 == $4 }
            END { print gold ? int(100 * right / gold) : 0 }'
}

# Most labels are seen under 30 times. The last test sentence has a tag and labels seen never.
frames Ann/dog/Rome Eve/cat/Lima Tom/fox/Bern >train.conllu
# RBGParser drops the rarest label and all that tie with it, so it gets one to spare.
[ "$NAME" != conllx ] || cat "$TOP/testdata/interop/rare.conllu" >>train.conllu
frames Ann/cat/Bern >dev.conllu
frames Ann/fox/Lima Eve/dog/Bern Tom/cat/Rome | cat - "$TOP/testdata/interop/unseen.conllu" >test.conllu
conllu-check train.conllu dev.conllu test.conllu

cp "$2"/* .
step prepare.sh
awk -F'\t' 'NF == 10 && $2 != "ROOT" && $7 $8 $9 != "___" { exit 1 }' converted/blind.conllu ||
    fail "the parser's input is not blind"
step "$NAME.sh" ${tiny[@]+"${tiny[@]}"}
step score.sh

conllu-check parsed.conllu || fail 'the result is not valid'
conllu-strip --tree parsed.conllu | cmp - blind.conllu || fail 'more than the tree has changed'
awk -F'\t' '$8 ~ /[~|^]|dep:root/ { exit 1 }' parsed.conllu || fail 'a mark is left'
awk -F'\t' 'NF == 10 && ($9 != "_" || $1 ~ /\./ || $8 == "vocative") { exit 1 }' parsed.conllu ||
    fail 'the result holds some of the gold tree'

conllu-funchead --surface test.conllu | conllu-root --form=ROOT -o converted/test.conllu
dummy=$(recall '^dep:root$')
surface=$(recall '\^')
las=$(awk '$1 == "LAS" { print int($NF) }' score.sh.log)
((dummy >= FLOOR)) || fail "only $dummy% of the dummy's arcs are right"
((surface >= FLOOR)) || fail "only $surface% of the ^ arcs are right"
((las >= FLOOR)) || fail "LAS is only $las"

if [ "$NAME" = nltk ]; then
    python3 "$TOP/tests/interop/binarise.py" train.trees <converted/blind.conllu ||
        fail 'the binarisation does not come back'
fi
echo "interop-$NAME: passed, with LAS $las, $dummy% of the dummy's arcs and $surface% of the ^ arcs"
