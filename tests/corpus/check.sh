#!/bin/bash
# conllu-check passes released treebanks, and gives the stored official verdicts.
. "${0%/*}/prelude.sh"

for file in "${FILES[@]}"; do
    if is_ud1 "$file"; then
        conllu-check --level=1 "$file"
        finding conllu-check -q --report --max-errors=0 -o report "$file"
        grep -q unknown-udeprel report
    else
        conllu-check "$file"
        # Silence must be a verdict: the same file with a stray line is invalid.
        { cat "$file" && echo stray; } | finding conllu-check -q --report --max-errors=0 -o report
        grep -q invalid-line report
    fi
done

stored ud-test-cases/verdicts.tsv || exit 0
verdict() {
    local status=0 names=(valid invalid)
    conllu-check --level="$1" -o report "$TREEBANKS/ud-test-cases/$2" || status=$?
    echo "${names[status]:-trouble}"
}
sed 1d "$TREEBANKS/ud-test-cases/verdicts.tsv" >expected
cut -f1 expected | while read -r name; do
    printf '%s\t%s\t%s\n' "$name" "$(verdict 1 "$name")" "$(verdict 2 "$name")"
done | same expected
