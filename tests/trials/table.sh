#!/usr/bin/env bash
# table.sh FOLDER [PARSES]: the table of conllu-trial(1), as TSV. FOLDER holds the treebanks at any
# depth, under the names that Universal Dependencies gives them. A star marks a p-value below 0.05.
# Each parser is trained once, and all the votes are taken over the same parses. Those are kept in
# the folder PARSES if it is given, so that a run that was stopped can go on.
set -euo pipefail
shopt -s inherit_errexit
folder=$1
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
parses=${2:-$work}
treebanks=(fr_sequoia-ud-train en_ewt-ud-dev ja_gsd-ud-dev zh_gsd-ud-dev cy_ccg-ud-train
    wo_wtb-ud-train sme_giella-ud-train fo_farpahc-ud-train gv_cadhan-ud-train)

located() {
    find -L "$folder" -name "$1.conllu" | sort | sed -n 1p | grep . ||
        { echo "$0: there is no $1.conllu under $folder" >&2 && return 2; }
}

# parser NAME [OPTION]...: train with these options on each treebank, and parse its test set.
parser() {
    for treebank in "${treebanks[@]}"; do
        [ ! -e "$parses/$treebank.$1" ] || continue
        rm -rf "$work/model"
        conllu-train -q "${@:2}" -o "$work/model" "$(located "$treebank")"
        conllu-strip --tree "$(located "${treebank%-*}-test")" |
            conllu-parse -q -o "$parses/$treebank.$1" "$work/model"
    done
}

# The voters of conllu-train(1), in their order. The fifth is the plain parser.
parser voter1 --convert='conllu-funchead --surface'
parser voter2 --convert='conllu-mirror'
parser voter3 --convert='conllu-funchead'
parser voter4 --convert='conllu-funchead --surface | conllu-mirror' --seed=2
parser voter5
parser voter6 --convert='conllu-funchead --surface --targets=+*:cc,*:det' --seed=3
parser voter7 --convert='conllu-funchead | conllu-mirror' --seed=4
for seed in 2 3 4 5; do parser seed$seed --seed=$seed; done

# las COLUMNS PARSE: the named cells of the LAS row, where PARSE is compared with the plain parse.
las() {
    conllu-eval -q --no-punct "$test" "$parse.voter5" "$2" |
        awk -F '\t' -v names="$1" 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i }
            $1 == "LAS" { n = split(names, name, " "); for (i = 1; i <= n; i++) printf "%s\t", $at[name[i]] }'
}

vote() {
    conllu-vote -q "$@" | las 'difference p_value' -
}

for treebank in "${treebanks[@]}"; do
    test=$(located "${treebank%-*}-test")
    parse=$parses/$treebank
    printf '%s\t' "$treebank"
    las 'f1_a difference p_value' "$parse.voter3"
    las 'difference p_value' "$parse.voter1"
    vote "$parse".voter{1..3}
    vote "$parse".voter{1..5}
    vote "$parse".voter{1..7}
    vote "$parse".voter5 "$parse".seed{2..5}
    echo
done >"$work/rows"

awk 'BEGIN { print "training file\tplain\tfunchead\tsurface\t3 voters\t5 voters\t7 voters\t5 seeds" }
    {
        printf "%s\t%s", $1, $2
        plain += $2
        for (i = 3; i < NF; i += 2) { printf "\t%+.2f%s", $i, $(i + 1) < 0.05 ? "*" : ""; sum[i] += $i }
        print ""
    }
    END {
        printf "mean\t%.2f", plain / NR
        for (i = 3; i in sum; i += 2) printf "\t%+.2f", sum[i] / NR
        print ""
    }' "$work/rows"
