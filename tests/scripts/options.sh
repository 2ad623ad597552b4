#!/usr/bin/env bash
# Print a line for each option in the --help of each command: the command, and the option.
set -euo pipefail
for path in "$BUILD"/bin/*; do
    "$path" --help | sed '/^  -v, --verbose  -q/s/\(.\)  -/\1\n  -/g' |
        sed -n "s/^  \(\(-., \)\{0,1\}--[^ ]*\).*/${path##*/} \1/p"
done
