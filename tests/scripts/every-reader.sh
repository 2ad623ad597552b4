#!/usr/bin/env bash
# every-reader.sh FILE [OPTION]...: give FILE to every command, in each place that takes a treebank.
# Prints a line for each run: the status, and the first message without the names of command and file.
set -euo pipefail
file=$1
shift
options=("$@")

run() {
    local status=0
    "conllu-$1" -q "${options[@]}" "${@:2}" >/dev/null 2>every.err || status=$?
    echo "$status $(sed -n '1s/^[^:]*: [^:]*:[0-9]*:* //p' every.err)"
}

for command in catena conllx draw entropy fix funchead lift mirror oracle root select stats \
    text; do
    run "$command" -- "$file"
done
run check --level=1 -- "$file"
run conllx -r --into="$file" -- "$file"
run diff -- "$file" "$file"
run draw --against="$file" -- "$file"
run entropy -- "$file" "$file"
run eval -- "$file" "$file"
run incremental --grammar="$file" -- "$file"
run merge --into="$file" -- "$file"
run parse -- "$DATA/parser/version-1.model" "$file"
run proj --summary -- "$file"
run strip --columns=DEPREL -- "$file"
run train --epochs=1 -- "$file"
run vote -- "$file" "$file"
run trial -- "$file" "$file"
