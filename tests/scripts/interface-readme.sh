#!/usr/bin/env bash
# Run the lines with a prompt in the "console" blocks of the README, and compare with the other lines.
set -euo pipefail
fence='```'
sed -n "/^${fence}console/,/^$fence\$/p" "$TOP/README.md" | grep -v "^$fence" >shown
ln -s "$DATA" testdata
sed -n 's/^[$>] //p' shown >script
test -s script
LC_ALL=C.UTF-8 sh -e script >printed
grep -v '^[$>] ' shown | diff - printed
