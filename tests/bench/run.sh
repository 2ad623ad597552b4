#!/bin/sh
# The benchmark: make bench [VARIABLE=value]...
#
#   CORPUS        a treebank for the filters; else 60 MB is made from testdata/
#   TRAIN, TEST   treebanks for the parsers; else small ones are made from testdata/
#   UDPIPE        a UDPipe 1 binary to run beside them
#   UDPIPE_MODEL  its parser model, trained on TRAIN
#   RUNS          of each filter (21); the parsers get 3
#   ROWS          a regular expression; of each part, only the first row and those that match
#   PARTS         'filters', 'parsers' or both (the default)
set -eu
work=$1
: "${RUNS:=21}" "${PARTS:=filters parsers}"

# Repeat the sample, with sent_ids that stay unique.
repeated() {
    awk -v times="$1" '{ line[NR] = $0 } END { for (n = 1; n <= times; n++) for (i = 1; i <= NR; i++)
        print line[i] (line[i] ~ /^# sent_id/ ? "-" n : "") }' testdata/sample.conllu >"$work/$2"
    echo "$work/$2"
}

row() { printf '%s\t' "$@" && echo; }

# ours 'COMMAND OPTIONS' FILE...
ours() {
    printf '%s\t%s\t' "$1" "$(echo "$1" | tr ' ' '\t')"
    shift
    row "$@"
}

# piped LABEL SCRIPT, in which $0 is the corpus
piped() { row "$1" bash -o pipefail -c "$2" "$CORPUS"; }

# converted 'CONVERTER OPTIONS': the file that it makes of the corpus
converted() { echo "$work/$1" | tr -d ' '; }

each_converter() {
    for converter in funchead 'funchead --surface' lift root catena mirror; do
        "$1" "$converter"
    done
}

convert() {
    # shellcheck disable=SC2086 # a command and its options
    conllu-$1 -q "$CORPUS" >"$(converted "$1")"
}

both_ways() {
    for jobs in -j1 -j2; do
        ours "conllu-$1 $jobs" "$CORPUS"
        ours "conllu-$1 -r $jobs" "$(converted "$1")"
    done
}

# shellcheck disable=SC2016 # for awk and the inner shells
filters() {
    [ -z "${UDPIPE:-}" ] || row 'udpipe --immediate none' "$UDPIPE" --immediate none "$CORPUS"
    ! command -v mawk >/dev/null || row 'mawk, a pass that rebuilds each word' mawk '-F\t' '-vOFS=\t' 'NF==10{$7=$7}1' "$CORPUS"
    ours 'wc -l' "$CORPUS"
    ours cat "$CORPUS"
    each_converter both_ways
    for command in 'root --first' 'select --words=5-40' text stats 'strip --tree' 'proj --summary' \
        'catena --format=bracket' 'catena --format=json' conllx check fix draw oracle entropy; do
        ours "conllu-$command -j1" "$CORPUS"
    done
    ours 'conllu-check -j2' "$CORPUS"
    ours 'conllu-fix -j2' "$CORPUS"
    row 'conllu-fix -j2, a fault in every sentence' conllu-fix -j2 "$work/faulty"
    ours conllu-diff "$CORPUS" "$work/funchead"
    ours conllu-eval "$CORPUS" "$work/funchead"
    ours conllu-merge "--into=$CORPUS" "$work/funchead"
    row 'conllu-vote, of three files' conllu-vote "$CORPUS" "$work/unmarked" "$work/faulty"
    piped 'funchead | lift | root' 'conllu-funchead "$0" | conllu-lift | conllu-root'
    piped 'funchead | lift | root, each -j1' 'conllu-funchead -j1 "$0" | conllu-lift -j1 | conllu-root -j1'
    piped 'cat | conllu-funchead -j2' 'cat "$0" | conllu-funchead -j2'
    piped 'cat | conllu-funchead -j2, ten copies' 'for _ in {1..10}; do cat "$0"; done | conllu-funchead -j2'
}

parsers() {
    [ -z "${UDPIPE_MODEL:-}" ] || row 'udpipe --parse' "$UDPIPE" --parse "$UDPIPE_MODEL" "$TEST"
    for jobs in -j1 -j2; do
        ours "conllu-parse $jobs" "$work/model" "$TEST"
        row "conllu-parse $jobs, a vote of three" conllu-parse "$jobs" "$work/voters" "$TEST"
        ours "conllu-incremental -q $jobs" "--grammar=$TRAIN" "$TEST"
    done
    row 'conllu-parse -j1, ten copies' conllu-parse -j1 "$work/model" "$work/tenfold"
    row 'conllu-parse -j1, a vote of three, ten copies' conllu-parse -j1 "$work/voters" "$work/tenfold"
    ours 'conllu-train -q' -o "$work/model" "$TRAIN"
}

case $PARTS in *filters*)
    : "${CORPUS:=$(repeated 21000 corpus)}"
    each_converter convert
    conllu-funchead -q --paper "$CORPUS" >"$work/unmarked"
    # The fault is a root that is not labelled root.
    awk -F'\t' -v OFS='\t' '$7 == "0" { $8 = "dep" } 1' "$CORPUS" >"$work/faulty"
    echo "$CORPUS: $(wc -c <"$CORPUS") bytes; medians of $RUNS interleaved runs; speed is against the first row"
    filters | awk -F'\t' 'NR == 1 || $1 ~ ENVIRON["ROWS"]' | stopwatch "$RUNS"
    echo
    ;;
esac
case $PARTS in *parsers*)
    : "${TRAIN:=$(repeated 100 train)}" "${TEST:=$(repeated 200 test)}"
    conllu-train -q -o "$work/model" "$TRAIN"
    conllu-train -q --vote -o "$work/voters" "$TRAIN"
    for _ in 1 2 3 4 5 6 7 8 9 10; do cat "$TEST"; done >"$work/tenfold"
    echo "Trained on $TRAIN ($(wc -c <"$work/model") bytes of model), parsing $TEST; medians of 3"
    parsers | awk -F'\t' 'NR == 1 || $1 ~ ENVIRON["ROWS"]' | stopwatch 3
    ;;
esac
rm -r "$work"
