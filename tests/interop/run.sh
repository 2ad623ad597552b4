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

# What makes each model tiny. The slow parsers get one conversion, unless $VOTERS asks for a vote.
voters=${VOTERS:---convert=conllu-funchead --surface | conllu-root --form=ROOT}
case $NAME in
spacy) OPTIONS='--training.max_steps 150 --training.eval_frequency 150' ;;
stanza)
    OPTIONS='--max_steps 150 --eval_interval 50 --optim adam --lr 0.01 --dropout 0.1 --word_dropout 0.1
        --num_layers 1 --hidden_dim 64 --char_hidden_dim 16 --deep_biaff_hidden_dim 32 --cpu'
    ;;
udpipe) OPTIONS='iterations=10;hidden_layer=50' voters=${VOTERS:---vote} ;;
conllx) OPTIONS='model:basic R:0 gamma:1 iters:10 thread:1' ;;
nltk) ;;
*) fail 'no such recipe' ;;
esac
export OPTIONS TOKENIZER='epochs=20;batch_size=5;segment_size=20' TAGGER='iterations=5'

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

# arcs FILE: HEAD and DEPREL of every word, converted.
arcs() { conllu-funchead --surface "$1" | conllu-root | awk -F'\t' '$1 ~ /^[0-9]+$/ { print $7, $8 }'; }

# recall PATTERN: how many in 100 of the converted gold arcs with such a label the parser has.
recall() {
    paste -d' ' <(arcs test.conllu) <(arcs parsed.conllu) |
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
if [ "$NAME" = nltk ]; then
    step prepare.sh
    awk -F'\t' 'NF == 10 && $2 != "ROOT" && $7 $8 $9 != "___" { exit 1 }' converted/blind.conllu ||
        fail "the parser's input is not blind"
    step nltk.sh
    step score.sh
else
    step "$NAME.sh" "$voters"
    conllu-strip --tree -o blind.conllu test.conllu
fi

conllu-check parsed.conllu || fail 'the result is not valid'
conllu-strip --tree parsed.conllu | cmp - blind.conllu || fail 'more than the tree has changed'
awk -F'\t' '$8 ~ /[~|^]|dep:root/ { exit 1 }' parsed.conllu || fail 'a mark is left'
awk -F'\t' 'NF == 10 && ($9 != "_" || $1 ~ /\./ || $8 == "vocative") { exit 1 }' parsed.conllu ||
    fail 'the result holds some of the gold tree'

dummy=$(recall '^dep:root$')
surface=$(recall '\^')
las=$(conllu-eval test.conllu parsed.conllu | awk '$1 == "LAS" { print int($NF) }')
((dummy >= FLOOR)) || fail "only $dummy% of the dummy's arcs are right"
((surface >= FLOOR)) || fail "only $surface% of the ^ arcs are right"
((las >= FLOOR)) || fail "LAS is only $las"

if [ "$NAME" = nltk ]; then
    python3 "$TOP/tests/interop/binarise.py" train.trees <converted/blind.conllu ||
        fail 'the binarisation does not come back'
elif [ "$NAME" = udpipe ]; then
    step raw.sh
    conllu-check raw.conllu || fail 'the result from raw text is not valid'
    official=$(awk -F' *[|] *' '$1 == "LAS" { print $4 }' raw.sh.log)
    ours=$(conllu-eval test.conllu raw.conllu | awk '$1 == "LAS" { print $NF }')
    [ "$official" = "$ours" ] || fail "from raw text, the official LAS is $official and ours $ours"
    ((${official%.*} >= FLOOR)) || fail "from raw text, LAS is only $official"
    echo "interop-$NAME: from raw text, LAS $official"
    mkdir readme
    export TOP DATA=$TOP/testdata REAL_UDPIPE=1
    (cd readme && "$TOP/tests/scripts/interface-readme.sh" >log)
fi
echo "interop-$NAME: passed, with LAS $las, $dummy% of the dummy's arcs and $surface% of the ^ arcs"
