#!/usr/bin/env bash
# layout-round-trips.sh LAYOUT FILE: the file comes back byte for byte through every converter, and
# what lies between has the same layout. Prints the converters that changed something.
set -euo pipefail
options=(-q --layout="$1")
file=$2

for converter in funchead 'funchead --surface' lift root 'root --first' catena mirror; do
    read -ra command <<<"conllu-$converter"
    "${command[@]}" "${options[@]}" --verify "$file" >converted
    "${command[@]}" "${options[@]}" -r converted | cmp - "$file"
    cmp -s converted "$file" || printf '%s, ' "$converter"
done
conllu-merge "${options[@]}" --into="$file" "$file" | cmp - "$file"
conllu-vote "${options[@]}" "$file" "$file" "$file" | cmp - "$file"
conllu-select "${options[@]}" --sample=1000 "$file" | cmp - "$file"
conllu-conllx "${options[@]}" "$file" | conllu-conllx -r "${options[@]}" --into="$file" |
    cmp - "$file"
