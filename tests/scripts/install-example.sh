#!/usr/bin/env bash
# install-example.sh COMPILER...: build the example of libconllu(3), as installed under p/, as a.out.
# If there is an example.c already, that is built instead.
set -euo pipefail
[ -e example.c ] ||
    sed -n '/^#include/,/^}/p' p/share/man/man3/libconllu.3 | sed "s/\\\\(aq/'/g"'; s/\\e/\\/g' >example.c
library=$(PKG_CONFIG_PATH=$PWD/p/lib/pkgconfig pkg-config --cflags --libs conllu)
# shellcheck disable=SC2086 # lists of flags
"$@" ${CFLAGS-} -Wall -Wextra -Wpedantic -Werror example.c $library
