#!/bin/sh
set -eu
tail -n +2 "$SHARED/ud-test-cases/verdicts.tsv" | while read -r file first second; do
    for level in 1 2; do
        status=0
        conllu-check --level=$level -o "report$level" "$SHARED/ud-test-cases/$file" || status=$?
        echo $status
    done | sed 's/0/valid/; s/1/invalid/' | xargs >found
    echo "$first $second" | diff - found || { echo "wrong verdict on $file" && exit 1; }
done

for file in "$SHARED"/ud/*.conllu; do
    case $file in
    *_v1-*)
        conllu-check --level=1 "$file"
        conllu-check -q --report "$file" | grep -q unknown-udeprel
        ;;
    *) conllu-check "$file" ;;
    esac
done
