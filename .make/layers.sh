#!/bin/sh
# Fail on an include that points up, across from one command to another, or between the algorithms
# and the driver. Paths must be spelt from filters/, so that the layer shows.
#
# Of the library's headers, the filters see conllu.h. The driver, the checker and the repairer also
# see internal.h, so no other algorithm may include a header of the last two.
set -eu
find libconllu filters -name '*.[ch]' -exec awk -v library="$(echo libconllu/*.h)" '
function reads_raw_lines(layer, folder) {
    return layer == "driver" || (layer == "algorithms" && folder ~ /^(validate|repair)$/)
}
function allowed(from, to,    here, there) {
    split(from, here, "/")
    split(to, there, "/")
    if (to ~ /\.\.|^\/|^\.\//) return 0
    if (here[1] == "libconllu") return there[1] !~ /^(commands|models|algorithms|driver|base)$/
    if (index(" " library " ", " libconllu/" to " "))
        return to == "conllu.h" || (to == "internal.h" && reads_raw_lines(here[2], here[3]))
    if (there[1] !~ /^(commands|models|algorithms|driver|base)$/) return 1
    if (there[1] == "commands") return here[2] == "commands" && here[3] == there[2]
    if (here[2] == "algorithms" && reads_raw_lines(there[1], there[2]))
        return there[1] == here[2] && reads_raw_lines(here[2], here[3])
    return there[1] == "base" || there[1] == here[2] || here[2] ~ /^(commands|models)$/
}
/^[ \t]*#[ \t]*include/ {
    split($0, part, /["<>]/)
    if (!allowed(FILENAME, part[2])) {
        printf "%s:%d: this layer may not include %s\n", FILENAME, FNR, part[2]
        failed = 1
    }
}
END { exit failed }' {} + >&2
