#!/bin/sh
# The benchmark: make bench [VARIABLE=value]...
#
#   CORPUS        a treebank for the filters; else 60 MB is made from testdata/
#   TRAIN, TEST   treebanks for the parsers; else small ones are made from testdata/
#   UDPIPE        a UDPipe 1 binary to run beside them
#   UDPIPE_MODEL  its parser model, trained on TRAIN
#   RUNS          of each filter (21); the parsers get 3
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

filters() {
    [ -z "${UDPIPE:-}" ] || row 'udpipe --immediate none' "$UDPIPE" --immediate none "$CORPUS"
    # shellcheck disable=SC2016 # awk's own $
    ! command -v mawk >/dev/null || row 'mawk, a pass that rebuilds each word' mawk '-F\t' '-vOFS=\t' 'NF==10{$7=$7}1' "$CORPUS"
    ours 'wc -l' "$CORPUS"
    ours cat "$CORPUS"
    for jobs in -j1 -j2; do
        for converter in funchead lift root catena; do
            ours "conllu-$converter $jobs" "$CORPUS"
            ours "conllu-$converter -r $jobs" "$work/$converter"
        done
    done
    for command in 'root --first' 'proj --summary' 'catena --format=bracket' conllx check fix draw oracle entropy; do
        ours "conllu-$command -qj1" "$CORPUS"
    done
    ours conllu-diff "$CORPUS" "$work/funchead"
    ours 'conllu-eval -q' "$CORPUS" "$work/funchead"
}

pipes() {
    for times in 1 10; do
        # shellcheck disable=SC2016 # for the inner shell
        row "$times x through a pipe, conllu-funchead -j2" \
            sh -c 'for i in $(seq "$1"); do cat "$0"; done | conllu-funchead -j2' "$CORPUS" $times
    done
}

parsers() {
    [ -z "${UDPIPE_MODEL:-}" ] || row 'udpipe --parse' "$UDPIPE" --parse "$UDPIPE_MODEL" "$TEST"
    for jobs in -j1 -j2; do
        ours "conllu-parse $jobs" "$work/model" "$TEST"
        ours "conllu-incremental -q $jobs" "--grammar=$TRAIN" "$TEST"
    done
    ours 'conllu-train -q' -o "$work/model" "$TRAIN"
}

case $PARTS in *filters*)
    : "${CORPUS:=$(repeated 21000 corpus)}"
    for converter in funchead lift root catena; do
        "conllu-$converter" "$CORPUS" >"$work/$converter"
    done
    echo "$CORPUS: $(wc -c <"$CORPUS") bytes; medians of $RUNS interleaved runs; speed is against the first row"
    filters | stopwatch "$RUNS"
    echo
    pipes | stopwatch "$RUNS"
    echo
    ;;
esac
case $PARTS in *parsers*)
    : "${TRAIN:=$(repeated 100 train)}" "${TEST:=$(repeated 200 test)}"
    conllu-train -q -o "$work/model" "$TRAIN"
    echo "Trained on $TRAIN ($(wc -c <"$work/model") bytes of model), parsing $TEST; medians of 3"
    parsers | stopwatch 3
    ;;
esac
rm -r "$work"
