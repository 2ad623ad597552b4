#!/usr/bin/env bash
# The first three words of each sentence of "in" get the same rows when the other words are cut
# off, with these options. Prints how many rows were compared.
set -euo pipefail
rows() { conllu-incremental -q --grammar="$DATA/sample.conllu" --trace "$@" | awk '$2 <= 3'; }
rows "$@" <in >whole
awk '!NF || $1 ~ /^[123]$/' in | rows "$@" | cmp - whole
grep -c '' whole
