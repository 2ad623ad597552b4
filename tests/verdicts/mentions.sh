#!/bin/bash
# mentions.sh COMMAND...: in testdata/verdicts, take nodes out of each file of mentions/ in several
# ways. Print a row for each result: the file, the way, the result's checksum, and what COMMAND says
# when it reads the result.
set -euo pipefail
shopt -s failglob
export LC_ALL=C
for file in mentions/*.conllu; do
    while read -ra way; do
        result=$("${way[@]/%=FILE/=$file}" -q "$file" && echo .)
        printf '%s\t%s\t%s\t%s\n' "$file" "${way[*]}" "$(printf %s "${result%.}" | cksum)" \
            "$(printf %s "${result%.}" | "$@")"
    done <<'END'
conllu-select
conllu-select --boundaries --words=2-
conllu-strip --punct
conllu-strip --enhanced
conllu-strip --comments
conllu-strip --punct --enhanced
conllu-strip --where=UPOS=DET
conllu-merge --into=FILE
END
done
