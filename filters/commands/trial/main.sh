#!/bin/sh
# Train on a treebank as it is and as converted, and compare the two parsers.
set -u

usage() {
    cat <<'END'
Usage: conllu-trial [OPTION]... TRAIN TEST
Does a conversion help a parser? Train with and without it, and compare.

  --convert=COMMAND          converters, joined by | (default: conllu-funchead)
  --train-cmd=COMMAND        reads trees and writes the file $MODEL
  --parse-cmd=COMMAND        reads sentences and prints them, parsed by $MODEL
  --punct                    score punctuation too
  --seed=N                   seed for training and the bootstrap (default: 1)
  -o, --output=FILE          write to FILE, which is replaced only on success
  --on-error=stop|pass|drop  what to do with a malformed sentence
  --encoding=NAME            the input's encoding, if it is not Unicode
  -j, --jobs=N               use at most N threads (default: one a CPU)
  -v, --verbose              end with a line of counts
  -q, --quiet                no warnings or progress
  -h, --help                 show this help
  --version                  show the version

Example: conllu-trial --convert='conllu-root --last' train.conllu test.conllu
END
}

say() { printf 'conllu-trial: %s\n' "$(printf %s "$*" | tr '\001-\037\177' '[?*]')" >&2; }
fail() { say "$@"; exit 2; }
misuse() { fail "$*; see 'conllu-trial --help'"; }

operand() {
    operands=$((operands + 1))
    if [ $operands = 1 ]; then train=$1; else test=$1; fi
}

# shellcheck disable=SC2016 # The shell that runs a command expands it.
train_cmd='conllu-train --seed="$SEED" ${JOBS:+-j "$JOBS"} -o "$MODEL"'
# shellcheck disable=SC2016
parse_cmd='conllu-parse ${JOBS:+-j "$JOBS"} "$MODEL"'
convert='' punct=--no-punct output=- on_error=stop encoding='' quiet='' verbose='' operands=0
export SEED=1 JOBS=''
while [ $# -gt 0 ]; do
    option=$1 value=''
    shift
    case $option in
    --) for value; do operand "$value"; done; break ;;
    -[qv]?*) set -- "${option%"${option#??}"}" "-${option#??}" "$@"; continue ;;
    -[oj]?*) value=${option#??} option=${option%"$value"} ;;
    --punct=* | --verbose=* | --quiet=* | --help=* | --version=*) misuse "${option%%=*} takes no value" ;;
    --?*=*) value=${option#*=} option=${option%%=*} ;;
    -[oj] | --convert | --train-cmd | --parse-cmd | --seed | --output | --on-error | --encoding | --jobs)
        [ $# = 0 ] || { value=$1; shift; } ;;
    esac
    case $option in
    --convert) convert=${convert:+$convert | }$value ;;
    --train-cmd) train_cmd=$value ;;
    --parse-cmd) parse_cmd=$value ;;
    --seed) SEED=$value ;;
    -o | --output) output=$value ;;
    --on-error) on_error=$value ;;
    --encoding) encoding=$value ;;
    -j | --jobs) JOBS=$value ;;
    --punct) punct=''; continue ;;
    -v | --verbose) verbose=yes; continue ;;
    -q | --quiet) quiet=-q; continue ;;
    -h | --help) usage || exit 2; exit ;;
    --version) echo 'conllu-trial (conllu-filters) @VERSION@' || exit 2; exit ;;
    -?*) misuse "unknown option '$option'" ;;
    *) operand "$option"; continue ;;
    esac
    [ -n "$value" ] || misuse "$option needs a value"
done
[ $operands = 2 ] || misuse 'two files are needed, TRAIN and TEST'
[ "$train" != - ] || [ "$test" != - ] || misuse 'only one of the files can be standard input'
[ "$on_error" != pass ] || on_error=drop # no parser could use a malformed sentence

# The other commands lie beside this one.
self=$0
while link=$(readlink -- "$self"); do
    case $link in /*) self=$link ;; *) self=$(dirname -- "$self")/$link ;; esac
done
PATH=$(CDPATH='' cd -- "$(dirname -- "$self")" && pwd):$PATH

work='' pending='' status=0
trap 'rm -rf -- ${work:+"$work"} ${pending:+"$pending"}' EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 141' PIPE
trap 'exit 143' TERM
work=$(mktemp -d "${TMPDIR:-/tmp}/conllu-trial.XXXXXX") || exit 2

# Find out now, not after training, that the output cannot be written.
if [ "$output" != - ] && [ ! -L "$output" ] && { [ -f "$output" ] || [ ! -e "$output" ]; }; then
    pending=$output.$$.tmp
    if [ -f "$output" ]; then cp -p -- "$output" "$pending"; else true >"$pending"; fi 2>/dev/null ||
        fail "$output: cannot write"
elif [ -d "$output" ] && [ "$output" != - ]; then
    fail "$output: cannot write: it is a folder"
fi

# Run one of our commands, with its messages under this one's name.
own() {
    "$@" 2>"$work/log"
    set -- $? "$1"
    sed -e "s/^$2:/conllu-trial:/; s/'$2 --help'/'conllu-trial --help'/" \
        -e "s|: [^:]*/${work##*/}/|: |g" "$work/log" >&2
    case $1 in 0) ;; 1) status=1 ;; *) exit 2 ;; esac
}

# stage WHAT COMMAND FROM TO: its messages show only if it fails.
stage() {
    [ -n "$quiet" ] || [ ! -t 2 ] || say "$1"
    INPUT=$work/$3 sh -c "$2" <"$work/$3" >"$work/next" 2>"$work/log" &&
        mv -- "$work/next" "$work/$4" && return
    set -- "$1 failed with status $?: $2"
    tail -n 20 "$work/log" >&2
    fail "$1"
}

# Each converter is a stage of its own, so that none fails unseen. A quoted | is no joint.
CONVERT=${convert:-conllu-funchead} awk 'BEGIN {
    text = ENVIRON["CONVERT"] "|"
    for (i = 1; i <= length(text); i++) {
        c = substr(text, i, 1)
        if (c == "\\" && quote != "\047") c = c substr(text, ++i, 1)
        else if (c == quote) quote = ""
        else if (quote == "" && (c == "\047" || c == "\"")) quote = c
        if (c != "|" || quote != "") { part = part (c ~ /\n/ ? " " : c); continue }
        gsub(/^[ \t]+|[ \t]+$/, "", part)
        if (part == "") exit 1
        print part; part = ""
    }
    exit part != ""
}' >"$work/forward" || misuse '--convert has an empty command or an open quote'
awk '{ all = $0 " -r\n" all } END { printf "%s", all }' "$work/forward" >"$work/backward"

# through LIST WHAT FILE
through() {
    while IFS= read -r converter; do stage "$2" "$converter" "$3" "$3"; done <"$work/$1"
}

# try ARM
try() {
    mkdir -- "$work/$1.model" || exit 2
    export MODEL="$work/$1.model/model"
    stage "training on the $1 trees" "$train_cmd" "$1.train" discarded
    stage "parsing with the $1 model" "$parse_cmd" "$1.test" "$1"
}

# This gives clean UTF-8, less the one comment of ours that would tell a parser of the gold tree.
copy() { own conllu-catena -r $quiet --on-error="$on_error" ${encoding:+"--encoding=$encoding"} \
    ${JOBS:+"--jobs=$JOBS"} -o "$work/$2" -- "$1"; }
own conllu-eval --seed="$SEED" -o /dev/null /dev/null /dev/null
copy "$train" plain.train
copy "$test" gold
[ -s "$work/plain.train" ] || fail "$train: there are no sentences"
[ -s "$work/gold" ] || fail "$test: there are no sentences"
conllu-proj --summary "$work/gold" 2>/dev/null | awk 'NR == 2 && $2 == 0 { exit 1 }' ||
    fail "$test: there are no trees to score against (HEAD is _)"

LC_ALL=C awk -F '\t' -v OFS='\t' 'BEGIN { blank[7]; blank[8]; blank[9] }
    /^# *global\.columns *=/ {
        split("", blank)
        for (i = split(substr($0, index($0, "=") + 1), names, " "); i > 0; i--)
            if (names[i] ~ /^(HEAD|DEPREL|DEPS)$/) blank[i]
    }
    NF && !/^#/ { for (i in blank) if (i + 0 <= NF) $i = "_" }
    { print }' <"$work/gold" >"$work/plain.test" || exit 2

for part in train test; do
    cp -- "$work/plain.$part" "$work/converted.$part" || exit 2
    through forward "converting the $part set" converted.$part
done
try plain
try converted
through backward 'converting back' converted

compare() { own conllu-eval $punct --seed="$SEED" "$@" -- "$work/gold" "$work/plain" "$work/converted"; }
compare $quiet -o "$work/metrics"
compare -q --by-label -o "$work/labels"

# A label has moved by its change in F1 times its number of words.
LC_ALL=C awk -F '\t' -v OFS='\t' '
    function row(name) {
        return name OFS $7 OFS $12 OFS $13 OFS $14 OFS $15 OFS $16 OFS \
            ($14 >= 0.05 ? "no clear effect" : $13 > 0 ? "helps" : "hurts") OFS $2 OFS $3 OFS $8
    }
    NR == 1 {
        print "metric\tplain\tconverted\tdifference\tp_value\tlow\thigh\tverdict",
            "gold\tcorrect_plain\tcorrect_converted"
    }
    NR == FNR && $1 ~ /^(UAS|LAS|CNC)$/ { print row($1) }
    NR > FNR && FNR > 1 { rows[++n] = row("label:" $1); moved[n] = $2 * ($13 < 0 ? -$13 : $13) }
    END {
        for (shown = 0; shown < 5; shown++) {
            most = 0
            for (i = 1; i <= n; i++) if (moved[i] > moved[most] + 0) most = i
            if (most) print rows[most]
            moved[most] = 0
        }
    }' "$work/metrics" "$work/labels" >"$work/report" || exit 2

if [ "$output" = - ]; then
    cat "$work/report"
else
    cat "$work/report" >"${pending:-$output}" && { [ -z "$pending" ] || mv -f -- "$pending" "$output"; }
fi 2>"$work/log" || {
    [ -s "$work/log" ] || exit 2 # a closed pipe is no news
    fail "$output: cannot write: $(sed 's/.*: //' "$work/log")"
}
[ -z "$verbose" ] ||
    say "$(grep -c '^$' "$work/plain.train") sentences to train on, $(grep -c '^$' "$work/gold") to test on"
exit $status
