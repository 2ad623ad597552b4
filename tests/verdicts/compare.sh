#!/bin/bash
# compare.sh verdicts|names|coverage|figures|mentions: hold conllu-check or conllu-eval to what the official
# tools said of the files in $DATA/verdicts. It prints only disagreements.
set -euo pipefail
shopt -s failglob
export LC_ALL=C
work=$PWD
cd "$DATA/verdicts"

# check LEVEL FILE: print the verdict, and leave the report in $work.
check() {
    local status=0 names=(valid invalid)
    conllu-check --level="$1" -o "$work/report" "$2" || status=$?
    echo "${names[status]:-trouble}"
}

# Every file has a row, and every row a file.
verdicts() {
    for file in {valid,warned,invalid}/*.conllu; do
        printf '%s\t%s\t%s\n' "$file" "$(check 1 "$file")" "$(check 2 "$file")"
    done >"$work/found"
    sed '1d; /^differing/d' validator.tsv | cut -f1-3 | diff - "$work/found"
}

# A file is named after its fault. We report that name, and so does the validator, unless the name
# is our own. In a valid file neither reports anything.
names() {
    for file in {valid,warned,invalid}/*.conllu; do
        name=$(basename "$file" .conllu)
        check 2 "$file" >/dev/null
        ours=$(sed 1d "$work/report" | cut -f6 | paste -sd, -)
        theirs=$(awk -v file="$file" '$1 == file { print $4 }' validator.tsv)
        case $file in
        valid/*) [[ -z $ours && $theirs == _ ]] ;;
        */invalid-encoding.* | */byte-order-mark.* | */dummy-root.*) [[ $ours == "$name" ]] ;;
        *) [[ ,$ours, == *,$name,* && ,$theirs, == *,$name,* ]] ;;
        esac || echo "$file: we say $ours, the validator says $theirs"
    done
}

# The checks that the manual lists are those that have a file.
coverage() {
    sed -n '/^.Sh CHECKS/,/^.Sh EXIT/s/^.It Cm //p' "$TOP/man/conllu-check.1" |
        tr -s ' ,' '\n' | sort >"$work/listed"
    printf '%s\n' {warned,invalid,differing}/*.conllu | sed 's|.*/||; s/.conllu$//' | sort |
        diff "$work/listed" -
}

# The scorer has no CNC.
figures() {
    for gold in scored/*.gold.conllu; do
        pair=${gold%.gold.conllu}
        conllu-eval -q --enhanced "$gold" "$pair.system.conllu" |
            awk -v pair="$pair" 'NR > 1 && $1 != "CNC" { print pair "\t" $0 }'
    done >"$work/found"
    sed 1d scorer.tsv | diff - "$work/found"
}

# The results are those that the validator read, and it passed each one.
mentions() {
    sed 1d mentions.tsv | diff - <(bash "$TOP/tests/verdicts/mentions.sh" sed -n '$s/.*/valid/p')
}

"${1:?name the comparison}"
