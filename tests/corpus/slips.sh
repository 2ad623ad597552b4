#!/bin/bash
# No treebank sets off a warning about conversions, and each does when a step is doubled or left
# out. The pipeline that conllu-check prints gives the treebank back.
. "${0%/*}/prelude.sh"

# says WORDS COMMAND...: the command's messages have these words.
says() {
    finding "${@:2}" >out 2>messages
    grep -qF -- "$1" messages || fail "no '$1' from '${*:2}' on $file"
}

# undone STACK: the pipeline that conllu-check prints undoes the stack.
undone() {
    bash -o pipefail -c "$1" <"$file" >stacked
    says 'undo with: ' conllu-check --max-errors=1 stacked
    bash -o pipefail -c "$(sed -n 's/.*; undo with: //p' messages)" <stacked 2>/dev/null | same "$file"
}

for file in "${FILES[@]}"; do
    finding conllu-check "$file" 2>messages
    if grep 'undo with: ' messages; then fail "$file is taken for converted"; fi
    for scheme in --surface --paper --targets=+AUX:aux ''; do
        conllu-funchead $scheme "$file" 2>messages >once
        conllu-funchead $scheme -r once 2>>messages >out
        if grep . messages; then fail "a warning on $file, with '$scheme'"; fi
    done

    # A treebank in which few words move is too small to tell.
    if [ "$(paste <(column_of 7 "$file") <(column_of 7 once) | awk '$1 != $2' | wc -l)" -lt 100 ]; then
        skip "the slips on $file, which has few function words"
        continue
    fi
    says 'never converted' conllu-funchead -r "$file"
    says 'converted before' conllu-funchead --on-error=drop once
    mv out twice
    says 'converted twice' conllu-funchead -r twice
    undone 'conllu-funchead'
    undone 'conllu-funchead | conllu-lift | conllu-root -q --first'
    undone 'conllu-root --form=TOP | conllu-lift | conllu-funchead --surface | conllu-catena'
    if grep -q '^# text = ' "$file"; then undone 'conllu-mirror -q'; fi
done
