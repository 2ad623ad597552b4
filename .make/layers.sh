#!/bin/sh
# Fail on an include that points up, across from one command to another, or between the algorithms
# and the driver. Paths must be spelt from filters/, so that the layer shows.
set -eu
find libconllu filters -name '*.[ch]' -exec awk '
function allowed(from, to,    here, there) {
    split(from, here, "/")
    split(to, there, "/")
    if (to ~ /\.\.|^\/|^\.\//) return 0
    if (there[1] !~ /^(commands|algorithms|driver|base)$/) return 1
    if (here[1] == "libconllu") return 0
    if (there[1] == "commands") return here[2] == "commands" && here[3] == there[2]
    return there[1] == "base" || there[1] == here[2] || here[2] == "commands"
}
/^[ \t]*#[ \t]*include/ {
    split($0, part, /["<>]/)
    if (!allowed(FILENAME, part[2])) {
        printf "%s:%d: this layer may not include %s\n", FILENAME, FNR, part[2]
        failed = 1
    }
}
END { exit failed }' {} + >&2
