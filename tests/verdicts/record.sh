#!/bin/bash
# record.sh TOOLS: store what the official validator and scorer, in the folder TOOLS, say of the
# files in testdata/verdicts. Its README says what they need; $PYTHON names the interpreter.
set -euo pipefail
shopt -s failglob
export LC_ALL=C PYTHONUTF8=1
tools=$(cd "${1:?give the folder of validate.py and eval.py}" && pwd)
here=$(cd "$(dirname "$0")" && pwd)
cd "$here/../../testdata/verdicts"
official() { "${PYTHON:-python3}" "$tools/$1" "${@:2}"; }

# verdict LEVEL FILE sets $verdict, and leaves the validator's messages in $said.
verdict() {
    said=$(official validate.py --lang ud --level "$1" "$2" 2>&1) || true
    case $said in
    *'*** PASSED ***'*) verdict=valid ;;
    *'*** FAILED ***'*) verdict=invalid ;;
    *UnicodeDecodeError*) verdict=invalid ;;
    *) printf 'no verdict on %s:\n%s\n' "$2" "$said" >&2 && exit 1 ;;
    esac
}

{
    printf 'file\tlevel1\tlevel2\tchecks\n'
    for file in {valid,warned,invalid,differing}/*.conllu; do
        verdict 1 "$file"
        first=$verdict
        verdict 2 "$file"
        checks=$(sed -n 's/.*\[L[12] [A-Z]* \([a-z0-9-]*\)\].*/\1/p' <<<"$said" | sort -u | paste -sd, -)
        printf '%s\t%s\t%s\t%s\n' "$file" "$first" "$verdict" "${checks:-_}"
    done
} >validator.tsv

# The commands must be on the PATH.
{
    printf 'file\tcommand\tchecksum\tverdict\n'
    # shellcheck disable=SC2016
    bash "$here/mentions.sh" bash -c '"$0" "$1" --lang ud --level 2 --coref -q && echo valid || echo invalid' \
        "${PYTHON:-python3}" "$tools/validate.py"
} >mentions.tsv

# The first four columns of one of the scorer's tables.
table() { official eval.py "$@" | sed '1,2d; s/ //g' | cut -d'|' -f1-4 | tr '|' '\t'; }
{
    printf 'pair\tmetric\tcorrect\tgold\tsystem\tprecision\trecall\tf1\n'
    for gold in scored/*.gold.conllu; do
        pair=${gold%.gold.conllu}
        counts=$(table --counts "$gold" "$pair.system.conllu")
        percents=$(table --verbose "$gold" "$pair.system.conllu" | cut -f2-)
        paste <(echo "$counts") <(echo "$percents") | awk -v pair="$pair" '{ print pair "\t" $0 }'
    done
} >scorer.tsv
