#!/usr/bin/env bash
# In the named pages, run each display that starts with a prompt, on the files of testdata/manual/,
# and compare with what the display shows. Prints the number of commands in each page.
set -euo pipefail
cp "$DATA"/manual/* .
export LC_ALL=C.UTF-8
for page; do
    # A long line of brackets is broken in the page, before "(" and with an indent of four.
    sed 's/\\&//g; s/\\e/\\/g' "$TOP/man/$page" | awk '
        /^\.Ed/ { if (inside) print ""; inside = 0 }
        inside && /^    \(/ { printf "%s", substr($0, 4); next }
        inside { printf "\n%s", $0 }
        previous ~ /^\.Bd -literal/ && /^\$ / { inside = 1; printf "%s", $0 }
        { previous = $0 }' >shown
    sed -n 's/^\$ //p' shown | while IFS= read -r command; do
        printf '$ %s\n' "$command"
        # Status 1 is a finding, and the blank line after a sentence is not shown.
        { sh -c "$command" </dev/null || [ $? = 1 ]; } | sed '${/^$/d;}'
    done | diff shown -
    echo "$page $(grep -c '^\$ ' shown)"
done
