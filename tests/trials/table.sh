#!/usr/bin/env bash
# table.sh FOLDER: the table of conllu-trial(1), as TSV. FOLDER holds the treebanks at any depth,
# under the names that Universal Dependencies gives them. A star marks a p-value below 0.05.
set -euo pipefail
shopt -s inherit_errexit
folder=$1
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

located() {
    find -L "$folder" -name "$1.conllu" | sort | sed -n 1p | grep . ||
        { echo "$0: there is no $1.conllu under $folder" >&2 && return 2; }
}

# Of a report on standard input: the LAS row's cells in the named columns.
las() {
    awk -F '\t' -v names="$*" 'NR == 1 { for (i = 1; i <= NF; i++) at[$i] = i }
        $1 == "LAS" { n = split(names, name, " "); for (i = 1; i <= n; i++) printf "%s\t", $at[name[i]] }'
}

three_seeds() {
    for seed in 1 2 3; do
        conllu-train -q --seed=$seed -o "$work/model" "$1"
        conllu-strip --tree "$2" | conllu-parse -q "$work/model" >"$work/$seed"
    done
    conllu-vote "$work"/{1,2,3} | conllu-eval --no-punct "$2" "$work/1" -
}

for name in fr_sequoia-ud-train en_ewt-ud-dev ja_gsd-ud-dev zh_gsd-ud-dev cy_ccg-ud-train wo_wtb-ud-train; do
    train=$(located $name)
    test=$(located "${name%-*}-test")
    printf '%s\t' $name
    conllu-trial -q "$train" "$test" | las plain difference p_value
    conllu-trial -q --convert='conllu-funchead --surface' "$train" "$test" | las difference p_value
    three_seeds "$train" "$test" | las difference p_value
    conllu-trial -q --vote "$train" "$test" | las difference p_value
    echo
done >"$work/rows"

awk 'BEGIN { print "training file\tplain\tfunchead\tsurface\tvote of seeds\tvote of conversions" }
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
