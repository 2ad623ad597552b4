#!/usr/bin/env bash
# Print each option or value that is pinned in "in" and has gone (<), or is new and not pinned (>).
set -euo pipefail
# An option such as --vote[=N] may also stand bare.
each_value() {
    sed '/\[=/{p;s/\[=.*//;}' |
        awk -F= '{ n = split($2, values, "|"); do print $1 "=" values[n]; while (--n > 0) }' | sort -u
}
each_value <in >pinned
options.sh | each_value | diff pinned -
