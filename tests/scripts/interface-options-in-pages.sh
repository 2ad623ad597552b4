#!/usr/bin/env bash
# Print each option that is neither in the page of its command nor in conllu-filters(7).
set -euo pipefail
options.sh | sed 's/ .*--/ /; s/[=[].*//' >options
test -s options
while read -r command option; do
    grep -qE "^\.It.*Fl -$option( |\$)" "$TOP/man/$command.1" "$TOP/man/conllu-filters.7" ||
        echo "$command $option"
done <options
