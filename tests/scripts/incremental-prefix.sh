#!/usr/bin/env bash
# Two lines that start alike get the same first rows. Prints how many were compared.
set -euo pipefail
rows() {
    echo "I went to the $1" |
        conllu-incremental -q --grammar="$DATA/sample.conllu" --text --trace | sed -n 1,5p
}
rows 'a dog .' >a
rows 'to the' | cmp - a
grep -c '' a
