#!/bin/sh
set -eu
for file in "$SHARED"/ud/*.conllu; do
    conllu-funchead --verify -o converted "$file"
    conllu-funchead -r converted | cmp - "$file"
    cut -f1-6,9- "$file" >others
    cut -f1-6,9- converted | cmp - others
done

heads() { awk -F'\t' '$1 ~ /^[0-9]+$/ { s = s " " $7 ($8 ~ /~$/ ? "~" : "") } !NF { print substr(s, 2); s = "" }'; }
for expected in "$SHARED"/expected/*.funchead; do
    file=$SHARED/ud/$(basename "$expected" .funchead).conllu
    conllu-funchead "$file" | heads | cmp - "$expected"
    conllu-funchead --paper "$file" | heads | cmp - "${expected%.*}.paper"
done
