#!/usr/bin/env bash
# threads-matrix.sh COMMAND: on the faulty treebank "in", its output, messages and status are the same
# for any -j, from a file and from a pipe. It is run plain under each --on-error, and then with each
# flag and each choice that its --help lists. Only a command that needs arguments needs a line here.
set -euo pipefail
command=$1
# The parsers are slow, and share out their input in small blocks: its end is enough for them.
case $command in
conllu-incremental | conllu-parse | conllu-train | conllu-trial) tail -n 3500 in | sed '1,/^$/d' >end && mv end in ;;
esac
sed s/obj/obl/ in >other
case $command in
conllu-merge) LC_ALL=C sed $'s/^1\t[^\t]*$/1\ta\t_\t_\t_\t_\t_\t_\t_\t_/' in >other ;; # the original is sound
conllu-vote) tr -d '|~' <other >in && sed s/obl/obj/ in >other ;; # it refuses marks
esac

needs=()
case $command in
conllu-check) needs=(--max-errors=0) ;;
conllu-diff | conllu-eval) needs=(other -) ;;
conllu-merge) needs=(--into=other) ;;
conllu-vote) needs=(- other) ;;
conllu-incremental) needs=(--beam=2 --grammar="$DATA/sample.conllu") ;;
conllu-parse) needs=("$DATA/parser/version-1.model") ;;
conllu-strip) needs=(--columns=LEMMA) ;;
conllu-train) needs=(--epochs=1 --beam=1) ;;
conllu-trial) needs=("$DATA/parser/train.conllu" -) ;;
esac

fail() {
    echo "$command $mode: $1: $(tail -n 2 err)" >&2
    exit 1
}

# run JOBS: keep the output in "out", and the messages and then the status in "err".
run() {
    local status=0
    # shellcheck disable=SC2086 # a mode may be several words
    "$command" -v -j"$1" "${needs[@]}" $mode >out 2>err || status=$?
    echo "status $status" >>err
}

same_as_first() {
    cmp -s out first.out || fail "other output with $1"
    cmp -s err first.err || fail "other messages or status with $1"
}

# compare POLICY [OPTIONS [INPUT]]
compare() {
    local input=${3-in} status=1
    mode="--on-error=$1 ${2-}"
    run 1 <"$input"
    # Runs that are refused, or print nothing, would be alike too.
    if [[ $1 = stop && $command != conllu-check ]]; then status=2; fi
    grep -qx "status $status" err || fail "expected status $status"
    grep -qa 'UTF-8' err out || [ "$1" = stop ] || fail 'the faults were not reached'
    [[ -s out || $1 = stop || $command = conllu-check ]] || fail 'no output'
    mv out first.out
    mv err first.err
    run 2 <"$input"
    same_as_first -j2
    run 7 < <(cat "$input")
    same_as_first '-j7, from a pipe'
    if [ $# = 1 ]; then
        run 7 <"$input"
        same_as_first -j7
    fi
}

for policy in stop pass drop; do
    compare $policy
done

"$command" --help | awk '
    /^  -r, --reverse/ { print "--reverse" }
    /^  --(version|on-error|table)/ { next }
    /^  --[a-z-]+( |$)/ { print $1 }
    /^  --[a-z-]+=[a-z0-9-]+\|/ {
        n = split($1, part, /[=|]/)
        for (i = 2; i <= n; i++) if (part[i] !~ /^[A-Z]/) print part[1] "=" part[i]
    }' >modes
case $command in
conllu-proj) printf '%s\n' --table=csv --table=aligned ;;
conllu-draw) echo --against=other ;;
conllu-entropy) echo other - ;;
conllu-eval) echo --samples=100 in ;;
conllu-oracle) echo --shuffle=1 ;;
conllu-select) printf '%s\n' --words=5-9 --fold=1/3 --number=2000- --sample=50 --where=head.UPOS=ADP ;;
conllu-stats) echo --by=DEPREL,head.UPOS ;;
conllu-strip) echo --where=UPOS=ADP ;;
conllu-trial) echo --vote ;;
esac >>modes

while read -r options; do
    case "$command $options" in
    'conllu-conllx --reverse')
        exits.sh 1 "$command" --on-error=drop in >converted 2>/dev/null
        compare drop '--reverse --into=other' converted
        ;;
    'conllu-parse --agreement')
        needs=("$DATA/parser/voters-1")
        compare drop --agreement
        ;;
    'conllu-proj --boundaries') compare drop '--boundaries --keep=projective' ;;
    'conllu-select --invert') compare drop '--invert --words=5-9' ;;
    'conllu-text --reverse')
        cut -sf2 in | paste -d ' ' - - - - - - - - >text
        compare drop --reverse text
        ;;
    'conllu-incremental --table='*) compare drop "--report $options" ;;
    'conllu-oracle --table='*) compare drop "--memory $options" ;;
    'conllu-incremental --text')
        cut -sf2 in | paste -d ' ' - - - - - - - - >text
        compare drop --text text
        ;;
    *' --reverse')
        exits.sh 1 "$command" --on-error=pass in >converted 2>/dev/null
        compare drop --reverse converted
        ;;
    'conllu-funchead --surface')
        compare drop --surface
        exits.sh 1 "$command" --surface --on-error=pass in >converted 2>/dev/null
        compare drop '--surface --reverse' converted
        ;;
    *) compare drop "$options" ;;
    esac
done <modes
