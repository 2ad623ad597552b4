#!/usr/bin/env bash
# A perfect parser gets the same report whether it keeps its input's tags, comments and ranges, or
# writes only words, heads and labels, with ROOT for root. Print the LAS of each trial.
set -euo pipefail
cat >bare <<'END'
BEGIN { FS = OFS = "\t" }
!NF { print }
$1 ~ /^[0-9]+$/ { print $1, $2, "_", "_", "_", "_", $7, $8 == "root" ? "ROOT" : $8, "_", "_" }
END
grep -q '^[0-9]*-[0-9]' "$DATA/sample.conllu"
# shellcheck disable=SC2016 # The trial sets $MODEL.
try() { conllu-trial "$1" --train-cmd='cat >"$MODEL"' --parse-cmd="$2"' "$MODEL"' "$DATA"/sample.conllu{,}; }
for conversion in --convert=conllu-funchead '--convert=conllu-funchead --surface | conllu-root --first' --vote; do
    try "$conversion" cat >whole
    try "$conversion" 'awk -f bare' | cmp - whole
    grep LAS whole | cut -f1-3
done
