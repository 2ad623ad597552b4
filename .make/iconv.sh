#!/bin/sh
# iconv.sh COMPILER [FLAG]...: print -liconv if a program that calls iconv links only with that.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cat >"$work/probe.c" <<'END'
#include <iconv.h>
int main(void) { return iconv_open("UTF-8", "UTF-8") == (iconv_t)-1; }
END
links() { "$@" -o "$work/probe" >/dev/null 2>&1; }
if ! links "$@" "$work/probe.c" && links "$@" "$work/probe.c" -liconv; then
    echo -liconv
fi
